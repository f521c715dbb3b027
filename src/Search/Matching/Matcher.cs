using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What a step leaves for the index, so that the rest of its round can be collected meanwhile.</summary>
/// <param name="Sequence">The last sequence of the records that is now matched.</param>
/// <param name="MergedSequence">The last sequence of the merged works. The changes are the ones that lead up to it.</param>
/// <param name="Records">The records that changed.</param>
internal sealed record MatchStep(
    bool FoundChanges, long Sequence, long MergedSequence, List<MergedChange> Changes, Dictionary<long, PublicRecord> Records);

/// <summary>Follows the records' change log and keeps the groups up to date. Any number of processes may run it on one database.</summary>
public sealed class Matcher(CatalogueStore store, Ledger ledger, PublicRecords records)
{
    internal const int RoundSize = 2000;

    private const int TriesWithoutLock = 3;

    internal Ledger Ledger => ledger;

    /// <summary>Returns once every change that was committed before the call is matched.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        var target = await records.LatestStampAsync(cancellation);
        MatchStep step;
        do
        {
            step = await StepAsync(cancellation);
        }
        while (step.FoundChanges && step.Sequence < target);
    }

    /// <summary>Matches the next changes, if there are any.</summary>
    internal async Task<MatchStep> StepAsync(CancellationToken cancellation)
    {
        for (var tries = 0; tries < TriesWithoutLock; tries++)
        {
            if (await TryStepAsync(cancellation) is { } step)
            {
                return step;
            }
        }

        // While keys are being made again, a round that is prepared without the lock may never get there first.
        var round = await ledger.WriteAsync(turn => MatchRound.RunInTurnAsync(turn, FollowAsync, cancellation), cancellation);
        return StepOf(round);

        async Task FollowAsync(MatchRound next) => await next.FollowAsync(await NextChangesAsync(next, cancellation), cancellation);
    }

    private static MatchStep StepOf(MatchRound round) =>
        new(round.After.Position > round.Before.Position, round.After.Position, round.After.LastStamp, round.Changes, round.Records);

    private Task<List<PublicChange>> NextChangesAsync(MatchRound round, CancellationToken cancellation) =>
        records.ChangesAfterAsync(round.Before.Position, RoundSize, cancellation);

    /// <summary>Null if another process got there first.</summary>
    private async Task<MatchStep?> TryStepAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        var round = new MatchRound(db, await db.ProgressAsync(cancellation));
        var changes = await NextChangesAsync(round, cancellation);
        if (changes.Count == 0)
        {
            return StepOf(round);
        }

        try
        {
            await round.FollowAsync(changes, cancellation);
        }
        catch (KeyNotFoundException)
        {
            // Tables that another process rewrites between two reads need not fit together. Anything else is a fault.
            if (await round.IsStaleAsync(db, cancellation))
            {
                return null;
            }

            throw;
        }

        return await ledger.WriteAsync(
            async turn =>
            {
                if (await round.IsStaleAsync(turn.Db, cancellation))
                {
                    return null;
                }

                await round.WriteAsync(turn, cancellation);
                return StepOf(round);
            },
            cancellation);
    }
}
