using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page about a work's uploaded files, with the boxes that describe one.</summary>
internal abstract class FileFormPage : OneRecordPage
{
    [BindProperty]
    public string? Kind { get; set; }

    [BindProperty]
    public string? Caption { get; set; }

    [BindProperty]
    public string? Credit { get; set; }

    [BindProperty]
    public string? Rights { get; set; }

    [BindProperty]
    public bool IsPrivate { get; set; }

    /// <summary>Those that the record has, in its order.</summary>
    public List<FileView> Shown { get; private set; } = [];

    /// <summary>Those that it once had, and that are still kept.</summary>
    public List<FileView> Removed { get; private set; } = [];

    public bool IsOpen => MayEdit && !Record.IsDeleted;

    protected FileEditor Files => HttpContext.RequestServices.GetRequiredService<FileEditor>();

    protected string List => $"{Home}/files";

    protected FileDescription Typed => new() { Kind = Kind, Caption = Caption, Credit = Credit, Rights = Rights, IsPrivate = IsPrivate };

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (await base.PrepareAsync() is not null || Record.Document.Root.Kind is not EntityKind.Work)
        {
            return NotFound();
        }

        var rows = await HttpContext.RequestServices.GetRequiredService<StoredFiles>().OfRecordAsync(RecordId, Aborted);
        Shown = FileView.In(Record.Document).ConvertAll(file => file with { Row = rows.Find(row => row.Name == file.Name) });
        Removed = [.. rows.ExceptBy(Shown.Select(file => file.Name), row => row.Name).Select(RemovedFile)];
        return null;
    }

    private static FileView RemovedFile(FileRow row) => new(row.Address, Link: null) { Row = row };
}
