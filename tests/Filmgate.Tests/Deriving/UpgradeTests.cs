using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging.Abstractions;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>What an upgrade of a large catalogue needs: the old index serves meanwhile, and a kill loses nothing.</summary>
public sealed class UpgradeTests
{
    [Fact]
    public async Task The_index_of_the_release_answers_before_any_work_is_replaced_and_the_upgrade_is_told()
    {
        await using var gateway = await new ReleasedCatalogue("0.1.0-b943621/sqlite").OpenDataFolderAsync();
        var folder = new IndexFolder(Path.Combine(gateway.Data, "index"));
        var released = folder.SavedState();

        var hit = Assert.Single(Search(folder, "daybreak").Hits);
        var upgrade = await gateway.RunAsync("search", "daybreak");

        Assert.Equal(IndexFields.ReadableLayout, released.Layout);
        Assert.Equal("Harbour at Daybreak", hit.Title.ToString());
        Assert.Contains("Upgrading the database: step 1 of", upgrade.Error);
        Assert.Contains("It serves while its works are indexed again", upgrade.Error);
        Assert.Equal(released.Build, folder.SavedState().Build);
        Assert.Empty(await Remaking.ReadAsync(await gateway.OpenStoreAsync(), folder, default));
        Assert.Equal(0, (await gateway.RunAsync("check")).Code);
    }

    [Fact]
    public async Task An_old_index_stays_whole_drops_a_withdrawn_work_at_once_and_is_replaced_across_kills()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var works = Matcher.RoundSize + 100;
        await gateway.WriteAsync("stock", [.. Enumerable.Range(0, works).Select(i => Documents.Upsert($"{i}", Work($"Reel {i}")))]);
        await gateway.PutAsync("secret", Work("Confidential"));
        await gateway.SettleAsync();
        await gateway.StopAsync();
        var store = await gateway.OpenStoreAsync();
        var folder = new IndexFolder(Path.Combine(gateway.Data, "index"));
        await MakeLikeReleaseAsync(store, folder);
        using var ledger = new Ledger(store, TimeProvider.System);
        var writer = new CatalogueWriter(store, ledger, []);
        var source = await writer.EnsureSourceAsync(SourceRow.Local, default);
        await writer.WriteAsync(new RecordBatch(source, [new RecordDeletion("secret")]), default);
        var records = new PublicRecords(store);
        var matcher = new Matcher(store, ledger, records);
        var merged = new MergedWorks(store, records);

        // Each updater ends after one round, and drops what it has not committed.
        var progress = new List<string>();
        do
        {
            using (var updater = new IndexUpdater(folder.TryLock(), folder, store, matcher, merged, () => { }, NullLogger.Instance))
            {
                await updater.AdvanceAsync(target: 0, commitEvery: TimeSpan.Zero, mustCommit: true, rebuildFor: TimeSpan.Zero, default);
            }

            Assert.Equal(works, Search(folder, "").Total);
            Assert.Empty(Search(folder, "confidential").Hits);
            var parts = await Remaking.ReadAsync(store, folder, default);
            progress.Add(string.Join(", ", parts.Select(part => $"{part.Name} {(part.Percent < 50 ? "to come" : "half done")}")));
        }
        while (progress.Count < 5 && progress[^1] != "");

        Assert.Equal(["people half done, search index to come", "search index half done", ""], progress);
    }

    private static SearchResults Search(IndexFolder folder, string text)
    {
        using var snapshots = new Snapshots(folder);
        snapshots.Refresh();
        using var snapshot = snapshots.Retain();
        return snapshot.Search(new SearchRequest(text));
    }

    /// <summary>The release had another layout, and did not group people.</summary>
    private static async Task MakeLikeReleaseAsync(CatalogueStore store, IndexFolder folder)
    {
        await using var db = store.Staff();
        await db.Set<AgentProgress>().ExecuteDeleteAsync();
        using var indexer = new Indexer(folder, folder.SavedState() with { Layout = IndexFields.ReadableLayout });
        indexer.Commit();
    }
}
