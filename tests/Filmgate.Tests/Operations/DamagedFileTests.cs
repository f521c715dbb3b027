using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>A page of catalogue.db is overwritten, as by a failing disk or a program that synchronises folders.</summary>
public sealed class DamagedFileTests : IAsyncLifetime
{
    private const int PageBytes = 8192;

    private readonly TestGateway archive = new();

    private string Backup => archive.Folder["last-night.zip"];

    private string Database => Path.Combine(archive.Data, "catalogue.db");

    public async Task InitializeAsync()
    {
        await archive.JsonAsync("import", archive.Folder.Write("films.csv", "Identifier,Title\n1,Alpha\n"));
        await archive.JsonAsync("backup", Backup);
    }

    public async Task DisposeAsync() => await archive.DisposeAsync();

    [Theory]
    [InlineData(null)]
    [InlineData("Titles")]
    public async Task It_is_found_saved_over_nothing_and_set_aside_by_a_restore(string? table)
    {
        var lastNight = File.ReadAllBytes(Backup);
        var damaged = await SpoilAsync(table);

        CommandResult[] refused =
            [await archive.RunAsync("check"), await archive.RunAsync("backup", Backup), await archive.RunAsync("restore", Backup)];
        var restored = await archive.JsonAsync("restore", Backup, "--force");

        Assert.All(refused, result => Assert.Equal(Exit.Failed, result.Code));
        Assert.All(refused, result => Assert.Matches("damaged.*--force", result.Output + result.Error));
        Assert.Equal(lastNight, File.ReadAllBytes(Backup));
        Assert.Equal(damaged, File.ReadAllBytes(Path.Combine(restored.GetProperty("setAside").GetString(), "catalogue.db")));
        Assert.Equal(1, (await archive.JsonAsync("check")).GetProperty("records").GetInt32());
    }

    [Fact]
    public async Task Health_tells_of_damage_that_no_request_has_met()
    {
        await SpoilAsync("Titles");
        await archive.ServeAsync();

        await Eventually.TrueAsync("health tells", async () => await archive.HealthAsync() == (503, "unavailable"));
        using var titles = await archive.Http.GetAsync("/odata/Titles");

        Assert.Equal(503, (int)titles.StatusCode);
        Assert.Contains("The database is damaged", await titles.Content.ReadAsStringAsync());
        Assert.Contains("filmgate restore", archive.LogText);
    }

    /// <param name="table">Null for the file's header.</param>
    private async Task<byte[]> SpoilAsync(string table)
    {
        var store = await archive.OpenStoreAsync();
        int page;
        await using (var db = store.Staff())
        {
            page = await db.Database.SqlQuery<int>($"SELECT rootpage AS Value FROM sqlite_schema WHERE name = {table}").MaxAsync(
                number => (int?)number) ?? 1;
        }

        SqliteEngine.ClosePools(store.Settings.Connection);
        var bytes = File.ReadAllBytes(Database);
        bytes.AsSpan((page - 1) * PageBytes, PageBytes).Fill(0xAB);
        File.WriteAllBytes(Database, bytes);
        return bytes;
    }
}
