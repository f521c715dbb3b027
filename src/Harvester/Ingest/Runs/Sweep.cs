using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <param name="HeldBack">Deletions that wait for someone to confirm them.</param>
/// <param name="Unverified">Records that were kept because nobody could tell whether they are gone.</param>
internal sealed record SweepResult(int HeldBack, int Unverified);

/// <summary>Deletes the records that a whole pass over the partner did not meet, unless they are suspiciously many.</summary>
internal sealed class Sweep(Intake intake, RunJournal run, PartnerRow partner)
{
    private const int SampleSize = 5;

    /// <summary>Someone has agreed to the deletions last held back, and so to no more than that.</summary>
    public bool IsConfirmed { get; init; }

    /// <summary>Is shown a few of the vanished records before any is deleted.</summary>
    public required Func<List<string>, Task> ExamineAsync { get; init; }

    /// <summary>Asked of each record before it is deleted. Null means that the partner does not say.</summary>
    public required Func<string, Task<bool?>> IsGoneAsync { get; init; }

    public static string HeldBack(PartnerRow row, int count) =>
        $"{count} records have vanished from the partner, more than {row.SweepPercent}% of the source, so their deletion is held back. "
        + $"To confirm it, run: filmgate harvest {row.Source.Name} --confirm-sweep";

    /// <param name="firstRun">The run that began the pass.</param>
    public async Task<SweepResult> RunAsync(long firstRun, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var live = db.Set<RecordRow>().Where(record => record.SourceId == partner.SourceId && !record.IsMadeHere)
            .Where(record => !record.IsDeleted || record.IsLeftOut);
        var vanished = await live.Where(record => (record.LastSeenRun ?? 0) < firstRun)
            .Select(record => record.Id)
            .ToListAsync(cancellation);
        var isAgreed = IsConfirmed && (partner.HeldDeletions == 0 || vanished.Count <= partner.HeldDeletions);
        if (vanished.Count > 0 && !isAgreed && vanished.Count * 100L > await live.LongCountAsync(cancellation) * partner.SweepPercent)
        {
            run.Notes.Warn(HeldBack(partner, vanished.Count));
            run.HasLeftWorkUndone = true;
            return new SweepResult(HeldBack: vanished.Count, Unverified: 0);
        }

        var sample = SampleOf(vanished);
        var sampled = live.Where(record => sample.Contains(record.Id)).Select(record => record.Identifier);
        await ExamineAsync(await sampled.ToListAsync(cancellation));
        var unverified = 0;
        foreach (var ids in vanished.InPieces(500))
        {
            var batch = new PlannedBatch(new ArrivalBatch([]));
            var identifiers = db.Set<RecordRow>().Where(record => ids.Contains(record.Id)).Select(record => record.Identifier);
            foreach (var identifier in await identifiers.ToListAsync(cancellation))
            {
                var isGone = await IsGoneAsync(identifier);
                if (isGone ?? isAgreed)
                {
                    batch.Add([new RecordDeletion(identifier)], RecordOutcome.Deleted);
                }
                else if (isGone is null)
                {
                    unverified++;
                }
            }

            await run.StoreAsync(batch, cancellation);
        }

        return new SweepResult(HeldBack: 0, unverified);
    }

    /// <summary>From the oldest to the newest, since a list that ends early may lack either.</summary>
    private static List<long> SampleOf(List<long> ids)
    {
        if (ids.Count <= SampleSize)
        {
            return ids;
        }

        var ordered = ids.Order().ToList();
        return [.. Enumerable.Range(0, SampleSize).Select(step => ordered[step * (ordered.Count - 1) / (SampleSize - 1)])];
    }
}
