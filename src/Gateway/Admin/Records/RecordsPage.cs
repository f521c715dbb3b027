using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>The records of all sources, newest first, the unpublished and the deleted among them.</summary>
internal sealed class RecordsPage(CatalogueStore store, EntityFinder finder) : AdminPage
{
    public RecordFilter Filter => new(Request.Query);

    public RecordSelection Selection { get; private set; } = new();

    public List<Choice> Sources { get; private set; } = [];

    public List<Choice> Fields { get; private set; } = [];

    /// <summary>The agent or collection that the records must name.</summary>
    public string? Named { get; private set; }

    public List<RecordRow> Records { get; private set; } = [];

    /// <summary>Null if there are more than <see cref="Tallies.Many"/>, and no tally says how many.</summary>
    public int? Total { get; private set; }

    public bool OffersBulkEdit => MayEdit && Selection.Standing is not RecordStanding.Deleted;

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        var sources = await db.Set<SourceRow>().OrderBy(row => row.Name).ToListAsync(Aborted);
        Sources = [new("", "All"), .. sources.Select(source => new Choice($"{source.Id}", source.Name))];
        Fields = [new("", "Any field"), .. await FieldChoices.AllAsync(db, Filter["field"], Aborted)];
        if (!await TryAsync(WholeForm, async () => Selection = await Filter.ReadAsync(HttpContext.RequestServices, Aborted)))
        {
            Response.StatusCode = StatusCodes.Status400BadRequest;
            return;
        }

        if (Selection.Naming is { } id)
        {
            Named = (await finder.LocateAsync([id], Aborted)).GetValueOrDefault(id)?.Name ?? $"number {id}";
        }

        var before = Paging.From(Request) ?? long.MaxValue;
        var rows = Selection.In(db);
        Records = await rows.Where(row => row.Id < before).OrderByDescending(row => row.Id).Take(Paging.Size + 1)
            .Include(row => row.Source).Include(row => row.Content).ToListAsync(Aborted);
        Paging = Paging.Trim(Records, record => record.Id);
        var showsAll = Paging.Next is null && before == long.MaxValue;
        Total = showsAll ? Records.Count : await CountAsync(db, rows);
    }

    private async Task<int?> CountAsync(CatalogueContext db, IQueryable<RecordRow> rows)
    {
        if (Selection.Ids.Count == 0 && Filter.Conditions.TrueForAll(condition => condition.Key is "source"))
        {
            return await db.RecordCountAsync(Selection.SourceId, Aborted);
        }

        var count = await rows.OrderByDescending(row => row.Id).Take(Tallies.Many + 1).CountAsync(Aborted);
        return count > Tallies.Many ? null : count;
    }
}
