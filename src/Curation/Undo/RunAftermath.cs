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
        run.UndoneBy = undo.Id;

        // A replay would bring them in.
        await db.Set<RejectionRow>().Where(row => row.RunId == run.Id && row.IsWaiting)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.IsWaiting, false), cancellation);
        if (run.UndoOf is { } redone)
        {
            await MarkAsDoneAsync(db, redone, cancellation);
        }

        if (run.Kind is RunKind.Full or RunKind.Incremental)
        {
            return await RewindPartnerAsync(db, run, cancellation);
        }

        return run.RemovedPartner is null ? [] : await RestorePartnerAsync(db, run, cancellation);
    }

    private static Task<int> MarkAsDoneAsync(CatalogueContext db, long runId, CancellationToken cancellation) =>
        db.Set<RunRow>().Where(row => row.Id == runId).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.UndoneBy, (long?)null).SetProperty(row => row.UndoneFrom, (long?)null), cancellation);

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
