using Filmgate.Catalogue;
using Filmgate.Harvester;
using Filmgate.Search;
using Microsoft.Extensions.Time.Testing;

namespace Filmgate.Tests.Harvesting;

public sealed class IngestPaceTests
{
    private readonly FakeTimeProvider clock = new();

    [Fact]
    public async Task A_batch_waits_until_an_earlier_one_is_stored_or_has_taken_too_long()
    {
        using var folder = new TempFolder();
        var pace = new IngestPace(await OpenAsync(folder), clock);
        var stored = await pace.TakeRoomAsync(default);
        using var stuck = await pace.TakeRoomAsync(default);
        var third = pace.TakeRoomAsync(default);
        var fourth = pace.TakeRoomAsync(default);
        Assert.False(third.IsCompleted);

        // Disposing twice gives back one room, not two.
        stored.Dispose();
        stored.Dispose();
        using var next = await third;
        Assert.False(fourth.IsCompleted);

        clock.Advance(IngestPace.LongestHold);
        using var last = await fourth;
    }

    [Fact]
    public async Task A_run_waits_for_matching_that_is_far_behind_but_only_once_for_matching_that_stands_still()
    {
        using var folder = new TempFolder();
        var store = await OpenAsync(folder);
        using var ledger = new Ledger(store, TimeProvider.System);
        var writer = new CatalogueWriter(store, ledger, []);
        var source = await writer.EnsureSourceAsync("local", default);
        var pace = new IngestPace(store, clock);

        await WriteAsync("a", IngestPace.MostUnmatched + 1);
        var waiting = pace.WaitForMatchingAsync(default);
        Assert.False(waiting.IsCompleted);
        clock.Advance(IngestPace.LongestWait);
        await waiting;
        await pace.WaitForMatchingAsync(default).WaitAsync(TimeSpan.FromSeconds(30));

        await new Matcher(store, ledger, new PublicRecords(store)).CatchUpAsync(default);
        await WriteAsync("b", IngestPace.MostUnmatched);
        await pace.WaitForMatchingAsync(default).WaitAsync(TimeSpan.FromSeconds(30));
        await WriteAsync("c", 1);
        waiting = pace.WaitForMatchingAsync(default);
        Assert.False(waiting.IsCompleted);
        clock.Advance(IngestPace.LongestWait);
        await waiting;

        Task WriteAsync(string prefix, int count)
        {
            var works = Enumerable.Range(0, count).Select(number => Documents.Upsert($"{prefix}{number}", "<work/>"));
            return writer.WriteAsync(new RecordBatch(source, [.. works]), default);
        }
    }

    private static Task<CatalogueStore> OpenAsync(TempFolder folder) =>
        CatalogueStore.OpenAsync(DatabaseSettings.SqliteFile(folder["catalogue.db"]), TimeProvider.System, default);
}
