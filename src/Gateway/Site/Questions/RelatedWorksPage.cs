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
        Lines = [.. related.Select(Line).DistinctBy(line => (line.Margin, line.What.Href, line.What.Remark))];
        return Page();
    }

    private static AnswerLine Line(RelatedWork work)
    {
        var label = RelationNames.Of(work.Relation, backwards: work.Direction == "incoming");
        var unknownName = label is RelationNames.LinkedFrom ? $"“{work.Relation}”" : null;
        var level = work.Level == "work" ? null : $"one of its {work.Level}s";
        var remark = Phrases.Join(" · ", When(work.Year), level, unknownName);
        return new AnswerLine(label, WorkLink(work.WorkId, work.Title) with { Remark = remark });
    }
}
