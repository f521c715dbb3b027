using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page under /admin/records/{recordId}.</summary>
internal abstract class OneRecordPage : AdminPage
{
    [FromRoute]
    public long RecordId { get; set; }

    public StoredRecord Record { get; private set; } = null!;

    public string Title => Record.Document.Root.DisplayTitle();

    protected RecordEditor Editor => HttpContext.RequestServices.GetRequiredService<RecordEditor>();

    protected string Home => $"records/{RecordId}";

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Record = (await Editor.LoadAsync(RecordId, Aborted))!;
        return Record is null ? NotFound() : null;
    }
}
