using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Says what taking a run back would do, and then shows the undo at work.</summary>
[Authorize(Roles.Editor)]
internal sealed class UndoPage(RunUndo undo, Jobs jobs, TimeProvider clock) : OneRunPage
{
    /// <summary>A preview that nobody has fetched by then may be out of date.</summary>
    private static readonly TimeSpan Freshness = TimeSpan.FromSeconds(30);

    public Job Job { get; private set; } = null!;

    public bool IsUndoing { get; private set; }

    public UndoPreview? Preview => Job.Result as UndoPreview;

    public async Task<IActionResult> OnGetAsync()
    {
        var started = jobs.Find(UndoJobName(RunId))?.Snapshot();
        if (started is { IsRunning: true })
        {
            Job = started;
            IsUndoing = true;
            return Page();
        }

        // The undo may have ended since the run was read.
        if (started is not null && Run.UndoneBy is null)
        {
            await PrepareAsync();
        }

        if (Run.UndoneBy is { } done)
        {
            return Done($"runs/{done}", $"Run {RunId} has been taken back.");
        }

        if (started?.Error is { } error)
        {
            jobs.Forget(UndoJobName(RunId));
            return Refused(Home, error);
        }

        Job = await PreviewAsync();
        return Page();
    }

    public async Task<IActionResult> OnPostAsync()
    {
        // The job may outlast the request, and with it the caller's name.
        var actor = Actor;
        if (Run.UndoneBy is null)
        {
            await jobs.RunAsync(
                UndoJobName(RunId),
                async (job, stopping) => await undo.UndoAsync(RunId, actor, row => job.Advance(row.Received, row.Expected), stopping));
        }

        return GoTo($"{Home}/undo");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } missing)
        {
            return missing;
        }

        return MayUndo ? null : Refused(Home, "Only an admin can take back a harvest, a replay, a change of rules or a removal.");
    }

    private async Task<Job> PreviewAsync()
    {
        var name = $"preview of undo {RunId}";
        var job = jobs.Find(name);
        if (job is null || job.IsRunning || clock.GetUtcNow().UtcDateTime - job.EndedAt > Freshness)
        {
            job = await jobs.RunAsync(name, async (own, stopping) => await undo.PreviewAsync(RunId, own.Advance, stopping));
        }

        job = job.Snapshot();
        if (!job.IsRunning)
        {
            jobs.Forget(name);
        }

        return job;
    }
}
