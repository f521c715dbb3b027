using System.Runtime.CompilerServices;

namespace Filmgate.Crosswalks;

/// <summary>What a sheet without export marks shows of having been an export.</summary>
/// <param name="OmitsPrivate">It is one, and at most a tenth of its rows have a private value.</param>
internal sealed record ExportSigns(bool IsExport, bool OmitsPrivate)
{
    private const double ShareOfColumns = 0.6;

    private static readonly ConditionalWeakTable<SheetHeader, ExportSigns> Known = [];

    public static ExportSigns Of(SheetHeader header) => Known.GetValue(header, Judge);

    private static ExportSigns Judge(SheetHeader header)
    {
        var headings = header.Row.Cells.Select(cell => cell.Text).ToList();
        var columns = header.Table.Columns;
        var hasLayout = headings.Contains(header.Table.KeyColumn.Name)
            && columns.Count(column => headings.Contains(column.Name)) >= Math.Max(10, columns.Count * ShareOfColumns);
        var isExport = hasLayout || headings.Exists(SheetHeader.IsFullRecord);
        var rows = header.Sheet.Rows.Where(row => row.Number > header.Row.Number);

        // One shelf that was typed into a public export does not make the other rows' empty cells speak.
        var withPrivate = rows.Count(row => HoldsPrivate(header, row));
        return new ExportSigns(isExport, isExport && withPrivate * 10 <= rows.Count());
    }

    private static bool HoldsPrivate(SheetHeader header, SheetRow row) =>
        header.Columns.Index().Any(place => place.Item is { HoldsPrivate: true } && row[place.Index].Text.Length > 0);
}
