using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// An entity as one row of a table shows it. Export writes these cells, and import compares with them to see what was edited.
/// </summary>
internal sealed class RecordView
{
    private readonly Dictionary<ProfileColumn, List<Spot>> spots = [];
    private readonly RecordDocument document;

    public RecordView(ProfileTable table, Entity scope, RecordDocument document)
    {
        this.document = document;
        var claimed = new HashSet<object>(ReferenceEqualityComparer.Instance);
        foreach (var column in table.ColumnsByNarrowness)
        {
            var distinct = SpotsOf(column, scope, claimed).DistinctBy(spot => Shown(column, spot));
            spots[column] = [.. column.Repeatable ? distinct : distinct.Take(1)];
            claimed.UnionWith(spots[column].Where(spot => spot.Statement is not null).Select(spot => spot.Statement!));
        }

        Extras = scope.All(Field.Detail)
            .Where(detail => detail is { IsPrivate: true, Type.Length: > 0 and < 100 } && !claimed.Contains(detail))
            .Where(detail => SheetHeader.ColumnFor(table, detail.Type!) is null && !SheetHeader.IsFullRecord(detail.Type!))
            .ToLookup(detail => CellText.Clean(detail.Type!));
    }

    /// <summary>The private details that stand for columns which the table does not know, by heading.</summary>
    public ILookup<string, Statement> Extras { get; }

    public List<Spot> this[ProfileColumn column] => spots[column];

    public static string Shown(ProfileColumn column, CellValue value) =>
        value.Type is null ? value.Text : column.TypeFirst ? $"{value.Type}, {value.Text}" : $"{value.Text}, {value.Type}";

    public static string Shown(ProfileColumn column, Spot spot)
    {
        var types = column.TypeList;
        var type = types.IsEmpty ? null : types.Find(spot.Statement?.Type ?? "") ?? types.Find(spot.Statement?.TypeCode ?? "");
        return Shown(column, new CellValue(spot.Text, type));
    }

    public string Cell(ProfileColumn column) => column switch
    {
        { Path.Attribute: "published" } => document.IsPublished ? "public" : "private",
        { Format: ValueFormat.Minutes } when spots[column] is [{ Text: var text }] && text.Split(' ') is [var number, "minutes"] => number,
        _ => CellText.Fit(RepeatedValues.Join(spots[column].Select(spot => Shown(column, spot)), column)),
    };

    public string ExtraCell(string heading) => CellText.Fit(string.Join('\n', Extras[heading].Select(detail => detail.Text)));

    private static List<Spot> SpotsOf(ProfileColumn column, Entity scope, HashSet<object> claimed)
    {
        bool IsFree(Spot spot) => column.MayShow(spot) && (spot.Statement is null || !claimed.Contains(spot.Statement));

        return column.Sources
            .Select(path => path.Find(scope).FindAll(IsFree) is [_, ..] exact ? exact : path.Gather(scope).FindAll(IsFree))
            .FirstOrDefault(found => found.Count > 0) ?? [];
    }
}
