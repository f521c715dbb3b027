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

    public int Total { get; private set; }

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
        Total = showsAll ? Records.Count : await rows.CountAsync(Aborted);
    }
}
