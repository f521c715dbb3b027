using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class DownloadsPage(
    Exporter exporter, SheetExporter sheets, CrosswalkSet crosswalks, ProfileSet profiles, SourceList sources, Identity identity,
    CatalogueStore store) : AdminPage
{
    private const string Workbook = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public IEnumerable<Profile> Profiles => profiles.All;

    public IEnumerable<Choice> Formats =>
    [
        new("xlsx", "Excel workbook"),
        new("csv", "CSV"),
        .. crosswalks.All.Where(format => format.CanWrite).SelectMany(ChoicesOf),
    ];

    public List<Choice> Sources { get; private set; } = [];

    /// <summary>Null in a large catalogue until they are asked for, since counting them reads every record.</summary>
    public List<Omission>? Omissions { get; private set; }

    public IActionResult OnGetTemplate(string? profile) =>
        Profiles.FirstOrDefault(known => known.Name == profile) is { } found
            ? File(TemplateWorkbook.Make(found), Workbook, $"{found.Name}.xlsx")
            : NotFound();

    public async Task<IActionResult> OnGetExportAsync(string? format, string? source, string? profile, bool withPrivate)
    {
        IActionResult? download = null;
        if (Require(Formats.Any(known => known.Value == format), nameof(format), "Choose a format."))
        {
            await TryAsync(WholeForm, async () => download = SheetExporter.Writes(format!)
                ? await SheetAsync(new SheetRequest(format!, profile, source, withPrivate, identity.SiteUrl(Request)))
                : await RecordsAsync(format!, source, withPrivate));
        }

        return download ?? Page();
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Sources = [new("", "All sources"), .. (await sources.AllAsync(Aborted)).Select(source => new Choice(source.Name, source.Name))];
        await using var db = store.Staff();
        if (Request.Query.ContainsKey("count") || await db.RecordCountAsync(sourceId: null, Aborted) <= Tallies.Many)
        {
            Omissions = await Omission.AllAsync(store, Aborted);
        }

        return null;
    }

    private static string Suffix(bool? withPrivate) => withPrivate is true ? "" : "-public";

    /// <summary>A format's second syntax is chosen by its ending after a slash, which no prefix has.</summary>
    private static IEnumerable<Choice> ChoicesOf(Crosswalk format)
    {
        if (format.IsXml)
        {
            yield return new Choice(format.Prefix, $"XML: {format.Name}");
        }

        if (format.Syntax is { } syntax)
        {
            var value = format.IsXml ? $"{format.Prefix}/{syntax.Extensions[0]}" : format.Prefix;
            yield return new Choice(value, $"{syntax.Label}: {format.Name}");
        }
    }

    private async Task<IActionResult> RecordsAsync(string choice, string? source, bool withPrivate)
    {
        var parts = choice.Split('/');
        var format = crosswalks.Get(parts[0]);
        var name = $"catalogue-{format.Prefix}{Suffix(withPrivate)}{parts.ElementAtOrDefault(1) ?? format.FileExtension}";
        var syntax = format.SyntaxOfFile(name);
        var request = new ExportRequest(format.Prefix, identity.SiteUrl(Request), source, withPrivate) { FileName = name };
        Response.ContentType = syntax?.MediaType ?? format.MediaType;
        Response.Headers.ContentDisposition = $"attachment; filename=\"{name}\"";
        try
        {
            var export = await exporter.ExportAsync(request, Response.Body, leftOut: _ => { }, Aborted);
            await Response.WriteAsync(syntax is null ? NoteOf(export) : "", Aborted);
            return new EmptyResult();
        }
        catch (FilmgateException)
        {
            Response.Clear();
            throw;
        }
    }

    /// <summary>A download has no page on which to say so afterwards, so the file does, if it is XML and can hold a comment.</summary>
    private static string NoteOf(ExportResult export)
    {
        List<string> omissions = export.HasPrivate ? [] : ["private values and unpublished records"];
        if (export.Failed > 0)
        {
            omissions.Add($"{Phrases.Count(export.Failed, "record")} that this format failed on");
        }

        omissions.AddRange(export.Lacking.Select(lack => $"{Phrases.Count(lack.Value, "record")} without {lack.Key.Words}"));

        // Two hyphens would end the comment.
        return string.Concat(omissions.Select(omission => $"<!-- Left out: {omission.Replace('-', '‐')}. -->\n"));
    }

    /// <summary>Spreadsheets are written synchronously, so they go through a file, which deletes itself when it has been sent.</summary>
    private async Task<IActionResult> SheetAsync(SheetRequest request)
    {
        var profile = profiles.Get(request.Profile ?? Profile.General);
        if (request.Format is "csv" && profile.Tables.Count > 1)
        {
            throw new FilmgateException(
                $"{profile.Title} has several tables, which do not fit in one CSV file. Choose the Excel workbook.");
        }

        using var export = await sheets.GatherAsync(request, Aborted);
        var file = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
        Response.RegisterForDispose(file);
        SheetExporter.Write(export, profile.Tables[0], request.Format, file);
        file.Position = 0;
        var unfit = export.LeftOut > 0 ? $"-without-{export.LeftOut}-records" : "";
        var name = $"catalogue{unfit}{Suffix(request.IncludePrivate)}.{request.Format}";
        return File(file, request.Format is "csv" ? "text/csv; charset=utf-8" : Workbook, name);
    }
}
