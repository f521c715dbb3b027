using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway;

/// <summary>The original versions of the works that have a title, or of one work, whose original may be called something else.</summary>
internal sealed class OriginalVersionsPage(CatalogueStore store, PublicEntities entities, CatalogueQuestions questions) : AnswerPage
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
        if (workId is not null)
        {
            return slice.Of(await new WorkGraph(db).OriginalsOfAsync(workId.Value, Cancellation));
        }

        return slice.Of(await questions.OriginalVersionsAsync(db, Title!.Trim(), Cancellation));
    }
}
