using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class SavedMappingsPage(SavedMappings saved) : AdminPage
{
    public SavedMappings Saved => saved;

    public Task<IActionResult> OnPostAsync(string? name) => ChangeAsync(
        () => saved.RemoveAsync(name ?? "", Aborted),
        "import/mappings",
        $"The mapping {name} is removed. The records that were imported by it stay.");
}
