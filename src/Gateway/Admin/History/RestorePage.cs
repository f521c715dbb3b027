using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Takes the button of a version's page, which readers may see too.</summary>
[Authorize(Roles.Editor)]
internal sealed class RestorePage(RecordHistory history) : OneRecordPage
{
    [FromRoute]
    public long Version { get; set; }

    public Task<IActionResult> OnPostAsync(long expected) =>
        ChangeAsync(() => history.RestoreAsync(RecordId, Version, expected, Actor, Aborted), Home, "The version was brought back.");
}
