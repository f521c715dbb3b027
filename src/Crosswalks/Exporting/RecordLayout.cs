using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A row on its way out: its cells by heading.</summary>
internal sealed record ExportRow(ProfileTable Table, Dictionary<string, string> Cells)
{
    public string Key => Cells[Table.KeyColumn.Name];
}

/// <summary>Lays a record out as rows of a profile's tables, such that reading them gives the record back.</summary>
internal sealed partial class RecordLayout(Profile profile, ValueParser parser)
{
    private readonly CellCheck check = new(parser);

    /// <returns>The record's own row first; nothing if the profile has linked tables and the record is not of their kind.</returns>
    public List<ExportRow> Rows(string identifier, RecordDocument document)
    {
        document.Root.AndDescendants().ForEach(entity => entity.Id = 0);
        var rows = new List<ExportRow>();
        var own = AddRow(rows, profile.Main, document.Root, document);
        if (!profile.IsLinked)
        {
            own.Cells[profile.Main.KeyColumn.Name] = identifier;
        }
        else if (own.Key != identifier || LacksLookUp(own))
        {
            return [];
        }

        foreach (var table in profile.ChildTables)
        {
            foreach (var chain in table.EntityPath!.Entities(document.Root))
            {
                var child = AddRow(rows, table, chain[^1], document);
                child.Cells[table.Parent!.Name] = own.Key;
            }
        }

        rows = [.. rows.Where(row => row.Key.Length > 0).DistinctBy(row => (row.Table, row.Key))];
        var xml = CatalogueXml.Write(document);
        if (!GivesBack(rows, xml))
        {
            foreach (var (index, piece) in Pieces(Labelled(xml, identifier)).Index())
            {
                own.Cells[index == 0 ? SheetHeader.FullRecord : $"{SheetHeader.FullRecord} {index + 1}"] = piece;
            }
        }

        return rows;
    }

    private static bool LacksLookUp(ExportRow row) => row.Table.Columns.Exists(column =>
        column is { IsLookUp: true, IsMandatory: true } && row.Cells[column.Name].Length == 0);

    private static ExportRow AddRow(List<ExportRow> rows, ProfileTable table, Entity scope, RecordDocument document)
    {
        var view = new RecordView(table, scope, document);
        var row = new ExportRow(table, []);
        rows.Add(row);
        foreach (var column in table.Columns)
        {
            row.Cells[column.Name] = column.IsLookUp ? AddLookedUpRow(rows, column, scope, document) : view.Cell(column);
        }

        foreach (var extra in view.Extras.Where(extra => extra.Key.Length > 0))
        {
            row.Cells[extra.Key] = view.ExtraCell(extra.Key);
        }

        return row;
    }

    /// <returns>The row's key; empty if the column leads to nothing.</returns>
    private static string AddLookedUpRow(List<ExportRow> rows, ProfileColumn column, Entity scope, RecordDocument document)
    {
        var chain = column.Path.Entities(scope).FirstOrDefault();
        return chain is null ? "" : AddRow(rows, column.Referenced!, chain[^1], document).Key;
    }

    private bool GivesBack(List<ExportRow> rows, byte[] xml)
    {
        if (rows.Exists(row => row.Table.Columns.Exists(column => ColumnHabits.DependsOnColumn(column, row.Cells[column.Name]))))
        {
            return false;
        }

        var read = rows.Select(row => new TableRow(
            SheetHeader.Over(row.Table, row.Cells.Keys), new SheetRow(2, [.. row.Cells.Values.Select(Cell.Saved)]), check));
        return new RowRecords(parser).Entries(profile, read).FirstOrDefault()?.Document is { } again
            && CatalogueXml.Write(again).AsSpan().SequenceEqual(xml);
    }

    /// <summary>The record with the identifier of its row, by which a row that was copied for another work is noticed.</summary>
    private static string Labelled(byte[] xml, string identifier) =>
        Encoding.UTF8.GetString(xml).Insert("<record".Length, $" {TableRow.RowAttribute}=\"{SecurityElement.Escape(identifier)}\"");

    /// <summary>The XML in pieces that fit a cell, and that the cleaning of cells leaves alone.</summary>
    private static IEnumerable<string> Pieces(string xml)
    {
        if (xml.Length > CellText.MaxLength || CellText.Clean(xml) != xml)
        {
            xml = NotAscii().Replace(xml, found => $"&#{char.ConvertToUtf32(found.Value, 0)};");
        }

        while (xml.Length > CellText.MaxLength)
        {
            var cut = LastPlainCut().Match(xml[..CellText.MaxLength]) is { Success: true } plain ? plain.Index : CellText.MaxLength;
            yield return xml[..cut];
            xml = xml[cut..];
        }

        yield return xml;
    }

    [GeneratedRegex(@"[\uD800-\uDBFF][\uDC00-\uDFFF]|[^\u0000-\u007F]")]
    private static partial Regex NotAscii();

    [GeneratedRegex(@"(?<=\S)[\w<]", RegexOptions.RightToLeft)]
    private static partial Regex LastPlainCut();
}
