using Filmgate.Catalogue;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Takes the buttons of a source's page, which readers may see too.</summary>
[Authorize(Roles.Admin)]
internal sealed class ControlPage(HarvestRunner runner) : PartnerPage
{
    public IActionResult OnGet() => GoTo(Home);

    public async Task<IActionResult> OnPostHarvestAsync(bool full)
    {
        await runner.RequestAsync(Source.Name, full ? HarvestMode.Restart : HarvestMode.Incremental, Actor, Aborted);
        return GoTo(Home);
    }

    public async Task<IActionResult> OnPostSweepAsync()
    {
        await runner.RequestAsync(Source.Name, HarvestMode.Sweep, Actor, Aborted);
        return GoTo(Home);
    }

    public async Task<IActionResult> OnPostCancelAsync()
    {
        var wasRunning = await runner.CancelAsync(Source.Name, Aborted);
        return Done(Home, wasRunning ? "The run is stopping. What it has stored is kept." : "The run had already ended.");
    }
}
