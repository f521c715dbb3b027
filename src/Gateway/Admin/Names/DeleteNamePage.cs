using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class DeleteNamePage : OneNamePage
{
    public Task<IActionResult> OnPostAsync(long version) =>
        ChangeAsync(() => Editor.DeleteAsync(Id, version, Actor, Aborted), List.Path[1..], $"{Name} was deleted.");
}
