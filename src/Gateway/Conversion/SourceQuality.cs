using System.IO.Hashing;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <param name="Completeness">For each field, the works that have it.</param>
/// <param name="Unparsed">The most frequent values that are doubtful or in no vocabulary.</param>
/// <param name="Loss">By format: what of the source's own records does not reach it.</param>
internal sealed record QualityReport(
    string Source,
    long Works,
    IReadOnlyList<FieldCompleteness> Completeness,
    IReadOnlyList<UnparsedValue> Unparsed,
    IReadOnlyDictionary<string, LossTotals> Loss);

/// <summary>How complete a source's records are, and what each format loses of them.</summary>
internal sealed class SourceQuality(CrosswalkSet crosswalks, SourceList sources, StaffRecords records)
{
    public const int UsualSample = 2000;

    private const int MostUnparsed = 200;

    /// <param name="prefixes">The formats to measure; none means all that can be written.</param>
    /// <param name="sample">How many records, from the first, to measure loss on. Completeness is counted over all.</param>
    /// <exception cref="FilmgateException">The source or a format is unknown.</exception>
    public async Task<QualityReport> MeasureAsync(
        string source, IReadOnlyCollection<string> prefixes, int sample, CancellationToken cancellation)
    {
        var formats = prefixes.Count > 0 ? prefixes.Distinct().Select(crosswalks.Writer) : crosswalks.All.Where(format => format.CanWrite);
        var losses = formats.ToDictionary(format => format, _ => new LossTotals());
        var completeness = new Completeness(crosswalks.Values);

        // An original that describes several works is stored with each of them.
        var measured = new HashSet<ulong>();
        await foreach (var row in records.AllAsync(await sources.IdAsync(source, cancellation), cancellation))
        {
            var document = CatalogueXml.ReadStored(row.Content.Document);
            completeness.Add(document);
            if (measured.Count < sample && AsReceived(row, document) is var (original, documents)
                && measured.Add(XxHash3.HashToUInt64(original.Xml)))
            {
                var xmls = documents.Select(CatalogueXml.Write).ToList();
                foreach (var (format, totals) in losses)
                {
                    totals.Add(new RecordLoss(original, documents, Written(format, xmls)));
                }
            }
        }

        return new QualityReport(
            source,
            completeness.Works,
            completeness.Fields,
            [.. completeness.Unparsed.Take(MostUnparsed)],
            losses.ToDictionary(loss => loss.Key.Prefix, loss => loss.Value));
    }

    /// <summary>A record on which a stylesheet fails loses everything.</summary>
    private static List<byte[]> Written(Crosswalk format, List<byte[]> xmls)
    {
        try
        {
            return [.. xmls.Select(xml => format.Write(xml, siteUrl: ""))];
        }
        catch (FilmgateException)
        {
            return [];
        }
    }

    /// <summary>
    /// The original and what today's crosswalk reads from it. Where there is no such XML, what was typed into the record stands in.
    /// </summary>
    private (SplitRecord Original, IReadOnlyList<RecordDocument> Documents) AsReceived(RecordRow row, RecordDocument stored)
    {
        var read = crosswalks.Find(row.Prefix) is { Prefix: not CrosswalkSet.CataloguePrefix } format
            ? ReadRecord.Of(new FileRecord(row.Content.Original, format, 0), 0)
            : null;
        return read is { Fault: null, Source: { } original }
            ? (original, read.Documents)
            : (new SplitRecord(TypedValues.Of(stored), crosswalks.Get(CrosswalkSet.CataloguePrefix), 0), [stored]);
    }
}
