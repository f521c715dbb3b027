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
        var isLeased = partner is not null && SourceLease.IsHeld(partner, intake.Now);
        var runs = await db.Set<RunRow>().Where(row => row.SourceId == sourceId && (before == null || row.Id < before))
            .OrderByDescending(row => row.Id).Take(count).ToListAsync(cancellation);
        foreach (var run in runs.Where(run => run.Status == RunStatus.Running && !isLeased && IsDead(run, partner, now)))
        {
            run.Status = RunStatus.Failed;
            run.Error = Interrupted;
        }

        return runs.ConvertAll(RunReport.Of);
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

    private static bool IsDead(RunRow unleased, PartnerRow? partner, DateTime now)
    {
        if (partner is null)
        {
            return now - unleased.UpdatedAt > LongestSilence;
        }

        return partner.LeaseOwner is not null || unleased.StartedAt < now;
    }
}
