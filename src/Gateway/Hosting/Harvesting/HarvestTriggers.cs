using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Harvester;
using Quartz;

namespace Filmgate.Gateway;

/// <summary>
/// Keeps one Quartz trigger for each source, set to the time at which the catalogue says that it is due. The triggers are derived, so
/// one that is lost, with a node or by a restore, is made again. They are not cron triggers: Quartz reads cron in its own way, and
/// would not fire again for a run that was killed.
/// </summary>
internal sealed class HarvestTriggers(
    ISchedulerFactory schedulers, DueHarvests due, HarvestRunner runner, CatalogueWatch watch, TimeProvider clock,
    ILogger<HarvestTriggers> log)
    : BackgroundService
{
    public const string Group = "sources";

    // While a source is due, its harvest may die and its lease run out, with no change to the catalogue.
    private static readonly TimeSpan ShortestRest = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestRest = TimeSpan.FromHours(1);

    // A harvest commits many times a second. This is real time and not the catalogue's clock, because it rations work.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        // Release 0.1.0 left triggers in the default group, one of them for a job that no longer exists. Their jobs go with them.
        var scheduler = await schedulers.GetScheduler(cancellationToken);
        await scheduler.UnscheduleJobs(GroupMatcher<TriggerKey>.GroupEquals(TriggerKey.DefaultGroup), cancellationToken);
        runner.Requested += watch.Notify;
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var scheduler = await schedulers.GetScheduler(stoppingToken);
        while (!stoppingToken.IsCancellationRequested)
        {
            var change = watch.NextChange;
            var rest = await TryUpdateAsync(scheduler, stoppingToken);
            await change.WaitAsync(rest, clock, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Task.Delay(Pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>How long the triggers can be left alone, unless the catalogue changes.</returns>
    private async Task<TimeSpan> TryUpdateAsync(IScheduler scheduler, CancellationToken cancellation)
    {
        try
        {
            await UpdateAsync(scheduler, cancellation);
            var untilDue = (await due.FirstTimeAsync(cancellation) ?? DateTime.MaxValue) - clock.GetUtcNow().UtcDateTime;
            return TimeSpan.FromTicks(Math.Clamp(untilDue.Ticks, ShortestRest.Ticks, LongestRest.Ticks));
        }
        catch (Exception failure)
        {
            // /health reports a database that is away; the log need not say so again and again.
            var isExpected = cancellation.IsCancellationRequested || StoreFault.Of(failure) is not null;
            var level = isExpected ? LogLevel.Debug : LogLevel.Warning;
            log.Log(level, "The schedule could not be read: {Reason}", failure.GetBaseException().Message);
            return ShortestRest;
        }
    }

    private async Task UpdateAsync(IScheduler scheduler, CancellationToken cancellation)
    {
        var query = new TriggerQuery { Group = GroupMatcher<TriggerKey>.GroupEquals(Group), Take = int.MaxValue };
        var triggers = (await scheduler.QueryTriggers(query, cancellation)).Items.ToDictionary(trigger => trigger.Key);
        foreach (var source in await due.TimesAsync(cancellation))
        {
            var key = new TriggerKey(source.SourceId.ToString(CultureInfo.InvariantCulture), Group);
            var at = new DateTimeOffset(source.At.Ticks, TimeSpan.Zero);
            if (!triggers.Remove(key, out var trigger) || !IsSetFor(trigger, at))
            {
                await SetAsync(scheduler, key, at, cancellation);
            }
        }

        // One that has fired goes by itself when its job ends.
        foreach (var unwanted in triggers.Values.Where(trigger => trigger.StartTimeUtc > clock.GetUtcNow()))
        {
            await scheduler.UnscheduleJob(unwanted.Key, cancellation);
        }
    }

    private bool IsSetFor(TriggerHeader trigger, DateTimeOffset at)
    {
        var now = clock.GetUtcNow();
        var isUnderWay = at <= now && trigger.StartTimeUtc <= now;
        var isOnTime = (trigger.StartTimeUtc - at).Duration() < TimeSpan.FromSeconds(1);
        return trigger.State != TriggerState.Error && (isUnderWay || isOnTime);
    }

    private static async Task SetAsync(IScheduler scheduler, TriggerKey key, DateTimeOffset at, CancellationToken cancellation)
    {
        var job = JobBuilder.Create<HarvestJob>().WithIdentity(key.Name, Group).Build();
        var trigger = TriggerBuilder.Create().WithIdentity(key).StartAt(at)
            .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires))
            .Build();
        await scheduler.ScheduleJob(job, trigger, ScheduleJobOptions.Replacing, cancellation);
    }
}
