using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The original versions of the works that have a title, or of one work, whose original may be called something else.</summary>
internal sealed class OriginalVersionsPage(CatalogueStore store, PublicEntities entities) : AnswerPage
{
    [FromQuery]
    public string? Title { get; set; }

    public bool IsAsked => Subject is not null || !string.IsNullOrWhiteSpace(Title);

    public async Task<IActionResult> OnGetAsync([FromQuery(Name = "of")] long? workId)
    {
        if (workId is not null && !await LoadSubjectAsync(entities, workId.Value))
        {
            return NotFound();
        }

        Heading = Say.Text("Original versions");
        if (IsAsked)
        {
            var ids = await ReadPageAsync(slice => OriginalsAsync(workId, slice));
            var works = await entities.RootsAsync(ids, Cancellation);
            Lines = works.ConvertAll(Line);
        }

        return Page();
    }

    private static AnswerLine Line(PlacedEntity work) =>
        new(When(work.Entity.Years()?.From), WorkLink(work.WorkId, work.Entity.ShownName()));

    private async Task<List<long>?> OriginalsAsync(long? workId, Slice slice)
    {
        await using var db = store.Public();
        using var running = await store.BeginQueryAsync(db, Cancellation);
        var graph = new WorkGraph(db);
        if (workId is not null)
        {
            return slice.Of(await graph.OriginalsOfAsync(workId.Value, Cancellation));
        }

        // PostgreSQL refuses a text that holds the character zero, which no title does.
        var title = Title!.Replace('\0', ' ').Trim();
        var ids = graph.OriginalVersions(title).OrderBy(work => work.Id).Select(work => work.Id);
        return await ids.Skip(slice.Skip).Take(slice.Take).ToListAsync(Cancellation);
    }
}
