using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

internal sealed class SourcePage(Jobs jobs, SourceList sources) : OneSourcePage
{
    /// <summary>A replay or removal that was started here, unless a later run has taken its place.</summary>
    public Job? Job { get; private set; }

    /// <summary>Null during a run, when the page is asked for again and again and the figures do not hold still.</summary>
    public Census? Census { get; private set; }

    /// <summary>Comparing a large source with its partner's list takes seconds, so it waits to be asked for.</summary>
    public bool OffersCensus { get; private set; }

    public static string JobName(int sourceId) => $"source {sourceId}";

    public async Task OnGetAsync(bool compare)
    {
        OffersCensus = Source.Listed > Tallies.Many && !compare;
        Census = SourceHealth.IsBusy(Source) || OffersCensus ? null : await sources.CensusAsync(SourceId, Aborted);
        Job = jobs.Find(JobName(SourceId));
        if (Job is { IsRunning: false } && Source.LastRun?.StartedAt > Job.StartedAt)
        {
            Job = null;
        }
    }
}
