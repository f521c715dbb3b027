using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class DeleteRecordPage : OneRecordPage
{
    public Task<IActionResult> OnPostAsync(long version) =>
        ChangeAsync(() => Editor.DeleteAsync(RecordId, version, Actor, Aborted), Home, "The record was deleted.");
}
