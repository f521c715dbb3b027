using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Harvests a source now, or asks whichever server is free to, and stops a harvest wherever it runs.</summary>
public sealed class HarvestRunner(Intake intake, SourceList sources)
{
    /// <summary>Raised once a request is stored, so that a server in this process need not wait to find it.</summary>
    public event Action? Requested;

    /// <summary>A run that starts is stored and reported, also if it fails.</summary>
    /// <exception cref="FilmgateException">There is no such partner, or it is being harvested already.</exception>
    public Task<RunReport> RunAsync(string name, HarvestMode mode, RunWatcher watcher, CancellationToken cancellation) =>
        RunAsync(name, mode, period: null, watcher, cancellation);

    /// <param name="period">If given, only these datestamps are harvested, whatever the mode.</param>
    internal async Task<RunReport> RunAsync(
        string name, HarvestMode mode, HarvestPeriod? period, RunWatcher watcher, CancellationToken cancellation)
    {
        var partner = await sources.PartnerAsync(name, cancellation);
        await using var lease = await SourceLease.TakeAsync(intake, partner.Source, cancellation);
        var harvest = new OaiHarvest(intake, lease, mode, watcher) { Period = period };
        return await new SourceAlerts(intake, lease.Partner).AfterAsync(harvest.RunAsync());
    }

    /// <summary>
    /// Returns at once. A running server takes it up within seconds, and <see cref="RunHistory"/> shows its progress.
    /// </summary>
    public async Task RequestAsync(string name, HarvestMode mode, string? actor, CancellationToken cancellation)
    {
        var id = (await sources.PartnerAsync(name, cancellation)).SourceId;
        await using var db = intake.Store.Staff();
        await db.Set<PartnerRow>().Where(row => row.SourceId == id)
            .ExecuteUpdateAsync(
                set => set.SetProperty(row => row.Requested, mode).SetProperty(row => row.RequestedBy, actor), cancellation);
        Requested?.Invoke();
    }

    /// <summary>Withdraws a request and stops a run. The next run goes on where it stopped.</summary>
    /// <returns>Whether there was either.</returns>
    public async Task<bool> CancelAsync(string name, CancellationToken cancellation)
    {
        var partner = await sources.PartnerAsync(name, cancellation);
        await using var db = intake.Store.Staff();
        await db.Set<PartnerRow>().Where(row => row.SourceId == partner.SourceId).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.Requested, (HarvestMode?)null).SetProperty(row => row.CancelRequested, true), cancellation);
        return partner.Requested is not null || SourceLease.IsHeld(partner, intake.Now);
    }
}
