using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>Hands the records that the harvester finds in a file to the crosswalks, which do not know the harvester.</summary>
internal static class FileRecords
{
    public static IEnumerable<FileRecord> Read(string path, CrosswalkSet crosswalks, Crosswalk? format = null) =>
        XmlFile.Read(path, crosswalks, format).Where(record => !record.IsDeleted);

    /// <summary>XML may be in any encoding, so a change of encoding mends nothing.</summary>
    public static Repairs Mended(FileRecord record) => record.Repairs & ~Repairs.Encoding;

    public static InputRecord AsInput(FileRecord record)
    {
        // The flaws of a record's layout are told one by one.
        var repairs = Mended(record) & ~Repairs.RecordLayout;
        return new InputRecord(SourceOf(record), record.Line, record.Identifier, record.Fault, [.. repairs.Describe()]);
    }

    private static SplitRecord? SourceOf(FileRecord record) => record.Fault is null
        ? new SplitRecord(record.Xml, record.Crosswalk!, record.Line) { Lines = record.Lines, Flaws = record.Flaws }
        : null;
}
