using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Makes the backups that the <see cref="BackupPlan"/> asks for, and tells someone when that fails.</summary>
internal sealed class ScheduledBackups(
    Settings settings, CatalogueStore store, HarvestSettings harvesting, TimeProvider clock, ILogger<ScheduledBackups> log)
    : BackgroundService
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan BetweenTries = TimeSpan.FromHours(1);

    private DateTime restsUntil;
    private ConsoleFiles? triedUnder;

    /// <summary>Why the last one failed; null if it did not.</summary>
    public string? Failure { get; private set; }

    /// <summary>By the settings as they are now.</summary>
    public BackupPlan Plan() => new(settings, store);

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        // So that a bad setting stops the server here.
        Plan();
        return base.StartAsync(cancellationToken);
    }

    public async Task RunIfDueAsync(CancellationToken cancellation)
    {
        var now = clock.UtcSecond();

        // Someone who has changed the settings after a failure should not wait an hour to see whether that helped.
        if (now < restsUntil && triedUnder == settings.ConsoleFiles)
        {
            return;
        }

        triedUnder = settings.ConsoleFiles;
        restsUntil = default;
        try
        {
            var plan = Plan();
            if (plan.NextDue() <= now)
            {
                await MakeAsync(plan, now, cancellation);
            }

            Failure = null;
        }
        catch (Exception e) when (e is not OutOfMemoryException && !cancellation.IsCancellationRequested)
        {
            restsUntil = now + BetweenTries;
            await ReportAsync(StoreFault.Of(e)?.Message ?? e.Message, cancellation);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(BetweenLooks);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await RunIfDueAsync(stoppingToken);
        }
    }

    private async Task MakeAsync(BackupPlan plan, DateTime now, CancellationToken cancellation)
    {
        var path = Path.Combine(plan.Folder, plan.FileName(now));
        await store.VerifyAsync(cancellation);
        await new BackupMaker(settings, clock).SaveAsync(path, cancellation);

        // The older ones go only once the new one has been read back.
        using (var written = BackupFile.Open(path))
        {
            await written.VerifyAsync(cancellation);
        }

        plan.Prune(now);
        log.LogInformation("Saved a backup in {Path}.", path);
    }

    private async Task ReportAsync(string failure, CancellationToken cancellation)
    {
        var isNews = Failure is null;
        Failure = failure;
        log.LogError("The scheduled backup failed, and is tried again in an hour: {Failure}", failure);
        if (isNews)
        {
            var sender = new AlertSender(harvesting.Alerts);
            var alert = new Alert(Alert.Backup, "The scheduled backup failed", $"{failure}\nIt is tried again every hour.");
            await Task.WhenAll(sender.Channels.Select(channel => sender.SendAsync(channel, alert, cancellation)));
        }
    }
}
