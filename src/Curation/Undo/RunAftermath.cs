using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>Takes back what a run has left besides records: waiting rejections, a partner's place, a partner's removal.</summary>
internal static class RunAftermath
{
    /// <param name="run">Tracked.</param>
    /// <returns>What the user should know.</returns>
    public static async Task<List<string>> UndoAsync(CatalogueContext db, RunRow run, RunRow undo, CancellationToken cancellation)
    {
        // A replay would bring them in.
        await db.Set<RejectionRow>().Where(row => row.RunId == run.Id && row.IsWaiting)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.IsWaiting, false), cancellation);

        // Undoing an undo brings back what that took away, and so on by turns, down to the run with which it began.
        var first = run;
        var isUndone = true;
        Mark(first, undo.Id);
        while (first.UndoOf is { } earlier)
        {
            var undoneBy = first.Id;
            first = await db.Set<RunRow>().AsTracking().SingleAsync(row => row.Id == earlier, cancellation);
            isUndone = !isUndone;
            Mark(first, isUndone ? undoneBy : null);
        }

        if (first.Kind is RunKind.Full or RunKind.Incremental)
        {
            return isUndone ? await RewindPartnerAsync(db, first, cancellation) : [];
        }

        if (first.RemovedPartner is null)
        {
            return [];
        }

        return isUndone ? await RestorePartnerAsync(db, first, cancellation) : await RemovePartnerAsync(db, first, cancellation);
    }

    private static void Mark(RunRow run, long? undoneBy)
    {
        run.UndoneBy = undoneBy;
        run.UndoneFrom = null;
    }

    /// <summary>Left on its schedule, it would bring all the records back.</summary>
    private static async Task<List<string>> RemovePartnerAsync(CatalogueContext db, RunRow run, CancellationToken cancellation)
    {
        var partners = await db.Set<PartnerRow>().Where(row => row.SourceId == run.SourceId).ExecuteDeleteAsync(cancellation);
        return partners == 0 ? [] : ["The source is removed again, and will not be harvested."];
    }

    /// <summary>Asking only for what has changed since would miss, for ever, whatever was right in the harvest.</summary>
    private static async Task<List<string>> RewindPartnerAsync(CatalogueContext db, RunRow run, CancellationToken cancellation)
    {
        var partners = await db.Set<PartnerRow>().Where(row => row.SourceId == run.SourceId).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.HarvestedSince, (DateTime?)null).SetProperty(row => row.Checkpoint, (string?)null),
            cancellation);
        return partners == 0
            ? []
            : ["The next harvest asks for all records again. If the partner has not mended them yet, take the source off its schedule."];
    }

    private static async Task<List<string>> RestorePartnerAsync(CatalogueContext db, RunRow run, CancellationToken cancellation)
    {
        if (await db.Set<PartnerRow>().AnyAsync(row => row.SourceId == run.SourceId, cancellation))
        {
            return ["The source has been added again since, and keeps its new settings."];
        }

        var removed = RemovedPartner.FromJson(run.RemovedPartner!);
        db.Add(removed.Settings);
        return removed.HadSecret
            ? ["The partner's password, token or key was forgotten with the source. Give it again in its settings."]
            : [];
    }
}
