using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Tells whether the stored rows of a record are all that its source has said, or were laid over an earlier version.</summary>
internal static class RowOriginals
{
    private const string Root = "<rows ";
    private const string Partial = "<rows amends=\"true\" ";
    private const string PartialAndPublic = "<rows amends=\"public\" ";

    /// <param name="omitsPrivate">Its private cells say nothing either.</param>
    public static byte[] AsAmendment(byte[] rows, bool omitsPrivate) =>
        [.. Encoding.UTF8.GetBytes(omitsPrivate ? PartialAndPublic : Partial), .. rows.AsSpan(Root.Length)];

    public static bool IsAmendment(byte[] rows) => rows.AsSpan().StartsWith("<rows amends="u8);

    public static bool OmitsPrivate(byte[] rows) => rows.AsSpan().StartsWith("<rows amends=\"public\""u8);

    /// <summary>Whether later rows have every column from which an earlier version was made, so that they speak of all of it.</summary>
    public static bool Supersede(byte[] later, byte[] earlier, RecordDocument earlierDocument)
    {
        if (IsAmendment(earlier))
        {
            return false;
        }

        var laterCells = CellsOf(later);
        var earlierCells = CellsOf(earlier);
        var gained = laterCells.ExceptBy(earlierCells.Select(cell => cell.Column), cell => cell.Column).ToList();
        return earlierCells.Where(cell => cell.Text.Length > 0)
            .ExceptBy(laterCells.Select(cell => cell.Column), cell => cell.Column)
            .All(lost => IsUnknown(lost, earlierDocument) && gained.Exists(cell => IsRenamed(lost, cell)));
    }

    private static bool IsUnknown(StoredCell cell, RecordDocument document) =>
        document.Root.All(Field.Detail).Any(detail => detail.IsPrivate && detail.Type == cell.Heading);

    /// <summary>A heading that was not understood has been mended.</summary>
    private static bool IsRenamed(StoredCell lost, StoredCell gained) =>
        lost.Text == gained.Text
        && (Wording.Fold(lost.Heading).Contains(Wording.Fold(gained.Heading), StringComparison.Ordinal)
            || Wording.Nearest(lost.Heading, [gained.Heading]) is not null);

    private static List<StoredCell> CellsOf(byte[] rows)
    {
        using var reader = SafeXml.Reader(rows);
        var stored = XElement.Load(reader);
        return [.. stored.Elements().Elements().Select(cell => new StoredCell(TableOf(cell), HeadingOf(cell), cell.Value))];
    }

    private static string TableOf(XElement cell) => (string?)cell.Parent!.Attribute("table") ?? "";

    /// <summary>A value that a mapping gives to every row has no heading.</summary>
    private static string HeadingOf(XElement cell) => (string?)cell.Attribute("heading") ?? $"{cell.Name} {cell.FirstAttribute}";

    private sealed record StoredCell(string Table, string Heading, string Text)
    {
        public string Column => $"{Table}\n{Heading}";
    }
}
