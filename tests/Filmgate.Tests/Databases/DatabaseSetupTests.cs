using System.Net;
using System.Net.Sockets;
using System.Runtime.Versioning;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Filmgate.Tests;

public sealed class DatabaseSetupTests
{
    [Theory]
    [InlineData("films.db")]
    [InlineData("Data Source=films.db")]
    public async Task A_relative_name_of_a_SQLite_file_is_in_the_data_folder(string connection)
    {
        await using var gateway = new TestGateway { Environment = { ["FILMGATE_CONNECTION"] = connection } };

        await gateway.JsonAsync("source", "list");

        Assert.True(File.Exists(Path.Combine(gateway.Data, "films.db")));
        Assert.False(File.Exists("films.db"));
    }

    [FactNeeding(Need.Linux)]
    [SupportedOSPlatform("linux")]
    public async Task The_data_folder_is_its_owners_alone_also_if_an_earlier_release_left_it_open()
    {
        const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        await using var gateway = new TestGateway();
        await gateway.JsonAsync("runs");
        var made = File.GetUnixFileMode(gateway.Data);
        File.SetUnixFileMode(gateway.Data, Owner | UnixFileMode.GroupRead | UnixFileMode.OtherRead | UnixFileMode.OtherExecute);

        await gateway.JsonAsync("runs");

        Assert.Equal((Owner, Owner), (made, File.GetUnixFileMode(gateway.Data)));
    }

    [Fact]
    public void A_catalogue_that_an_earlier_release_made_in_the_current_folder_is_still_found()
    {
        using var folder = new TempFolder();
        var earlier = folder.Write("old.db", "");

        var found = SqliteLocation.Of($"Data Source={Path.GetRelativePath(".", earlier)}", folder["a/b/c/d/e/f/g/h/i/j/k/l/data"]);

        Assert.Equal(earlier, SqliteFile.Of(found).Path);
    }

    [Fact]
    public async Task SQL_Server_without_ICU_is_explained()
    {
        await using var gateway = new TestGateway();
        gateway.Environment["FILMGATE_DATABASE"] = "sqlserver";
        gateway.Environment["FILMGATE_CONNECTION"] = "Server=127.0.0.1,1";
        gateway.Environment["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";

        var said = await gateway.Start("source", "list").StandardError.ReadToEndAsync();

        Assert.StartsWith("Error: SQL Server's driver cannot run with invariant globalisation. Install ICU", said);
    }

    [Fact]
    public async Task Once_SQL_Server_is_known_to_be_away_callers_are_told_without_a_try_of_their_own()
    {
        using var unanswered = new Socket(SocketType.Stream, ProtocolType.Tcp);
        unanswered.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var engine = new SqlServerEngine($"Server=127.0.0.1,{((IPEndPoint)unanswered.LocalEndPoint).Port};Connect Timeout=1");

        await Record.ExceptionAsync(() => engine.ReadLedgerAsync(default));
        var later = await Assert.ThrowsAsync<IOException>(() => engine.ReadLedgerAsync(default));

        Assert.Equal(FaultKind.Away, StoreFault.Of(later)?.Kind);
    }

    [FactNeeding(Need.Postgres)]
    public async Task An_account_that_may_not_make_tables_serves_a_database_that_a_command_has_migrated()
    {
        await using var owner = new TestGateway { Database = DatabaseKind.Postgres };
        await owner.JsonAsync("source", "list");
        var role = $"filmgate_test_{Guid.NewGuid():N}";
        var connection = new NpgsqlConnectionStringBuilder(owner.Variables()["FILMGATE_CONNECTION"]) { Username = role, Password = role };
        await using var db = (await owner.OpenStoreAsync()).Staff();
        var grants = $"""
            CREATE ROLE {role} LOGIN PASSWORD '{role}';
            GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO {role};
            """;
        var removal = $"DROP OWNED BY {role}; DROP ROLE {role}";
        await db.Database.ExecuteSqlRawAsync(grants);
        try
        {
            await using var node = new TestGateway();
            node.Environment["FILMGATE_DATABASE"] = "postgres";
            node.Environment["FILMGATE_CONNECTION"] = connection.ConnectionString;
            await using var harvest = await HeldHarvest.AddToAsync(node);

            await node.ServeAsync();
            await harvest.BeginAsync();
            harvest.Release();

            await Eventually.TrueAsync("the harvest is logged", () => Task.FromResult(node.LogText.Contains("complete: 200 added")));
            Assert.DoesNotContain("(null)", node.LogText);
        }
        finally
        {
            await db.Database.ExecuteSqlRawAsync(removal);
        }
    }
}
