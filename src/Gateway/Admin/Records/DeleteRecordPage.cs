using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class DeleteRecordPage : OneRecordPage
{
    public Task<IActionResult> OnPostAsync(long version) =>
        ConfirmedAsync(() => Editor.DeleteAsync(RecordId, version, Actor, Aborted), "The record was deleted.");
}
