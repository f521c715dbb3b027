using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

internal sealed class RelatedWorksPage(CatalogueStore store, PublicEntities entities) : AnswerPage
{
    public async Task<IActionResult> OnGetAsync([FromRoute] long id)
    {
        if (!await LoadSubjectAsync(entities, id))
        {
            return NotFound();
        }

        Heading = "Related works";
        await using var db = store.Public();
        var related = await ReadPageAsync(slice => new WorkGraph(db).RelatedWorksAsync(id, slice, Cancellation));
        Lines = [.. related.GroupBy(work => work.WorkId).Select(Line)];
        return Page();
    }

    private static AnswerLine Line(IGrouping<long, RelatedWork> relations)
    {
        var work = relations.First();
        var readings = relations.Select(Reading).Distinct().Select(text => new FactValue(text));
        return new AnswerLine(When(work.Year), WorkLink(work.WorkId, work.Title), [.. readings]);
    }

    private static string Reading(RelatedWork relation)
    {
        var label = RelationNames.Of(relation.Relation, backwards: relation.Direction == "incoming");
        var name = label is RelationNames.LinkedFrom ? $" (“{relation.Relation}”)" : "";
        var level = relation.Level == "work" ? "this work" : $"its {relation.Level}";
        return $"{label}{name}: {level}";
    }
}
