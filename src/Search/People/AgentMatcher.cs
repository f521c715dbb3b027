using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>
/// Follows the log of merged works, and the records that describe agents, and keeps the groups of people up to date. Any number of
/// processes may run it on one database.
/// </summary>
internal sealed class AgentMatcher(CatalogueStore store, Ledger ledger, MergedWorks works)
{
    private const int TriesWithoutLock = 3;

    /// <summary>Returns once all that the matching of works had done before the call is taken in.</summary>
    /// <returns>The last sequence of the merged works whose people are grouped.</returns>
    public async Task<long> CatchUpAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        await CatchUpAsync(db, cancellation);

        // Those rounds may have dated works anew, and the index takes only what has passed through here.
        await CatchUpAsync(db, cancellation);
        return (await db.AgentProgressAsync(cancellation)).MergedSequence;
    }

    /// <summary>Takes in no more than one round's changes, for a caller that has other things to keep up meanwhile.</summary>
    /// <returns>The last sequence of the merged works whose people are grouped; null if there was nothing to do.</returns>
    public async Task<long?> OneRoundAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return (await StepAsync(db, cancellation))?.MergedSequence;
    }

    private static async Task<long> LastSequenceAsync(CatalogueContext db, CancellationToken cancellation) =>
        await db.Set<ChangeRow>().MaxAsync(change => (long?)change.Sequence, cancellation) ?? 0;

    private async Task CatchUpAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var merged = await works.LatestStampAsync(cancellation);
        var sequence = await LastSequenceAsync(db, cancellation);
        var progress = await db.AgentProgressAsync(cancellation);
        while (progress is not null && (progress.MergedSequence < merged || progress.Sequence < sequence))
        {
            progress = await StepAsync(db, cancellation);
        }
    }

    /// <summary>Null if there was nothing to do.</summary>
    private async Task<AgentProgress?> StepAsync(CatalogueContext db, CancellationToken cancellation)
    {
        for (var tries = 0; tries < TriesWithoutLock; tries++)
        {
            var round = new AgentRound(db, await db.AgentProgressAsync(cancellation));
            try
            {
                if (!await PrepareAsync(round, db, cancellation))
                {
                    return null;
                }
            }
            catch (KeyNotFoundException)
            {
                // Tables that another process rewrites between two reads need not fit together. Anything else is a fault.
                if (await round.IsStaleAsync(db, cancellation))
                {
                    continue;
                }

                throw;
            }

            if (await ledger.WriteAsync(turn => TryWriteAsync(round, turn, cancellation), cancellation))
            {
                return round.After;
            }
        }

        var last = await ledger.WriteAsync(
            turn => AgentRound.RunInTurnAsync(turn, round => PrepareAsync(round, turn.Db, cancellation), cancellation), cancellation);
        return last.After;
    }

    private static async Task<bool> TryWriteAsync(AgentRound round, LedgerTurn turn, CancellationToken cancellation)
    {
        if (await round.IsStaleAsync(turn.Db, cancellation))
        {
            return false;
        }

        await round.WriteAsync(turn, cancellation);
        return true;
    }

    /// <returns>Whether the round is worth writing.</returns>
    private async Task<bool> PrepareAsync(AgentRound round, CatalogueContext db, CancellationToken cancellation)
    {
        var changes = await works.ChangesAfterAsync(round.Before.MergedSequence, Matcher.RoundSize, cancellation);
        var last = await LastSequenceAsync(db, cancellation);
        var described = await db.DescriptionChangesAfter(round.Before.Sequence).Where(change => change.Sequence <= last)
            .OrderBy(change => change.Sequence).Take(Matcher.RoundSize)
            .Select(change => new { change.Sequence, change.RecordId }).ToListAsync(cancellation);
        round.After.MergedSequence = changes.LastOrDefault()?.Sequence ?? round.Before.MergedSequence;
        round.After.Sequence = described.Count == Matcher.RoundSize ? described[^1].Sequence : last;
        if (changes.Count == 0 && described.Count == 0)
        {
            // Changes that the public cannot see are passed only once there are many, to spare a write for each.
            return last - round.Before.Sequence > Matcher.RoundSize;
        }

        await round.FollowAsync(changes, described.ConvertAll(change => change.RecordId), cancellation);
        return true;
    }
}
