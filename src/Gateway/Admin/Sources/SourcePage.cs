using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

internal sealed class SourcePage(Jobs jobs, SourceList sources) : OneSourcePage
{
    /// <summary>A replay or removal that was started here, unless a later run has taken its place.</summary>
    public Job? Job { get; private set; }

    /// <summary>Null during a run, when the page is asked for again and again and the figures do not hold still.</summary>
    public Census? Census { get; private set; }

    public static string JobName(int sourceId) => $"source {sourceId}";

    public async Task OnGetAsync()
    {
        Census = SourceHealth.IsBusy(Source) ? null : await sources.CensusAsync(SourceId, Aborted);
        Job = jobs.Find(JobName(SourceId));
        if (Job is { IsRunning: false } && Source.LastRun?.StartedAt > Job.StartedAt)
        {
            Job = null;
        }
    }
}
