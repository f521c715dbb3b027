using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Where a source has changed what staff had changed too, oldest record first.</summary>
internal sealed class ConflictsPage(ConflictList conflicts) : AdminPage
{
    private const int RecordsOnPage = 20;

    [FromQuery]
    public int? Source { get; set; }

    public int Total { get; private set; }

    public List<DivergenceTable> Records { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync()
    {
        var from = Paging.From(Request);
        var records = await conflicts.RecordsAsync(Source, from ?? 0, RecordsOnPage + 1, Aborted);
        if (records.Count == 0 && from is not null)
        {
            // The last of this page has been settled, and earlier ones may still wait.
            return LocalRedirect(Paging.Link(Request, from: null));
        }

        Paging = Paging.Trim(records, record => record.Id, RecordsOnPage);
        Records = records.ConvertAll(TableOf);
        Total = await conflicts.CountAsync(Source, Aborted);
        return Page();
    }

    private DivergenceTable TableOf(StoredRecord record) =>
        new(record, Divergences.Of(record.Layers).FindAll(row => row.IsConflict), MayEdit) { ListQuery = $"{Request.QueryString}" };
}
