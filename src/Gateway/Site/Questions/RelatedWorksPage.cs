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

        Heading = Say.Text("Related works");
        await using var db = store.Public();
        var related = await ReadPageAsync(slice => new WorkGraph(db).RelatedWorksAsync(id, slice, Cancellation));
        var names = await ShownNamesAsync(entities, related.Select(work => work.WorkId));
        var lines = related.Select(work => Line(work with { Title = names.GetValueOrDefault(work.WorkId, work.Title) }));
        Lines = [.. lines.DistinctBy(line => (line.Margin, line.What.Href, line.What.Remark))];
        return Page();
    }

    private static AnswerLine Line(RelatedWork work)
    {
        var label = RelationNames.Of(work.Relation, backwards: work.Direction == "incoming");
        var unknownName = label is RelationNames.LinkedFrom ? Say.Text("“{0}”", work.Relation) : null;
        var remark = Phrases.Join(" · ", When(work.Year), Level(work.Level), unknownName);
        return new AnswerLine(Say.Term("relation", label), WorkLink(work.WorkId, work.Title) with { Remark = remark });
    }

    private static string? Level(string level) => level switch
    {
        "work" => null,
        "variant" => Say.Text("one of its variants"),
        "manifestation" => Say.Text("one of its manifestations"),
        "item" => Say.Text("one of its items"),
        "event" => Say.Text("one of its events"),
        _ => Say.Text("one of its parts"),
    };
}
