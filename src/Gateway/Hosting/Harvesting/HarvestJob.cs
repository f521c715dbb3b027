using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Harvester;
using Quartz;

namespace Filmgate.Gateway;

/// <summary>Harvests the source whose id is the job's name, if that is still due. So a trigger that fires twice does no harm.</summary>
internal sealed class HarvestJob(DueHarvests due, CatalogueWatch watch, ILogger<HarvestJob> log) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        var sourceId = int.Parse(context.JobDetail.Key.Name, CultureInfo.InvariantCulture);
        var name = $"source {sourceId}";
        try
        {
            if ((await due.TimesAsync(cancellationToken)).Find(time => time.SourceId == sourceId) is not { } source)
            {
                return;
            }

            name = source.Name;
            if (await due.RunAsync(name, cancellationToken) is { } report)
            {
                var level = report.Status == RunStatus.Complete ? LogLevel.Information : LogLevel.Warning;
                log.Log(level, "Harvest of {Source}: {Summary} {Error}", name, RunSummary.Of(report), report.Error ?? "");
                watch.Notify();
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
