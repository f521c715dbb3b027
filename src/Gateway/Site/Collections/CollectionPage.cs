using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

internal sealed class CollectionPage(WorkLists lists, ConnectionReader relations) : AgentOrCollectionPage(lists, relations)
{
    public override string? Describe(PlacedEntity mention) => mention.Parent!.Breadcrumb;

    public async Task<IActionResult> OnGetAsync([FromRoute] long id) => await LoadAsync(EntityKind.Collection, id) ? Page() : NotFound();
}
