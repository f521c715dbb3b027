using System.Text.Json;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Tests;

/// <summary>The backup of release 0.1.0 goes through <see cref="MadeUpMigrations"/>.</summary>
public sealed class BackupUpgradeTests(BackupUpgradeTests.Backups backups) : IClassFixture<BackupUpgradeTests.Backups>
{
    [Fact]
    public void A_renamed_column_keeps_its_values()
    {
        Assert.Equal(["command line", "command line"], Values(backups.Upgraded, "MatchDecisions", "Decider"));
        Assert.DoesNotContain("DecidedBy", Table(backups.Upgraded, "MatchDecisions").Columns);
    }

    [Fact]
    public void A_renamed_table_keeps_its_rows() =>
        Assert.Equal(Assert.Single(Values(backups.Released, "ApiKeys", "Hash")), Assert.Single(Values(backups.Upgraded, "Keys", "Hash")));

    [Fact]
    public void A_dropped_column_goes_and_the_rest_of_its_row_stays()
    {
        Assert.DoesNotContain("Title", Table(backups.Upgraded, "Partners").Columns);
        Assert.Contains("4||", Assert.Single(Values(backups.Upgraded, "Partners", "Checkpoint")));
    }

    [Fact]
    public void A_dropped_table_goes()
    {
        Assert.NotEmpty(Values(backups.Released, "Formats", "Prefix"));
        Assert.DoesNotContain(backups.Upgraded.Manifest.Tables, table => table.Name == "Formats");
    }

    [Fact]
    public void An_added_column_gets_the_default_that_its_migration_gives() =>
        Assert.Equal(["7"], Values(backups.Upgraded, "MatchProgress", "Rules"));

    [Fact]
    public void Data_that_a_migration_moves_by_SQL_is_moved() =>
        Assert.Equal(["Made-up partner"], Values(backups.Upgraded, "PartnerTitles", "Text"));

    [Fact]
    public void Every_other_table_is_the_same_to_the_byte()
    {
        string[] changed = ["MatchDecisions", "ApiKeys", "Partners", "Formats", "MatchProgress"];
        var others = backups.Released.Manifest.Tables.Where(table => !changed.Contains(table.Name)).ToList();

        Assert.Equal(40, others.Count);
        Assert.All(others, table => Assert.Equal(table.Checksum, Table(backups.Upgraded, table.Name).Checksum));
    }

    private static SavedTable Table(BackupFile backup, string name) => backup.Manifest.Tables.Single(table => table.Name == name);

    private static List<string> Values(BackupFile backup, string tableName, string column)
    {
        var table = Table(backup, tableName);
        var place = Array.IndexOf(table.Columns, column);
        return [.. backup.Lines(table).Select(line => JsonElement.Parse(line.Span)[place].ToString())];
    }

    public sealed class Backups : IAsyncLifetime
    {
        private readonly BackupUpgrade upgrade = new();

        public BackupFile Released { get; } = BackupFile.Open(new ReleasedCatalogue("0.1.0-b943621/sqlite").Backup);

        public BackupFile Upgraded { get; private set; }

        public async Task InitializeAsync()
        {
            using var folder = new TempFolder();
            var options = new DbContextOptionsBuilder<MadeUpMigrations>()
                .UseSqlite($"Data Source={folder["scratch.db"]};Pooling=False")
                .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.PendingModelChangesWarning));
            await using var scratch = new MadeUpMigrations(options.Options);
            Upgraded = await upgrade.RunAsync(Released, scratch, default);
        }

        public Task DisposeAsync()
        {
            upgrade.Dispose();
            Released.Dispose();
            return Task.CompletedTask;
        }
    }
}
