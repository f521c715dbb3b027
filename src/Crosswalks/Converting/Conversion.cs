using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Writes records that have been read, and tells the loss report what became of each.</summary>
internal sealed class Conversion(Crosswalk target, string siteUrl, bool publicOnly, RecordListWriter list, LossReportFile? losses)
{
    public int Rejected { get; private set; }

    /// <summary>Those of the rejected that were read, and lack something that the format needs.</summary>
    public int NotOffered { get; private set; }

    /// <summary>For each kind of mend, how many records needed it.</summary>
    public Dictionary<string, int> Mended { get; } = [];

    /// <returns>Why the record, or one of the works in it, was left out; or null.</returns>
    public string? Add(ReadRecord record)
    {
        List<byte[]> outputs = [];
        List<string> refusals = [];
        try
        {
            outputs = [.. DocumentsToWrite(record).Select(document => Written(document, refusals)).OfType<byte[]>()];
            outputs.ForEach(list.Add);
        }
        catch (FilmgateException error)
        {
            outputs = [];
            record = record with { Fault = error.Message };
        }

        if (record.Fault is null && refusals.Count > 0)
        {
            record = record with { Fault = string.Join(' ', refusals) };
            NotOffered++;
        }

        losses?.Add(record, outputs);
        if (record.Fault is not null)
        {
            Rejected++;
            return record.Fault;
        }

        foreach (var kind in Mend.KindsOf(record.Documents.SelectMany(document => document.Mends)))
        {
            Mended[kind] = Mended.GetValueOrDefault(kind) + 1;
        }

        return null;
    }

    private byte[]? Written(RecordDocument document, List<string> refusals)
    {
        try
        {
            return target.Write(CatalogueXml.Write(document), siteUrl);
        }
        catch (UnmetNeedsException unmet)
        {
            refusals.Add(unmet.About(document.Root));
            return null;
        }
    }

    private IEnumerable<RecordDocument> DocumentsToWrite(ReadRecord record)
    {
        if (record.Fault is not null || (record.IsJoinedStill && !target.DescribesAgents))
        {
            return [];
        }

        return publicOnly ? record.Documents.Select(Privacy.PublicView).OfType<RecordDocument>() : record.Documents;
    }
}
