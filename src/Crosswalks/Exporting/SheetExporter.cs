using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Crosswalks;

/// <param name="Format">csv, tsv or xlsx.</param>
/// <param name="Source">The name of the one source to export, or null for all.</param>
internal sealed record SheetRequest(string Format, string? Profile, string? Source, bool IncludePrivate, string SiteUrl);

/// <summary>Exports the catalogue as a spreadsheet.</summary>
internal sealed class SheetExporter(ProfileSet profiles, SourceIdLookup findSource, CatalogueStore store, StaffRecords records)
{
    public static bool Writes(string format) => format is "csv" or "tsv" or "xlsx";

    /// <summary>Lays out the records, ready to be written. The caller disposes of the result.</summary>
    /// <exception cref="FilmgateException">The profile or the source is unknown.</exception>
    public async Task<SheetExport> GatherAsync(SheetRequest request, CancellationToken cancellation)
    {
        var export = new SheetExport(profiles.Get(request.Profile ?? Profile.General), profiles.Values);
        try
        {
            await foreach (var record in await ChosenAsync(request.Source, cancellation))
            {
                Add(export, record, request.IncludePrivate, request.SiteUrl);
            }

            return export;
        }
        catch
        {
            export.Dispose();
            throw;
        }
    }

    public static void Write(SheetExport export, ProfileTable table, string format, Stream output)
    {
        if (format is "xlsx")
        {
            export.WriteWorkbook(output);
        }
        else
        {
            export.WriteDelimited(table, output, format is "tsv" ? "\t" : ",");
        }
    }

    public static void WriteFolder(SheetExport export, Profile profile, string format, string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var table in profile.Tables)
        {
            using var file = new OutputFile(Path.Combine(folder, $"{table.Name.ToLowerInvariant().Replace(' ', '-')}.{format}"));
            Write(export, table, format, file.Stream);
            file.Complete();
        }
    }

    private void Add(SheetExport export, RecordRow record, bool withPrivate, string siteUrl)
    {
        if (!withPrivate && !record.IsPublic)
        {
            return;
        }

        var xml = withPrivate ? record.Content.Document : record.Content.PublicDocument ?? record.Content.Document;
        var showsName = withPrivate
            || record.Content.Origin is not null
            || Privacy.ShowsName(record.Identifier, CatalogueXml.ReadStored(record.Content.Document));
        var name = showsName ? record.Identifier : ExportMark.Handle(store.CatalogueId, record.Id);
        var document = CatalogueXml.ReadStored(FileAddresses.Absolute(xml, siteUrl));
        export.Add(record.Source.Name, name, document, ExportMark.Of(store.CatalogueId, record.Id, xml, !withPrivate));
    }

    // The archive's own records come first, so that they keep their identifiers where a partner uses the same.
    private async Task<IAsyncEnumerable<RecordRow>> ChosenAsync(string? source, CancellationToken cancellation)
    {
        if (source is not null)
        {
            return records.AllAsync(await findSource(source, cancellation), cancellation);
        }

        await using var db = store.Staff();
        var local = await db.Set<SourceRow>().Where(row => row.Name == SourceRow.Local)
            .Select(row => row.Id).SingleOrDefaultAsync(cancellation);
        var others = records.AllAsync(sourceId: null, cancellation).Where(record => record.SourceId != local);
        return records.AllAsync(local, cancellation).Concat(others);
    }
}
