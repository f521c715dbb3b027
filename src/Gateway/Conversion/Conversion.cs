using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>Writes records that have been read, and tells the loss report what became of each.</summary>
internal sealed class Conversion(Crosswalk target, string siteUrl, bool publicOnly, RecordListWriter list, LossReportFile? losses)
{
    public int Rejected { get; private set; }

    /// <returns>Why the record was left out, or null.</returns>
    public string? Add(ReadRecord record)
    {
        List<byte[]> outputs = [];
        try
        {
            var documents = record.Fault is not null ? []
                : publicOnly ? record.Documents.Select(Privacy.PublicView).OfType<RecordDocument>()
                : record.Documents;
            outputs = [.. documents.Select(document => target.Write(CatalogueXml.Write(document), siteUrl))];
        }
        catch (FilmgateException error)
        {
            record = record with { Fault = error.Message };
        }

        outputs.ForEach(list.Add);
        losses?.Add(record, target, outputs);
        Rejected += record.Fault is null ? 0 : 1;
        return record.Fault;
    }
}
