using System.IO.Hashing;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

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
internal sealed class SourceQuality(CrosswalkSet crosswalks, SourceIdLookup findSource, StaffRecords records)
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
        var sourceId = await findSource(source, cancellation);
        await foreach (var row in records.AllAsync(sourceId, cancellation))
        {
            var document = CatalogueXml.ReadStored(row.Content.Document);
            completeness.Add(document);
            if (measured.Count >= sample)
            {
                continue;
            }

            var (original, documents) = AsReceived(row) ?? AsTyped(document);
            if (measured.Add(XxHash3.HashToUInt64(original.Xml)))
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

    /// <summary>A record on which a stylesheet fails loses everything. Whether it would be offered is not a matter of loss.</summary>
    private static List<byte[]> Written(Crosswalk format, List<byte[]> xmls)
    {
        try
        {
            return [.. xmls.Select(xml => format.Draft(xml, siteUrl: ""))];
        }
        catch (FilmgateException)
        {
            return [];
        }
    }

    /// <summary>
    /// The original and what today's crosswalk reads from it; null where there is no such XML.
    /// </summary>
    private (SplitRecord Original, IReadOnlyList<RecordDocument> Documents)? AsReceived(RecordRow row)
    {
        if (crosswalks.Find(row.Prefix) is not { Prefix: not CrosswalkSet.CataloguePrefix } format)
        {
            return null;
        }

        try
        {
            var xml = format.AsXml(row.Content.Original);
            return (new SplitRecord(xml, format, Line: 0), format.Read(xml));
        }
        catch (FilmgateException)
        {
            return null;
        }
    }

    private (SplitRecord Original, IReadOnlyList<RecordDocument> Documents) AsTyped(RecordDocument stored) =>
        (new SplitRecord(TypedValues.Of(stored), crosswalks.Get(CrosswalkSet.CataloguePrefix), Line: 0), [stored]);
}
