using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <param name="Version">The source's latest change when it was measured.</param>
internal sealed record MeasuredQuality(long Version, QualityReport Report, List<ProfileFit> Fits);

/// <summary>Measuring reads every record, so it runs as a job and its result is kept until the source changes.</summary>
internal sealed class QualityPage(
    SourceQuality quality, CrosswalkSet crosswalks, ProfileSet profiles, StaffRecords records, CatalogueStore store, Jobs jobs,
    KeptAnswers answers) : OneSourcePage
{
    /// <summary>The loss report is made for all formats at once, on this many records.</summary>
    public const int Sample = 500;

    public Job Job { get; private set; } = null!;

    public MeasuredQuality? Measurement => Job.IsRunning ? null : Job.Result as MeasuredQuality;

    public string NameOf(string prefix) => crosswalks.Find(prefix)?.Name ?? prefix;

    public async Task<IActionResult> OnGetAsync(bool again)
    {
        await using var db = store.Staff();
        var sequences = db.Set<RecordRow>().Where(row => row.SourceId == SourceId).Select(row => (long?)row.Version);
        var version = await answers.NumberAsync($"last change of {SourceId}", async () => await sequences.MaxAsync(Aborted) ?? 0, Aborted);
        var name = $"quality {SourceId}";
        if (!again && jobs.Find(name) is { } kept && !IsStale(kept, version))
        {
            Job = kept;
            return Page();
        }

        Job = await jobs.RunAsync(name, async (_, stopping) => await MeasureAsync(version, stopping));
        return again ? GoTo($"{Home}/quality") : Page();
    }

    /// <summary>During a harvest every result is out of date by the time it is ready, and measuring again would never end.</summary>
    private bool IsStale(Job job, long version) =>
        job.Result is MeasuredQuality old && old.Version != version && !SourceHealth.IsBusy(Source);

    private async Task<MeasuredQuality> MeasureAsync(long version, CancellationToken stopping) => new(
        version,
        await quality.MeasureAsync(Source.Name, [], Sample, stopping),
        await ProfileFit.MeasureAsync(profiles.All, records.AllAsync(SourceId, stopping)));
}
