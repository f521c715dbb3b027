using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed class SourceCorrectionsPage(CatalogueStore store, ConflictList conflicts, CorrectionSheet sheet) : OneSourcePage
{
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public int Corrected { get; private set; }

    public int Conflicts { get; private set; }

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        Corrected = await new RecordSelection { SourceId = SourceId, Mark = StaffMark.Corrected }.In(db).CountAsync(Aborted);
        Conflicts = await conflicts.CountAsync(SourceId, Aborted);
    }

    /// <summary>Spreadsheets are written synchronously, so they go through a file, which deletes itself when it has been sent.</summary>
    public async Task<IActionResult> OnGetSheetAsync(string? format)
    {
        if (format is not ("xlsx" or "csv"))
        {
            return NotFound();
        }

        var file = Scratch.Open();
        Response.RegisterForDispose(file);
        await sheet.WriteAsync(SourceId, format, file, Aborted);
        file.Position = 0;
        return File(file, format is "csv" ? "text/csv; charset=utf-8" : Workbook, $"corrections-{Source.Name}.{format}");
    }
}
