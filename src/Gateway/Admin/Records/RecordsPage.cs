using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>The records of all sources, newest first, the unpublished and the deleted among them.</summary>
internal sealed class RecordsPage(CatalogueStore store, WorkSearch search) : AdminPage
{
    public static readonly Choice[] States =
        [new("", "Any but deleted"), new("published", "Published"), new("unpublished", "Not published"), new("deleted", "Deleted")];

    private const int MostFromIndex = 1000;

    [FromQuery]
    public string? Q { get; set; }

    [FromQuery]
    public int? Source { get; set; }

    [FromQuery]
    public string? State { get; set; }

    public List<Choice> Sources { get; private set; } = [];

    public List<RecordRow> Records { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        var sources = await db.Set<SourceRow>().OrderBy(row => row.Name).ToListAsync(Aborted);
        Sources = [new("", "All"), .. sources.Select(source => new Choice($"{source.Id}", source.Name))];

        var before = Paging.From(Request) ?? long.MaxValue;
        var rows = db.Set<RecordRow>().Where(row => row.Id < before && (Source == null || row.SourceId == Source));
        rows = State switch
        {
            "published" => rows.Where(row => row.IsPublic),
            "unpublished" => rows.Where(row => !row.IsPublic && !row.IsDeleted),
            "deleted" => rows.Where(row => row.IsDeleted),
            _ => rows.Where(row => !row.IsDeleted),
        };
        if (!string.IsNullOrWhiteSpace(Q))
        {
            rows = await MatchingAsync(db, rows, Q.Trim());
        }

        Records = await rows.OrderByDescending(row => row.Id).Take(Paging.Size + 1)
            .Include(row => row.Source).Include(row => row.Content).ToListAsync(Aborted);
        Paging = Paging.Trim(Records, record => record.Id);
    }

    /// <summary>The index forgives accents and word order but holds only what is public, so the tables are asked too.</summary>
    private async Task<IQueryable<RecordRow>> MatchingAsync(CatalogueContext db, IQueryable<RecordRow> rows, string text)
    {
        List<long> indexed;
        try
        {
            indexed = await search.WorkIdsAsync(text, MostFromIndex, Aborted) ?? [];
        }
        catch (FilmgateException)
        {
            indexed = [];
        }

        var titled = db.Set<TitleRow>().Containing(row => row.Text, text).Select(row => row.RecordId);
        var coded = db.Set<IdentifierRow>().Containing(row => row.Text, text).Select(row => row.RecordId);
        return rows.Where(row => indexed.Contains(row.Id) || row.Identifier == text || titled.Contains(row.Id) || coded.Contains(row.Id));
    }
}
