using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page under /admin/records/{recordId}/files/{name}.</summary>
[Authorize(Roles.Editor)]
internal abstract class OneFilePage : FileFormPage
{
    [FromRoute]
    public string Name { get; set; } = "";

    public FileView Chosen { get; private set; } = null!;

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } refusal)
        {
            return refusal;
        }

        Chosen = Shown.Concat(Removed).FirstOrDefault(file => file.Name == Name)!;
        return Chosen is null ? NotFound() : null;
    }
}
