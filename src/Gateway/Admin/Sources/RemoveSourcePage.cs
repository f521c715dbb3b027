using Filmgate.Catalogue;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class RemoveSourcePage(SourceEditor editor, Jobs jobs) : OneSourcePage
{
    [BindProperty]
    public bool KeepRecords { get; set; }

    public async Task<IActionResult> OnPostAsync(string? name)
    {
        Require(name?.Trim() == Source.Name, nameof(name), $"Type {Source.Name} to remove this source.");
        var jobName = SourcePage.JobName(SourceId);
        var isBusy = SourceHealth.IsBusy(Source) || jobs.Find(jobName) is { IsRunning: true };
        Require(!isBusy, WholeForm, "A run is under way. Cancel it, or wait until it has ended.");
        if (!ModelState.IsValid)
        {
            return Page();
        }

        // The job may outlast the request, and with it the caller's name.
        var actor = Actor;
        var job = await jobs.RunAsync(
            jobName, async (_, stopping) => await editor.RemoveAsRunAsync(Source.Name, KeepRecords, actor, stopping));
        if (job.Error is not null)
        {
            return GoTo(Home);
        }

        if (job.Result is not RunRow removal)
        {
            return Done("runs", $"{Source.Name} is being removed. Open the run to follow it.");
        }

        var outcome = KeepRecords ? "is no longer harvested" : $"was removed, with {Phrases.Count(removal.Deleted, "record")}";
        return Done($"runs/{removal.Id}", $"{Source.Name} {outcome}.");
    }
}
