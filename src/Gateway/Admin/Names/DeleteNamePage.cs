using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class DeleteNamePage : OneNamePage
{
    public async Task<IActionResult> OnPostAsync(long version) =>
        await TryAsync(WholeForm, () => Editor.DeleteAsync(Id, version, Actor, Aborted))
            ? Done(List.Path[1..], $"{Name} was deleted.")
            : Page();
}
