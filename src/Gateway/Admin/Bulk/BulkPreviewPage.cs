using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Shows what a bulk edit would do, and then the edit at work.</summary>
[Authorize(Roles.Editor)]
internal sealed class BulkPreviewPage(BulkEditor editor, Jobs jobs) : AdminPage
{
    [FromRoute]
    public Guid Id { get; set; }

    public Job Job { get; private set; } = null!;

    /// <summary>Null until the preview is ready.</summary>
    public BulkDraft? Draft { get; private set; }

    public bool IsStarted { get; private set; }

    private string RunJobName => $"bulk edit {Id}";

    public IActionResult OnGet()
    {
        if (Job.Result is RunRow run)
        {
            return Done($"runs/{run.Id}", $"{Phrases.Count(run.Updated, "record was", "records were")} changed.");
        }

        return Page();
    }

    public async Task<IActionResult> OnPostAsync()
    {
        // The job may outlast the request, and with it the caller's name.
        var actor = Actor;
        if (!IsStarted && Draft is { Plan: var plan })
        {
            await jobs.RunAsync(
                RunJobName,
                async (job, stopping) => await editor.RunAsync(plan, actor, row => job.Advance(row.Received, row.Expected), stopping));
        }

        return GoTo($"records/bulk/{Id}");
    }

    protected override Task<IActionResult?> PrepareAsync()
    {
        var started = jobs.Find(RunJobName);
        if ((started ?? jobs.Find(BulkDraft.JobName(Id))) is not { } job)
        {
            const string Gone = "This preview is no longer kept. Choose the records again. If the change was started, it is under Runs.";
            return Task.FromResult<IActionResult?>(Refused("records", Gone));
        }

        Job = job.Snapshot();
        Draft = BulkDraft.Find(jobs, Id);
        IsStarted = started is not null;
        return Task.FromResult<IActionResult?>(null);
    }
}
