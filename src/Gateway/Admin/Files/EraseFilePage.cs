using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class EraseFilePage : OneFilePage
{
    public Task<IActionResult> OnPostAsync() =>
        ChangeAsync(() => Files.EraseAsync(RecordId, Name, Actor, Aborted), List, "The file was erased.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } refusal)
        {
            return refusal;
        }

        return Chosen.MayBeErasedOn(this) ? null : Refused(List, "Only an admin, or the editor who uploaded a file, can erase it.");
    }
}
