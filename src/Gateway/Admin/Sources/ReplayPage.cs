using Filmgate.Harvester;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class ReplayPage(Replayer replayer, Jobs jobs) : OneSourcePage
{
    public async Task<IActionResult> OnPostAsync(bool onlyRejected)
    {
        var watcher = new RunWatcher { Actor = Actor };
        await jobs.RunAsync(
            SourcePage.JobName(SourceId), async (_, stopping) => await replayer.ReplayAsync(Source.Name, onlyRejected, watcher, stopping));
        return GoTo(Home);
    }
}
