using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.Data.Sqlite;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class IndexUpkeepTests
{
    [Fact]
    public async Task A_server_follows_edits_deletions_and_withdrawals_by_itself()
    {
        await using var gateway = await TestGateway.ServingAsync();
        Task Shows(params string[] titles) => Eventually.TrueAsync(
            $"search shows {string.Join(", ", titles)}", async () => (await gateway.TitlesAsync("", "&sort=title")).SequenceEqual(titles));

        await Shows();
        await gateway.PutAsync("1", Work("Persona"));
        await gateway.PutAsync("2", Work("Shame"));
        await Shows("Persona", "Shame");
        await gateway.PutAsync("1", Work("The Silence"));
        await Shows("Shame", "The Silence");
        await gateway.DeleteAsync("2");
        await gateway.PutAsync("1", Work("The Silence"), published: false);
        await Shows();
        Assert.DoesNotContain("ilence", (await gateway.GetJsonAsync("/api/search?q=silense")).GetRawText());
        Assert.DoesNotContain("ilence", (await gateway.GetJsonAsync("/api/suggest?q=sil")).GetRawText());
        await gateway.PutAsync("2", Work("Shame"));
        await Shows("Shame");
    }

    [Theory]
    [InlineData("deleted")]
    [InlineData("cut short")]
    [InlineData("one byte changed")]
    [InlineData("commit overwritten")]
    public async Task A_missing_or_damaged_index_rebuilds_itself(string damage)
    {
        await using var gateway = await StockedAsync();
        await gateway.StopAsync();
        var index = new DirectoryInfo(Path.Combine(gateway.Data, "index"));
        var file = damage is "commit overwritten" ? index.GetFiles("segments_*")[0] : index.GetFiles("*.fdt").MaxBy(found => found.Length);
        var bytes = File.ReadAllBytes(file.FullName);
        bytes[bytes.Length / 2] ^= 0xFF;
        File.WriteAllBytes(
            file.FullName, damage switch { "cut short" => bytes[..10], "commit overwritten" => "rubbish"u8.ToArray(), _ => bytes });
        if (damage is "deleted")
        {
            index.Delete(recursive: true);
        }

        var found = await gateway.JsonAsync("search", "--size", "100");
        Assert.Equal(Enumerable.Range(0, 40).Select(i => $"Reel {i}"),
            found.GetProperty("hits").EnumerateArray().Select(hit => hit.GetProperty("title").GetString()));
    }

    [FactNeeding(Need.Unix)]
    public async Task An_index_that_is_spoilt_or_deleted_under_a_server_comes_back()
    {
        await using var gateway = await StockedAsync();
        var index = new DirectoryInfo(Path.Combine(gateway.Data, "index"));
        foreach (var file in index.GetFiles("*.fdt"))
        {
            using var spoilt = new FileStream(file.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            spoilt.SetLength(5);
        }

        Assert.Equal(["Reel 7"], await gateway.TitlesAsync("reel 7"));

        index.Delete(recursive: true);
        await gateway.PutAsync("new", Work("Persona"));
        await Eventually.TrueAsync("all is found again", async () => (await gateway.TitlesAsync("", "&size=100")).Length == 41);
    }

    [Fact]
    public async Task Reindex_beside_a_server_never_lets_a_search_miss_a_work()
    {
        await using var gateway = await StockedAsync(Matcher.RoundSize + 10);
        var before = Directory.GetFiles(Path.Combine(gateway.Data, "index"), "*.fdt");
        var reindex = Task.Run(() => gateway.JsonAsync("reindex"));
        while (!reindex.IsCompleted)
        {
            Assert.Equal(Matcher.RoundSize + 10, (await gateway.GetJsonAsync("/api/search?q=reel")).GetProperty("total").GetInt32());
        }

        Assert.Equal(Matcher.RoundSize + 10, (await reindex).GetProperty("works").GetInt32());
        Assert.Empty(Directory.GetFiles(Path.Combine(gateway.Data, "index"), "*.fdt").Intersect(before));
    }

    [Fact]
    public async Task A_database_that_is_put_back_and_written_to_gets_a_new_index()
    {
        await using var gateway = await StockedAsync(1);
        var database = Path.Combine(gateway.Data, "catalogue.db");
        Copy(database, gateway.Folder["copy.db"]);
        await gateway.PutAsync("lost", Work("Lost"));
        await gateway.SettleAsync();
        await gateway.StopAsync();
        Copy(gateway.Folder["copy.db"], database);

        // Written and matched as another node would, so that the database is as far on as the index, by another road.
        var store = await CatalogueStore.OpenAsync(DatabaseSettings.SqliteFile(database), TimeProvider.System, default);
        using var ledger = new Ledger(store, TimeProvider.System);
        var writer = new CatalogueWriter(store, ledger, []);
        await writer.WriteAsync(
            new RecordBatch(await writer.EnsureSourceAsync("local", default), [Documents.Upsert("found", Work("Found"))]), default);
        await new Matcher(store, ledger, new PublicRecords(store)).CatchUpAsync(default);

        await gateway.ServeAsync();
        Assert.Equal(["Found", "Reel 0"], await gateway.TitlesAsync("", "&sort=title"));
    }

    [Fact]
    public async Task A_server_that_starts_while_the_index_is_held_reads_it_and_then_takes_over()
    {
        await using var gateway = await StockedAsync(1);
        await gateway.StopAsync();
        using (var held = new IndexFolder(Path.Combine(gateway.Data, "index")).TryLock())
        {
            Assert.NotNull(held);
            await gateway.ServeAsync();
            Assert.Equal(["Reel 0"], await gateway.TitlesAsync(""));
            await gateway.PutAsync("new", Work("Persona"));
        }

        await Eventually.TrueAsync("the server indexes", async () => (await gateway.TitlesAsync("persona")).Length == 1);
    }

    private static async Task<TestGateway> StockedAsync(int works = 40)
    {
        var gateway = await TestGateway.ServingAsync();
        await gateway.WriteAsync("local", [.. Enumerable.Range(0, works).Select(i => Documents.Upsert($"{i}", Work($"Reel {i}")))]);
        await gateway.SettleAsync();
        return gateway;
    }

    private static void Copy(string from, string to)
    {
        using var source = new SqliteConnection($"Data Source={from};Pooling=false");
        using var target = new SqliteConnection($"Data Source={to};Pooling=false");
        source.Open();
        source.BackupDatabase(target);
    }
}
