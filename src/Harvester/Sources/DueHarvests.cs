using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// The harvests that servers owe: scheduled ones whose time has come, and requested ones. A run stays due until it has ended, so one that
/// was missed or killed is made up, once, by whichever server takes the lease.
/// </summary>
public sealed class DueHarvests(Intake intake)
{
    private const string Scheduler = "schedule";

    // So that a weekly source does not wait a week after an outage.
    private static readonly TimeSpan AfterOutage = TimeSpan.FromHours(1);

    /// <summary>The names of the sources that are due and that nobody is at work on.</summary>
    public async Task<List<string>> FindAsync(CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        return [.. (await Due(db).ToListAsync(cancellation)).Where(partner => !SourceLease.IsHeld(partner, intake.Now))
            .Select(partner => partner.Source.Name)];
    }

    /// <summary>
    /// Null where the source is not due after all, because another server has been quicker. If this throws, it stays due.
    /// </summary>
    public async Task<RunReport?> RunAsync(string name, CancellationToken shutdown)
    {
        await using var db = intake.Store.Staff();
        var due = () => Due(db).SingleOrDefaultAsync(partner => partner.Source.Name == name, shutdown);
        await using var lease = await due() is { } seen ? await SourceLease.TryTakeAsync(intake, seen, shutdown) : null;
        if (lease is null || await due() is not { } partner)
        {
            return null;
        }

        var watcher = new RunWatcher { Actor = partner.Requested is null ? Scheduler : partner.RequestedBy };
        var run = new OaiHarvest(intake, lease, partner.Requested ?? HarvestMode.Incremental, watcher);
        var report = await run.RunAsync();
        if (!shutdown.IsCancellationRequested && run.Failure?.RetryAfter is null && !lease.IsLost)
        {
            await SettleAsync(db, lease, partner.Requested, run.Failure?.IsTransient == true);
        }

        return report;
    }

    private IQueryable<PartnerRow> Due(CatalogueContext db)
    {
        var now = intake.Now;
        return db.Set<PartnerRow>().Include(partner => partner.Source)
            .Where(partner => partner.NextRunAt <= now || partner.Requested != null)
            .Where(partner => partner.NotBefore == null || partner.NotBefore <= now);
    }

    private async Task SettleAsync(CatalogueContext db, SourceLease lease, HarvestMode? served, bool wasOutage)
    {
        // The schedule may have been edited during the run.
        var partner = await db.Set<PartnerRow>().SingleAsync(row => row.SourceId == lease.Partner.SourceId);
        var next = Schedule.NextRunOf(partner, intake.Now);
        next = wasOutage && next > intake.Now + AfterOutage ? intake.Clock.UtcSecond() + AfterOutage : next;
        await lease.SaveAsync(set => set
            .SetProperty(row => row.NextRunAt, next)
            .SetProperty(row => row.Requested, partner.Requested == served ? null : partner.Requested));
    }
}
