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
        using var plain = intake.Store.Plain();
        var partners = (await plain.RowsAsync<PartnerRow>("""SELECT * FROM "Partners" """, [], cancellation))
            .ToDictionary(row => row.SourceId);
        var sources = (await plain.RowsAsync<SourceRow>("""SELECT * FROM "Sources" """, [], cancellation))
            .ToDictionary(row => row.Id, row => row.Name);
        var now = intake.Clock.UtcSecond();
        var ofSource = sourceId is null ? "" : """AND "SourceId" = @p1""";
        var latest = $"""SELECT * FROM "Runs" WHERE "Id" < @p0 {ofSource} ORDER BY "Id" DESC {plain.Limit(count)}""";
        var runs = await plain.RowsAsync<RunRow>(latest, [before ?? long.MaxValue, sourceId ?? 0], cancellation);
        return runs.ConvertAll(
            run => (sources.GetValueOrDefault(run.SourceId, ""), ReportOf(run, partners.GetValueOrDefault(run.SourceId), now)));
    }

    /// <summary>One run, with its source; null if there is none of that id.</summary>
    internal async Task<(SourceRow Source, RunReport Report)?> FindAsync(long id, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var runs = db.Set<RunRow>().Where(row => row.Id == id);
        var source = await db.Set<SourceRow>().SingleOrDefaultAsync(row => runs.Any(run => run.SourceId == row.Id), cancellation);
        if (source is null)
        {
            return null;
        }

        return (source, (await RunsAsync(source.Id, 1, id + 1, cancellation))[0]);
    }

    /// <summary>The source's last run that brought records in. A bulk edit or an undo must not hide that it failed.</summary>
    /// <param name="partner">As it was read before this call.</param>
    internal async Task<RunReport?> LastIntakeAsync(PlainReader plain, int sourceId, PartnerRow? partner, CancellationToken cancellation)
    {
        var now = intake.Clock.UtcSecond();
        var byStaff = string.Join(", ", StaffRun.Kinds.Select(kind => $"'{kind}'"));
        var last = $"""SELECT * FROM "Runs" WHERE "SourceId" = @p0 AND "Kind" NOT IN ({byStaff}) ORDER BY "Id" DESC {plain.Limit(1)}""";
        return await plain.RowsAsync<RunRow>(last, [sourceId], cancellation) is [var run] ? ReportOf(run, partner, now) : null;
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
        var isInterrupted = run.Status == RunStatus.Running && IsDead(run, partner, isLeased, now);
        return RunReport.Of(isInterrupted ? run with { Status = RunStatus.Failed, Error = Interrupted } : run);
    }

    private static bool IsDead(RunRow run, PartnerRow? partner, bool isLeased, DateTime now)
    {
        if (partner is null || run.Kind is RunKind.BulkEdit or RunKind.Undo or RunKind.Rules)
        {
            return now - run.UpdatedAt > LongestSilence;
        }

        return !isLeased && (partner.LeaseOwner is not null || run.StartedAt < now);
    }
}
