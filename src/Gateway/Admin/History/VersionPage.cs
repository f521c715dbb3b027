using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class VersionPage(RecordHistory history) : OneRecordPage
{
    [FromRoute]
    public long Version { get; set; }

    public RecordDocument Document { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync()
    {
        Document = (await history.DocumentAsync(RecordId, Version, Aborted))!;
        return Document is null ? NotFound() : Page();
    }
}
