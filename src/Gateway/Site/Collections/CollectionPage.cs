using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

internal sealed class CollectionPage(WorkLists lists, ConnectionReader relations) : AgentOrCollectionPage(relations)
{
    public override string OwnListOfWorks => "/Site/Collections/_Members.cshtml";

    public override string? Describe(List<PlacedEntity> mentions) =>
        Phrases.Join("; ", mentions.Select(mention => mention.Parent!.Breadcrumb).Distinct());

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (await lists.ReadAsync(id, Request) is not { } list)
        {
            return NotFound();
        }

        await ShowAsync(list, []);
        return Page();
    }
}
