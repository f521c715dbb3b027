using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What a round leaves for the index, so that the rest of it can be collected meanwhile.</summary>
/// <param name="After">The stamp that its first change follows.</param>
/// <param name="Records">The records that changed.</param>
internal sealed record MatchOutcome(long After, List<MergedChange> Changes, Dictionary<long, PublicRecord> Records);

/// <summary>Follows the records' change log and keeps the groups up to date. Any number of processes may run it on one database.</summary>
public sealed class Matcher(CatalogueStore store, Ledger ledger, PublicRecords records)
{
    internal const int RoundSize = 2000;

    /// <summary>Returns once every change that was committed before the call is matched.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        var target = await records.LatestStampAsync(cancellation);
        while ((await StepAsync(cancellation)).Progress.Position < target)
        {
        }
    }

    /// <summary>Matches the next changes. The round is null if there are none.</summary>
    internal async Task<(MatchProgress Progress, MatchOutcome? Round)> StepAsync(CancellationToken cancellation)
    {
        while (true)
        {
            await using var db = store.Public();
            var before = await db.ProgressAsync(cancellation);
            var changes = await records.ChangesAfterAsync(before.Position, RoundSize, cancellation);
            if (changes.Count == 0)
            {
                return (before, null);
            }

            var round = new MatchRound(db, before);
            try
            {
                await round.PrepareAsync(changes, [], cancellation);
            }
            catch (KeyNotFoundException)
            {
                // Tables that another process rewrites between two reads need not fit together. Anything else is a fault.
                if ((await db.ProgressAsync(cancellation)).Version == before.Version)
                {
                    throw;
                }

                continue;
            }

            if (await ledger.WriteAsync(turn => round.TryWriteAsync(turn, cancellation), cancellation))
            {
                return (round.After, new MatchOutcome(before.LastStamp, round.Changes, round.Records));
            }
        }
    }
}
