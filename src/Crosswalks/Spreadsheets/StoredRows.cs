using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The rows of a stored record, ready to be read again.</summary>
internal sealed record StoredSheets(List<SheetHeader> Headers, IEnumerable<RowGroup> Groups);

/// <summary>
/// The original of a record that came from a spreadsheet: its rows as typed, each cell with its heading and, where the profile's own
/// headings did not place it, its mapping.
/// </summary>
internal static class StoredRows
{
    /// <param name="rows">The rows that they look up are added.</param>
    public static byte[] Write(Profile profile, IEnumerable<TableRow> rows)
    {
        var all = rows.SelectMany(row => row.LookedUp.Values.Prepend(row)).Distinct().ToList();
        var stored = new XElement("rows", new XAttribute("profile", profile.Name), all.Select(RowElement));
        stored.SetAttributeValue("distinction", all[0].Distinction);
        return Encoding.UTF8.GetBytes(stored.ToString(SaveOptions.DisableFormatting));
    }

    /// <summary>Each row as a sheet of its own, and an empty sheet for each table that has no row.</summary>
    public static StoredSheets Read(byte[] original, ProfileSet profiles)
    {
        using var reader = SafeXml.Reader(original);
        var stored = XElement.Load(reader);
        var profile = profiles.Get((string)stored.Attribute("profile")!);
        var targets = new MappingTargets(profiles);
        var headers = new List<SheetHeader>();
        foreach (var table in profile.Tables)
        {
            var rows = stored.Elements().Where(row => !profile.IsLinked || (string?)row.Attribute("table") == table.Name);
            headers.AddRange(rows.Select(row => Mapped(SheetOf(table, row), row, targets)).DefaultIfEmpty(SheetHeader.Over(table, [])));
        }

        var singles = RowGroup.Singles(headers);
        var whole = new RowGroup([.. singles.SelectMany(group => group.Rows)]) { Distinction = (string?)stored.Attribute("distinction") };
        return new(headers, profile.IsLinked ? singles : [whole]);
    }

    private static SheetHeader Mapped(SheetHeader plain, XElement row, MappingTargets targets)
    {
        ColumnPlan? PlanOf(XElement cell, int index)
        {
            if (cell.Attribute("mapping") is not { } json)
            {
                return null;
            }

            var mapping = JsonSerializer.Deserialize<ColumnMapping>(json.Value, SheetMapping.Json)!;
            return targets.Plan(plain.Table, mapping with { Heading = plain.Heading(index) });
        }

        var plans = row.Elements("cell").Take(plain.Columns.Length).Select(PlanOf).ToArray();
        var constants = row.Elements("constant").Select(each => targets.Constant(plain.Table, (string)each.Attribute("to")!, each.Value));
        return new SheetHeader(plain, plans, [.. constants], targets.Visibility(plain.Table));
    }

    /// <summary>The mapping without its heading, and with only those replacements that this cell needs.</summary>
    private static XAttribute? MappingOf(Cell cell, ColumnPlan? plan)
    {
        if (plan is null)
        {
            return null;
        }

        var text = $"{cell.Text}\n{plan.Mapping.Replaced(cell.Text)}";
        var used = plan.Mapping.Replace?.Where(entry => text.Contains(entry.Key, StringComparison.Ordinal)).ToDictionary();
        var own = plan.Mapping with { Heading = "", Sheet = null, Replace = used?.Count > 0 ? used : null };
        return new XAttribute("mapping", JsonSerializer.Serialize(own, SheetMapping.Json));
    }

    private static SheetHeader SheetOf(ProfileTable table, XElement row) => SheetHeader.Over(
        table,
        row.Elements("cell").Select(cell => (string?)cell.Attribute("heading")).OfType<string>(),
        new SheetRow(2, [.. row.Elements("cell").Select(CellOf)], (string?)row.Attribute("fault")));

    private static XElement RowElement(TableRow row) => new(
        "row",
        new XAttribute("table", row.Table.Name),
        row.Source.Fault is null ? null : new XAttribute("fault", CellText.Clean(row.Source.Fault)),
        Enumerable.Range(0, row.Width).Select(index => CellAt(row, index)),
        row.Header.Constants.Select(constant => new XElement("constant", new XAttribute("to", constant.Plan.Mapping.To), constant.Text)));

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
            MappingOf(cell, row.Header.PlanAt(index)),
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
