using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <param name="Source">The name of the one source to export, or null for all.</param>
/// <param name="IncludePrivate">Null leaves it to the format: one that marks what is private gets it, and any other does not.</param>
/// <param name="Profile">Only the records that meet this profile.</param>
internal sealed record ExportRequest(string Prefix, string SiteUrl, string? Source, bool? IncludePrivate, string? Profile = null)
{
    /// <inheritdoc cref="RecordListWriter.FileName"/>
    public string? FileName { get; init; }
}

/// <param name="Failed">How many records the format's stylesheet failed on.</param>
/// <param name="Lacking">For each need of the format, how many records were left out for want of it.</param>
internal sealed record ExportResult(int Records, bool HasPrivate, int Failed, int NotOffered, IReadOnlyDictionary<Need, int> Lacking);

/// <summary>Streams the catalogue as one file.</summary>
internal sealed class Exporter(
    CrosswalkSet crosswalks, ProfileSet profiles, SourceIdLookup findSource, CatalogueStore store, PublicRecords published,
    StaffRecords whole)
{
    private const int BytesPerWrite = 64 * 1024;

    /// <summary>The output is only written to asynchronously, so it may be the body of a response.</summary>
    /// <param name="leftOut">Is told of each record that is left out, and why.</param>
    /// <exception cref="FilmgateException">Before anything is written: the format or the source is unknown.</exception>
    public async Task<ExportResult> ExportAsync(
        ExportRequest request, Stream output, Action<string> leftOut, CancellationToken cancellation)
    {
        var format = crosswalks.Writer(request.Prefix);
        var sourceId = request.Source is null ? (int?)null : await findSource(request.Source, cancellation);
        var withPrivate = request.IncludePrivate ?? format.KeepsPrivate;
        var profile = request.Profile is null ? null : profiles.Get(request.Profile);
        var failed = 0;
        var notOffered = 0;
        var lacking = new Dictionary<Need, int>();
        using var buffer = new MemoryStream();
        using var list = new RecordListWriter(buffer, format, request.SiteUrl, alwaysList: true) { FileName = request.FileName };
        await foreach (var (id, xml, origin) in DocumentsAsync(sourceId, withPrivate, cancellation))
        {
            try
            {
                var hasPlace = format.DescribesAgents || IsWork(xml);
                if (hasPlace && (profile is null || profile.IsMetBy(CatalogueXml.ReadStored(xml))))
                {
                    var mark = ExportMark.Of(store.CatalogueId, id, xml, isPublic: !withPrivate);
                    var written = format.ForOrigins([origin]).Write(xml, request.SiteUrl);
                    list.Add(Marked(written, format, mark with { SiteUrl = request.SiteUrl }));
                }
            }
            catch (UnmetNeedsException unmet)
            {
                notOffered++;
                foreach (var need in unmet.Needs)
                {
                    lacking[need] = lacking.GetValueOrDefault(need) + 1;
                }

                leftOut($"Record {id}: {unmet.About(CatalogueXml.ReadStored(xml).Root)}");
            }
            catch (FilmgateException error)
            {
                failed++;
                leftOut($"Record {id}: {error.Message}");
            }

            if (buffer.Length >= BytesPerWrite)
            {
                await DrainAsync(buffer, output, cancellation);
            }
        }

        list.Finish();
        await DrainAsync(buffer, output, cancellation);
        await output.FlushAsync(cancellation);
        return new ExportResult(list.Count, withPrivate, failed, notOffered, lacking);
    }

    /// <summary>A format that cannot be read never comes back.</summary>
    private static byte[] Marked(byte[] record, Crosswalk format, ExportMark mark) =>
        format.CanRead ? (mark with { Prefix = format.Prefix }).PutIn(record) : record;

    private static bool IsWork(byte[] catalogueXml) => catalogueXml.AsSpan(catalogueXml.IndexOf((byte)'>')).StartsWith("><work"u8);

    private static async Task DrainAsync(MemoryStream buffer, Stream output, CancellationToken cancellation)
    {
        await output.WriteAsync(buffer.GetBuffer().AsMemory(0, (int)buffer.Length), cancellation);
        buffer.SetLength(0);
    }

    private IAsyncEnumerable<(long Id, byte[] Xml, string? Origin)> DocumentsAsync(
        int? sourceId, bool withPrivate, CancellationToken cancellation)
    {
        if (withPrivate)
        {
            return whole.AllAsync(sourceId, cancellation).Select(row => (row.Id, row.Content.Document, row.Content.Origin));
        }

        return published.AllAsync(sourceId, cancellation).Select(record => (record.Id, record.Xml, record.OriginJson));
    }
}
