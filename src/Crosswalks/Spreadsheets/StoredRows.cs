using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The original of a record that came from a spreadsheet: its rows as typed, each cell with its heading.</summary>
internal static class StoredRows
{
    /// <param name="rows">The rows that they look up are added.</param>
    public static byte[] Write(Profile profile, IEnumerable<TableRow> rows)
    {
        var all = rows.SelectMany(row => row.LookedUp.Values.Prepend(row)).Distinct();
        var stored = new XElement("rows", new XAttribute("profile", profile.Name), all.Select(RowElement));
        return Encoding.UTF8.GetBytes(stored.ToString(SaveOptions.DisableFormatting));
    }

    /// <summary>Each row as a sheet of its own, and an empty sheet for each table that has no row.</summary>
    public static List<SheetHeader> Read(byte[] original, ProfileSet profiles)
    {
        using var reader = SafeXml.Reader(original);
        var stored = XElement.Load(reader);
        var profile = profiles.Get((string)stored.Attribute("profile")!);
        var headers = new List<SheetHeader>();
        foreach (var table in profile.Tables)
        {
            var rows = stored.Elements().Where(row => !profile.IsLinked || (string?)row.Attribute("table") == table.Name);
            headers.AddRange(rows.Select(row => SheetOf(table, row)).DefaultIfEmpty(SheetHeader.Over(table, [])));
        }

        return headers;
    }

    private static SheetHeader SheetOf(ProfileTable table, XElement row) => SheetHeader.Over(
        table,
        row.Elements().Select(cell => (string?)cell.Attribute("heading")).OfType<string>(),
        new SheetRow(2, [.. row.Elements().Select(CellOf)], (string?)row.Attribute("fault")));

    private static XElement RowElement(TableRow row) => new(
        "row",
        new XAttribute("table", row.Table.Name),
        row.Source.Fault is null ? null : new XAttribute("fault", CellText.Clean(row.Source.Fault)),
        Enumerable.Range(0, row.Width).Select(index => CellAt(row, index)));

    private static XElement CellAt(TableRow row, int index)
    {
        var cell = row.Source.Cells.ElementAtOrDefault(index);

        // A cell beyond the headings of a text file is a fault, and must still be one when it is read again.
        var hasHeading = index < row.Header.Columns.Length || row.Header.Sheet.Name is not null;
        return new XElement(
            "cell",
            hasHeading ? new XAttribute("heading", row.Header.Heading(index)) : null,
            cell.Kind is CellKind.Text ? null : new XAttribute("kind", cell.Kind),
            cell.Separator is null or ";" ? null : new XAttribute("separator", cell.Separator),
            cell.Meaning is null ? null : new XAttribute("meaning", cell.Meaning),
            cell.Text);
    }

    private static Cell CellOf(XElement cell) =>
        new(cell.Value, Enum.Parse<CellKind>((string?)cell.Attribute("kind") ?? nameof(CellKind.Text)))
        {
            // A row alone cannot show how its column is parted.
            Separator = (string?)cell.Attribute("separator") ?? ";",
            Meaning = (string?)cell.Attribute("meaning"),
        };
}
