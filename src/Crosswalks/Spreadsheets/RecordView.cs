using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// An entity as one row of a table shows it. Export writes these cells, and import compares with them to see what was edited.
/// </summary>
internal sealed class RecordView
{
    private readonly Dictionary<ProfileColumn, List<FoundValue>> values = [];
    private readonly RecordDocument document;

    /// <param name="row">The row that it is to be compared with, whose sheet may have other columns than the table.</param>
    public RecordView(ProfileTable table, Entity scope, RecordDocument document, TableRow? row = null)
    {
        this.document = document;
        var shown = new HashSet<object>(ReferenceEqualityComparer.Instance);
        foreach (var column in row?.Header.ByNarrowness ?? table.ColumnsByNarrowness)
        {
            var distinct = ValuesOf(column, scope, shown)
                .Where(found => row?.HasInOlderColumn(column, found.Text) is not true)
                .DistinctBy(found => Shown(column, found));
            values[column] = [.. column.Repeatable ? distinct : distinct.Take(1)];
            shown.UnionWith(values[column].Where(found => found.Statement is not null).Select(found => found.Statement!));
        }

        Extras = scope.All(Field.Detail)
            .Where(detail => detail is { IsPrivate: true, Type.Length: > 0 and < 100 } && !shown.Contains(detail))
            .Where(detail => SheetHeader.ColumnFor(table, detail.Type!) is null && !SheetHeader.IsExportColumn(detail.Type!))
            .Where(detail => SheetHeader.AddedLater(table, detail.Type!) is null || row?.Extras.ContainsKey(detail.Type!) is true)
            .ToLookup(detail => CellText.Clean(detail.Type!));
    }

    /// <summary>The private details that stand for columns which the table does not know, by heading.</summary>
    public ILookup<string, Statement> Extras { get; }

    public List<FoundValue> this[ProfileColumn column] => values[column];

    public static string Shown(ProfileColumn column, CellValue value) => value.Type switch
    {
        null => value.Text,
        _ when column.TypeFirst => $"{value.Type}, {value.Text}",
        _ => $"{value.Text}, {value.Type}",
    };

    public static string Shown(ProfileColumn column, FoundValue found)
    {
        var types = column.TypeList;
        var type = types.IsEmpty ? null : types.Find(found.Statement?.Type ?? "") ?? types.Find(found.Statement?.TypeCode ?? "");
        return Shown(column, new CellValue(found.Text, type));
    }

    public string Cell(ProfileColumn column) => column switch
    {
        { Path.Attribute: "published" } => document.IsPublished ? "public" : "private",
        { Format: ValueFormat.Minutes } when values[column] is [{ Text: var text }] && text.Split(' ') is [var number, "minutes"] => number,
        _ => CellText.Fit(RepeatedValues.Join(values[column].Select(found => Shown(column, found)), column)),
    };

    public string ExtraCell(string heading) => CellText.Fit(string.Join('\n', Extras[heading].Select(detail => detail.Text)));

    private static List<FoundValue> ValuesOf(ProfileColumn column, Entity scope, HashSet<object> shown)
    {
        bool IsFree(FoundValue found) => column.MayShow(found) && (found.Statement is null || !shown.Contains(found.Statement));

        foreach (var path in column.Sources)
        {
            if (path.ValuesAt(scope).FindAll(IsFree) is [_, ..] exact)
            {
                return exact;
            }

            if (path.ValuesOnAnyLevel(scope).FindAll(IsFree) is [_, ..] gathered)
            {
                return gathered;
            }
        }

        return [];
    }
}
