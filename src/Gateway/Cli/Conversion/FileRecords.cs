using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Hands the records that the harvester finds in a file to the crosswalks, which do not know the harvester.</summary>
internal static class FileRecords
{
    public static FileContent Read(string path, CrosswalkSet crosswalks, Crosswalk? format = null)
    {
        var content = XmlFile.ContentOf(path, crosswalks, format, new HarvestSettings());
        var live = content.Records.Where(record => !record.IsDeleted);
        return content with { Records = live.SelectMany(record => Unwrapped(record, crosswalks, format)) };
    }

    /// <summary>XML may be in any encoding, so a change of encoding mends nothing.</summary>
    public static Repairs Mended(FileRecord record) => record.Repairs & ~Repairs.Encoding;

    public static InputRecord AsInput(FileRecord record)
    {
        // The flaws of a record's layout are told one by one.
        var repairs = Mended(record) & ~Repairs.RecordLayout;
        return new InputRecord(SourceOf(record), record.Line, record.Identifier, record.Fault, [.. repairs.Describe()]);
    }

    /// <summary>The metadata in a saved response may be a wrapper, as that of oai_datacite is.</summary>
    private static List<FileRecord> Unwrapped(FileRecord record, CrosswalkSet crosswalks, Crosswalk? format)
    {
        if (record is not { Oai: not null, Fault: null })
        {
            return [record];
        }

        try
        {
            var pieces = crosswalks.Split(new MemoryStream(record.Xml), format).ToList();
            if (pieces is [] || (pieces is [{ Place.Depth: 0 } whole] && whole.Crosswalk.Namespace == record.Crosswalk!.Namespace))
            {
                return [record];
            }

            return pieces.ConvertAll(piece => record with { Xml = piece.Xml, Crosswalk = piece.Crosswalk, Fault = piece.Fault });
        }
        catch (FilmgateException refusal)
        {
            return [record with { Fault = refusal.Message }];
        }
    }

    private static SplitRecord? SourceOf(FileRecord record) => record.Fault is null
        ? new SplitRecord(record.Xml, record.Crosswalk!, record.Line) { Lines = record.Lines, Flaws = record.Flaws }
        : null;
}
