using Filmgate.Catalogue;
using Filmgate.Harvester;
using Quartz;

namespace Filmgate.Gateway;

/// <summary>Looks every second for sources that are due, and gives each a job of its own, so that a slow one holds up no other.</summary>
[DisallowConcurrentExecution]
internal sealed class FindDueJob(DueHarvests due, ILogger<FindDueJob> log) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        try
        {
            foreach (var name in await due.FindAsync(cancellationToken))
            {
                // A job without a trigger is dropped, so one that exists is waiting or running.
                var key = new JobKey(name, "harvest");
                if (!await context.Scheduler.Exists(key, cancellationToken))
                {
                    var job = JobBuilder.Create<HarvestJob>().WithIdentity(key).Build();
                    await context.Scheduler.ScheduleJob(
                        job, TriggerBuilder.Create().StartNow().Build(), cancellationToken: cancellationToken);
                }
            }
        }
        catch (Exception failure) when (cancellationToken.IsCancellationRequested || StoreFault.Of(failure) is not null)
        {
            // /health reports a database that is away; the log need not say so every second.
            log.LogDebug("The schedule could not be read: {Reason}", failure.GetBaseException().Message);
        }
    }
}

internal sealed class HarvestJob(DueHarvests due, ILogger<HarvestJob> log) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        var name = context.JobDetail.Key.Name;
        try
        {
            if (await due.RunAsync(name, cancellationToken) is { } report)
            {
                var level = report.Status == RunStatus.Complete ? LogLevel.Information : LogLevel.Warning;
                log.Log(level, "Harvest of {Source}: {Summary} {Error}", name, RunSummary.Of(report), report.Error);
            }
        }
        catch (Exception failure)
        {
            var outage = StoreFault.Of(failure);
            var isExpected = cancellationToken.IsCancellationRequested || failure is FilmgateException || outage is not null;
            var reason = outage?.Message ?? failure.GetBaseException().Message;
            log.LogWarning(isExpected ? null : failure, "The harvest of {Source} was cut short, and is still due: {Reason}", name, reason);

            // The source is still due, and while this job lasts it gets no other. So the partner is not asked over and over.
            var pause = TimeSpan.FromSeconds(isExpected ? 10 : 60);
            await Task.Delay(pause, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
