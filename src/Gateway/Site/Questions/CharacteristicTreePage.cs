using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>A merged work laid flat: each entity with its own values, and nothing folded away.</summary>
internal sealed class CharacteristicTreePage(MergedWorks works, PublicEntities entities) : AnswerPage
{
    private readonly Describer describer = new();

    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (await works.FindAsync(id, Cancellation) is not { } work || !await LoadSubjectAsync(entities, id))
        {
            return NotFound();
        }

        Heading = "Full description";
        var all = new PlacedEntity(work.Document.Root, null, work.Id).AndDescendants.Where(placed => placed.NearestShown == placed);
        var shown = all.Where(placed => placed.Entity.Kind is not EntityKind.Agent);
        var page = await ReadPageAsync(slice => Task.FromResult<List<PlacedEntity>?>(slice.Of(shown)));
        Lines = page.ConvertAll(Line);
        return Page();
    }

    private AnswerLine Line(PlacedEntity placed)
    {
        var entity = placed.Entity;
        var relations = entity.All(EntityKind.Relation).Select(relation => RelationNames.Of(relation.Type, backwards: false)).Distinct();
        var facts = describer.Facts(entity).Concat(describer.Credits(placed)).Select(fact => new FactValue($"{fact.Label}: {fact.Text}"));
        var related = relations.Select(label => new FactValue($"{label}…") { Href = $"~/works/{placed.WorkId}#related" });
        var name = Describer.Link(placed) with { Remark = placed.Parent?.Breadcrumb };
        return new AnswerLine(entity.KindLabel(), name, [.. facts, .. related]);
    }
}
