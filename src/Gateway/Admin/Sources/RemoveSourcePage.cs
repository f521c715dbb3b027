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
        var job = await jobs.RunAsync(jobName, async (_, stopping) => await editor.RemoveAsync(Source.Name, KeepRecords, actor, stopping));
        if (job.Error is not null)
        {
            return GoTo(Home);
        }

        var outcome = job.Result switch
        {
            int when KeepRecords => "is no longer harvested",
            int deleted => $"was removed, with {Phrases.Count(deleted, "record")}",
            _ => "is being removed. It leaves this list when its last record has gone",
        };
        return Done("sources", $"{Source.Name} {outcome}.");
    }
}
