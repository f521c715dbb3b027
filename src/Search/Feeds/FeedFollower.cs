using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Keeps the members of feeds up with the catalogue. Any number of processes may run it on one database.</summary>
internal sealed class FeedFollower(
    CatalogueStore store, Ledger ledger, PublicRecords records, Matcher matcher, AgentMatcher agentMatcher, MergedWorks works,
    FeedProfileLookup findProfile)
    : IDisposable
{
    private readonly FeedCandidates candidates = new(store, works);

    // Within one process, rounds take turns and so repeat no work.
    private readonly SemaphoreSlim gate = new(1);

    /// <summary>By feed, the version of the rules that this process had when it last looked.</summary>
    private readonly Dictionary<int, string> rulesInUse = [];

    /// <summary>The ledger's count of restores at that time.</summary>
    private int restores;

    /// <summary>Returns once every feed holds every change that was committed before the call.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        var feeds = await ReadFeedsAsync(cancellation);
        if (feeds.Count == 0)
        {
            return;
        }

        // Merged works go out with their people's authority identifiers.
        if (feeds.Exists(feed => feed.Definition.IsMerged || feed.Definition.GoesByPeople()))
        {
            await matcher.CatchUpAsync(cancellation);
            await agentMatcher.CatchUpAsync(cancellation);
        }

        await FollowAsync(cancellation);
    }

    /// <summary>The same for a server, which has matching done elsewhere.</summary>
    public async Task FollowAsync(CancellationToken cancellation)
    {
        if (await ReadFeedsAsync(cancellation) is [])
        {
            return;
        }

        var recordsEnd = await records.LatestStampAsync(cancellation);
        var worksEnd = await works.LatestStampAsync(cancellation);
        var recreditedEnd = await new CreditedPeople(store).LastRecreditedAsync(cancellation);
        bool IsBehind(FeedPlace place) => place.ResumeAfter is not null
            || place.Position < (place.IsMerged ? worksEnd : recordsEnd)
            || place.RecreditedSequence < recreditedEnd;

        bool hasWorked;
        do
        {
            await gate.WaitAsync(cancellation);
            try
            {
                hasWorked = await StepAsync(IsBehind, cancellation);
            }
            finally
            {
                gate.Release();
            }
        }
        while (hasWorked);
    }

    public void Dispose() => gate.Dispose();

    private async Task<List<Feed>> ReadFeedsAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Feed.AllAsync(db, cancellation);
    }

    /// <summary>Takes each feed that is behind one batch on. Those that stand at the same place share the reading.</summary>
    private async Task<bool> StepAsync(Func<FeedPlace, bool> isBehind, CancellationToken cancellation)
    {
        await ForgetRulesAfterRestoreAsync(cancellation);
        var feeds = await ReadFeedsAsync(cancellation);
        var rules = feeds.ToDictionary(feed => feed, feed => FeedRules.Of(feed.Definition, findProfile));
        if (await RestartOutdatedAsync(rules, cancellation))
        {
            return true;
        }

        var hasWorked = false;
        foreach (var abreast in feeds.GroupBy(FeedPlace.Of).Where(abreast => isBehind(abreast.Key)))
        {
            var batch = await candidates.NextAsync(abreast.Key, cancellation);
            await RunAsync(batch, [.. abreast.Select(feed => new FeedRound(feed, batch, rules[feed]))], cancellation);
            hasWorked |= batch.After != abreast.Key;
        }

        return hasWorked;
    }

    /// <summary>The feeds of a backup may have been judged by other rules.</summary>
    private async Task ForgetRulesAfterRestoreAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        var count = await db.Set<LedgerRow>().Select(row => row.Restores).SingleAsync(cancellation);
        if (count != restores)
        {
            rulesInUse.Clear();
            restores = count;
        }
    }

    // A process insists on its rules only when it starts or they change. Two nodes that differ would else undo each other for ever.
    private async Task<bool> RestartOutdatedAsync(Dictionary<Feed, FeedRules> rules, CancellationToken cancellation)
    {
        var hasRestarted = false;
        foreach (var (feed, (version, _)) in rules)
        {
            if ((feed.Row.Rules ?? version) != version && rulesInUse.GetValueOrDefault(feed.Row.Id) != version)
            {
                await ledger.WriteAsync(turn => RestartAsync(turn, feed.Row.Id, cancellation), cancellation);
                hasRestarted = true;
            }

            rulesInUse[feed.Row.Id] = version;
        }

        return hasRestarted;
    }

    private static async Task RestartAsync(LedgerTurn turn, int feedId, CancellationToken cancellation)
    {
        var row = await turn.Db.Set<FeedRow>().AsTracking().SingleAsync(feed => feed.Id == feedId, cancellation);
        row.ResumeAfter = 0;
        row.Rules = null;
        row.Revise(turn);
    }

    private async Task RunAsync(FeedBatch batch, List<FeedRound> rounds, CancellationToken cancellation)
    {
        using var sieve = new WorkSieve(batch.Candidates.Select(candidate => candidate.Work).OfType<MergedWork>());
        await using (var db = store.Public())
        {
            foreach (var round in rounds)
            {
                await round.JudgeAsync(db, sieve, cancellation);
            }
        }

        await ledger.WriteAsync(
            async turn =>
            {
                foreach (var round in rounds)
                {
                    await round.WriteAsync(turn, cancellation);
                }
            },
            cancellation);
    }
}
