using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <param name="At">In the past where the harvest is owed already.</param>
public sealed record DueTime(int SourceId, string Name, DateTime At);

/// <summary>
/// The harvests that servers owe: scheduled ones whose time has come, and requested ones. A run stays due until it has ended, so one that
/// was missed or killed is made up, once, by whichever server takes the lease.
/// </summary>
public sealed class DueHarvests(Intake intake)
{
    private const string Scheduler = "schedule";

    // So that a weekly source does not wait a week after an outage.
    private static readonly TimeSpan AfterOutage = TimeSpan.FromHours(1);

    /// <summary>When each source is next due, apart from those that never are and those that someone is at work on.</summary>
    public async Task<List<DueTime>> TimesAsync(CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var partners = await Planned(db).ToListAsync(cancellation);
        return [.. partners.Where(partner => !SourceLease.IsHeld(partner, intake.Now)).Select(TimeOf)];
    }

    /// <summary>The earliest time at which a source is due, even one that someone is at work on; null if none ever is.</summary>
    internal async Task<DateTime?> FirstTimeAsync(CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var partners = await Planned(db).ToListAsync(cancellation);
        return partners.Min(partner => (DateTime?)TimeOf(partner).At);
    }

    /// <summary>The names of the sources that are due and that nobody is at work on.</summary>
    [Obsolete("Use TimesAsync, which also says when the others will be due.")]
    public async Task<List<string>> FindAsync(CancellationToken cancellation) =>
        [.. (await TimesAsync(cancellation)).Where(time => time.At <= intake.Now).Select(time => time.Name)];

    /// <summary>
    /// Null where the source is not due after all, because another server has been quicker. If this throws, it stays due.
    /// </summary>
    public async Task<RunReport?> RunAsync(string name, CancellationToken shutdown)
    {
        if (await FindDueAsync(name, shutdown) is not { } seen)
        {
            return null;
        }

        await using var lease = await SourceLease.TryTakeAsync(intake, seen, shutdown);
        if (lease is null || await FindDueAsync(name, shutdown) is not { } partner)
        {
            return null;
        }

        var watcher = new RunWatcher { Actor = partner.Requested is null ? Scheduler : partner.RequestedBy };
        var harvest = new OaiHarvest(intake, lease, partner.Requested ?? HarvestMode.Incremental, watcher);
        var report = await new SourceAlerts(intake, lease.Partner).AfterAsync(harvest.RunAsync());
        if (!shutdown.IsCancellationRequested && harvest.Failure?.RetryAfter is null && !lease.IsLost)
        {
            await SettleAsync(lease, partner.Requested, wasOutage: harvest.Failure?.IsTransient == true);
        }

        return report;
    }

    private static IQueryable<PartnerRow> Planned(CatalogueContext db) =>
        db.Set<PartnerRow>().Include(partner => partner.Source).Where(partner => partner.NextRunAt != null || partner.Requested != null);

    /// <summary>A request is due at once, but nothing is before the end of a pause that the partner asked for.</summary>
    private static DueTime TimeOf(PartnerRow partner)
    {
        var wanted = partner.Requested is null ? partner.NextRunAt!.Value : DateTime.UnixEpoch;
        var at = partner.NotBefore > wanted ? partner.NotBefore.Value : wanted;
        return new DueTime(partner.SourceId, partner.Source.Name, at);
    }

    private async Task<PartnerRow?> FindDueAsync(string name, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        var partner = await Planned(db).SingleOrDefaultAsync(row => row.Source.Name == name, cancellation);
        return partner is not null && TimeOf(partner).At <= intake.Now ? partner : null;
    }

    private async Task SettleAsync(SourceLease lease, HarvestMode? served, bool wasOutage)
    {
        // The schedule may have been edited during the run, and another run asked for.
        await using var db = intake.Store.Staff();
        var partner = await db.Set<PartnerRow>().SingleAsync(row => row.SourceId == lease.Partner.SourceId);
        var stillRequested = partner.Requested == served ? null : partner.Requested;
        var next = Schedule.NextRunOf(partner, intake.Now);
        if (wasOutage && next > intake.Now + AfterOutage)
        {
            next = intake.Clock.UtcSecond() + AfterOutage;
        }

        await lease.SaveAsync(set => set.SetProperty(row => row.NextRunAt, next).SetProperty(row => row.Requested, stillRequested));
    }
}
