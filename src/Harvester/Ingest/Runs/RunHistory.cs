using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Reads runs and rejections. A run in progress is among them, with its counts so far.</summary>
public sealed class RunHistory(Intake intake)
{
    internal const string Interrupted = "Interrupted: its process ended, or lost the database. What was stored is kept.";

    // Imports hold no lease, so only silence shows that one was killed.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(10);

    /// <summary>The latest runs of a source, newest first.</summary>
    /// <param name="before">For the next page, the id of the last run on this one.</param>
    public async Task<List<RunReport>> RunsAsync(int sourceId, int count, long? before, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();

        // The lease is read first: a run that ends in between is then seen as ended, not as interrupted.
        var partner = await db.Set<PartnerRow>().SingleOrDefaultAsync(row => row.SourceId == sourceId, cancellation);
        var now = intake.Clock.UtcSecond();
        var runs = await db.Set<RunRow>().Where(row => row.SourceId == sourceId && (before == null || row.Id < before))
            .OrderByDescending(row => row.Id).Take(count).ToListAsync(cancellation);
        return runs.ConvertAll(run => ReportOf(run, partner, now));
    }

    /// <summary>The latest runs of all sources, or of one, newest first.</summary>
    /// <param name="before">For the next page, the id of the last run on this one.</param>
    internal async Task<List<(string Source, RunReport Report)>> AllAsync(
        int? sourceId, int count, long? before, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var partners = await db.Set<PartnerRow>().ToDictionaryAsync(row => row.SourceId, cancellation);
        var sources = await db.Set<SourceRow>().ToDictionaryAsync(row => row.Id, row => row.Name, cancellation);
        var now = intake.Clock.UtcSecond();
        var runs = await db.Set<RunRow>()
            .Where(row => (sourceId == null || row.SourceId == sourceId) && (before == null || row.Id < before))
            .OrderByDescending(row => row.Id).Take(count).ToListAsync(cancellation);
        return runs.ConvertAll(
            run => (sources.GetValueOrDefault(run.SourceId, ""), ReportOf(run, partners.GetValueOrDefault(run.SourceId), now)));
    }

    /// <summary>What one run rejected, or without a run what waits for a replay, oldest first.</summary>
    /// <param name="after">For the next page, the id of the last rejection on this one; else 0.</param>
    public async Task<List<Rejection>> RejectionsAsync(int sourceId, long? runId, int count, long after, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var rows = db.Set<RejectionRow>().Where(row => row.SourceId == sourceId && row.Id > after);
        rows = runId is null ? rows.Where(row => row.IsWaiting) : rows.Where(row => row.RunId == runId);
        return await rows.OrderBy(row => row.Id).Take(count)
            .Select(row => new Rejection(row.Id, row.Identifier, row.Reason, row.IsWaiting)).ToListAsync(cancellation);
    }

    /// <summary>A rejection with the bytes that were received. They may hold anything, private fields included.</summary>
    public async Task<RejectionRow?> RejectionAsync(long id, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var rows = db.Set<RejectionRow>();
        var found = await rows.SingleOrDefaultAsync(row => row.Id == id, cancellation);
        found?.Received ??= await rows.Where(
            row => row.SourceId == found.SourceId && row.ReceivedHash == found.ReceivedHash && row.Received != null)
            .OrderBy(row => row.Id).Select(row => row.Received).FirstOrDefaultAsync(cancellation);
        return found;
    }

    private RunReport ReportOf(RunRow run, PartnerRow? partner, DateTime now)
    {
        var isLeased = partner is not null && SourceLease.IsHeld(partner, intake.Now);
        var isInterrupted = run.Status == RunStatus.Running && !isLeased && IsDead(run, partner, now);
        return RunReport.Of(isInterrupted ? run with { Status = RunStatus.Failed, Error = Interrupted } : run);
    }

    private static bool IsDead(RunRow unleased, PartnerRow? partner, DateTime now)
    {
        if (partner is null || unleased.Kind is RunKind.BulkEdit or RunKind.Undo)
        {
            return now - unleased.UpdatedAt > LongestSilence;
        }

        return partner.LeaseOwner is not null || unleased.StartedAt < now;
    }
}
