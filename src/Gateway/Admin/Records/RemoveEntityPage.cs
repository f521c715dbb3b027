using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class RemoveEntityPage : OneRecordPage
{
    [FromRoute]
    public long EntityId { get; set; }

    public Entity Entity { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync(long version) => ChangeAsync(
        () => Editor.ChangeAsync(RecordId, version, document => document.Remove(EntityId), Actor, Aborted),
        Home,
        $"The {FormLayout.Noun(Entity.Kind)} was removed.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is { } missing)
        {
            return missing;
        }

        Entity = Record.Document.Own(EntityId)!;
        return Entity is null || Entity == Record.Document.Root ? GoTo(Home) : null;
    }
}
