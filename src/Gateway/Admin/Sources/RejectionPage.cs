using Filmgate.Catalogue;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class RejectionPage(RunHistory history) : OneSourcePage
{
    [FromRoute]
    public long Id { get; set; }

    public RejectionRow Rejection { get; private set; } = null!;

    public IActionResult OnGetDownload() =>
        Rejection.Received is { } bytes ? File(bytes, "application/octet-stream", $"rejected-{Id}.txt") : NotFound();

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await history.RejectionAsync(Id, Aborted) is not { } found || found.SourceId != SourceId)
        {
            return NotFound();
        }

        Rejection = found;
        return await base.PrepareAsync();
    }
}
