using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The page of one item or unit. <see cref="StepPage"/> builds on it.</summary>
internal class CopyPage : AdminPage
{
    [FromRoute]
    public long Id { get; set; }

    public FoundEntity Copy { get; private set; } = null!;

    /// <summary>The copy and what it descends from, nearest first.</summary>
    public List<Ancestor> Lineage { get; private set; } = [];

    public IEnumerable<Workflow> Workflows => HttpContext.RequestServices.GetRequiredService<WorkflowSet>().All;

    protected override async Task<IActionResult?> PrepareAsync()
    {
        var services = HttpContext.RequestServices;
        var found = await services.GetRequiredService<EntityFinder>().LocateAsync([Id], Aborted);
        if (found.GetValueOrDefault(Id) is not { Kind: EntityKind.Item or EntityKind.Unit, RecordId: not null } copy)
        {
            return NotFound();
        }

        await using var db = services.GetRequiredService<CatalogueStore>().Staff();
        Copy = copy;
        Lineage = await new Genealogy(db).OfAsync(Id, Aborted) ?? [];
        return null;
    }
}
