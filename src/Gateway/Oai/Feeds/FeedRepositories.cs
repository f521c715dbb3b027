using System.Collections.Concurrent;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Finds the repository of a feed. Each request asks the database, so a change made by any process holds at once.</summary>
internal sealed class FeedRepositories(CatalogueStore store, Ledger ledger, FeedFollower follower, CrosswalkSet crosswalks)
    : IAsyncDisposable
{
    /// <summary>A feed that lags is still right, since it dates what it takes in later. So nobody waits long for it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Func<CatalogueContext, string, CancellationToken, Task<Standing?>> standingOf = EF.CompileAsyncQuery(
        (CatalogueContext db, string name, CancellationToken _) => db.Set<FeedRow>()
            .Where(feed => feed.Name == name && !feed.IsRemoved)
            .Select(feed => new Standing(
                feed,
                db.Set<RecordRow>().Any(record => record.Stamp > feed.Position),
                db.Set<MatchProgress>().Any(progress => progress.LastStamp > feed.Position),
                db.Set<RecordRow>().Any(record => record.Stamp > (db.Set<MatchProgress>().Max(progress => (long?)progress.Position) ?? 0))))
            .SingleOrDefault());

    /// <summary>By name, feeds that were up to date at a sequence of the ledger. That spares their pages a second query.</summary>
    private readonly ConcurrentDictionary<string, (long LastSequence, Feed Feed)> known = [];

    private readonly CancellationTokenSource closing = new();
    private readonly Lock gate = new();
    private Task catchingUp = Task.CompletedTask;

    /// <summary>Null if there is no such feed. It is first given a little time to take in the latest changes.</summary>
    public async Task<FeedRepository?> FindAsync(string name, CancellationToken cancellation)
    {
        var repository = await FindAsItIsAsync(name, cancellation);

        // The first may be another request's, which began before the change that this one is to see.
        for (var waits = 0; waits < 2 && repository is { IsCurrent: false }; waits++)
        {
            await CatchUpAsync().WaitAsync(Patience, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            repository = await FindAsItIsAsync(name, cancellation);
        }

        return repository;
    }

    public async Task<FeedRepository?> FindAsItIsAsync(string name, CancellationToken cancellation)
    {
        var moment = await ledger.ReadAsync(cancellation);
        if (known.TryGetValue(name, out var remembered) && remembered.LastSequence == moment.LastSequence)
        {
            return new FeedRepository(store, remembered.Feed, crosswalks) { ReadAfter = moment, IsCurrent = true };
        }

        await using var db = store.Public();

        // SQL Server takes a name with spaces after it for the same.
        if (await standingOf(db, name, cancellation) is not { } standing || standing.Row.Name != name)
        {
            return null;
        }

        var feed = new Feed(standing.Row);
        var isBehind = feed.Definition.IsMerged ? standing.IsBehindWorks || standing.MatchingIsBehind : standing.IsBehindRecords;
        var isCurrent = !isBehind && !feed.IsFilling;

        // Merged works can change while the ledger's sequence stays.
        if (isCurrent && !feed.Definition.IsMerged)
        {
            known[name] = (moment.LastSequence, feed);
        }

        return new FeedRepository(store, feed, crosswalks) { ReadAfter = moment, IsCurrent = isCurrent };
    }

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await catchingUp.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        closing.Dispose();
    }

    /// <summary>All who wait share one run. If it fails, the server's own upkeep meets the same fault and reports it.</summary>
    private Task CatchUpAsync()
    {
        lock (gate)
        {
            if (catchingUp.IsCompleted)
            {
                catchingUp = Task.Run(() => follower.CatchUpAsync(closing.Token));
            }

            return catchingUp;
        }
    }

    private sealed record Standing(FeedRow Row, bool IsBehindRecords, bool IsBehindWorks, bool MatchingIsBehind);
}
