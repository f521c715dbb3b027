using Filmgate.Crosswalks;

namespace Filmgate.Gateway.Admin;

/// <summary>Rows of gaps, each with the ways to its records.</summary>
internal sealed record GapTable(ReadinessPage Page, string Label, List<(Gap Gap, long Records)> Gaps);

/// <summary>The first visit to a large feed shows progress while its records are judged. Later ones judge only what has changed.</summary>
internal sealed class ReadinessPage(FeedReadiness readiness) : OneFeedPage
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public ReadinessReport? Report { get; private set; }

    public (long Done, long? Total) Progress { get; private set; }

    public async Task OnGetAsync()
    {
        Report = await readiness.MeasureAsync(Repository, Patience, Aborted);
        if (Report is null)
        {
            Progress = await readiness.ProgressAsync(Repository, Aborted);
        }
    }

    public string ListOf(Gap gap) => Url.Content($"~/admin/records{Selection(gap)}");

    public string BulkEditOf(Gap gap) => Url.Content($"~/admin/records/bulk{NeedLinks.ToFill(gap.Need, Selection(gap))}");

    private QueryString Selection(Gap gap) => QueryString.Create("feed", Feed.Name).Add("gap", gap.Key);
}
