namespace Filmgate.Gateway.Admin;

internal sealed class SourcePage(Jobs jobs) : OneSourcePage
{
    /// <summary>A replay or removal that was started here, unless a later run has taken its place.</summary>
    public Job? Job { get; private set; }

    public static string JobName(int sourceId) => $"source {sourceId}";

    public void OnGet()
    {
        Job = jobs.Find(JobName(SourceId));
        if (Job is { IsRunning: false } && Source.LastRun?.StartedAt > Job.StartedAt)
        {
            Job = null;
        }
    }
}
