using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>How a column bears on whether two rows describe one work.</summary>
internal enum Bearing
{
    Key,
    Title,
    Date,

    /// <summary>A series or an episode.</summary>
    Part,
    Description,
    Topic,
    Maker,
    Credit,
    CopyNumber,
    OtherNumber,
    Format,
    Other,
}

/// <summary>A row's cells by their bearing, in a spelling in which case and spacing do not count.</summary>
internal sealed class RowTraits(HeadedRow row, ILookup<Bearing, int> places)
{
    private readonly string?[] texts = new string?[(int)Bearing.Other + 1];

    public HeadedRow Row => row;

    /// <summary>Whether it can be joined with others at all.</summary>
    public bool IsPlain => row.Row.Fault is null && !row.Header.Objections.ContainsKey(row.Row.Number) && !row.Header.HasExportColumns;

    public string Key => row.Header.FirstText(row.Row, [.. places[Bearing.Key]]);

    public string this[Bearing bearing] => texts[(int)bearing] ??= Comparable(Typed(bearing));

    public static ILookup<Bearing, int> PlacesIn(SheetHeader header) =>
        Enumerable.Range(0, header.Columns.Length).Where(index => header.PlanAt(index)?.Use is not ColumnUse.Ignore)
            .ToLookup(index => BearingAt(header, index));

    public string Typed(Bearing bearing) =>
        string.Join("; ", places[bearing].Select(index => row.Header.TextAt(row.Row, index)).Where(text => text.Length > 0).Distinct());

    private static string Comparable(string text) =>
        string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant().Replace('’', '\'');

    private static Bearing BearingAt(SheetHeader header, int index)
    {
        if (header.Columns[index] is not { } column)
        {
            return header.PlanAt(index)?.Use is ColumnUse.Role or ColumnUse.FirstName ? Bearing.Credit : Bearing.Other;
        }

        return column switch
        {
            _ when column == header.Table.KeyColumn => Bearing.Key,
            { Name: "Title" } => Bearing.Title,
            { Name: "Series" or "Episode Title" or "Part Number" or "Subtitle" } => Bearing.Part,
            { Name: "Director" or "Creator" } => Bearing.Maker,
            { Path: { Field: Field.Date, Steps: [] } } => Bearing.Date,
            { Path.Field: Field.Description } => Bearing.Description,
            { Path.Field: Field.Subject or Field.Coverage } => Bearing.Topic,
            { Path.Field: Field.Name } => Bearing.Credit,
            { Path: { Field: Field.Identifier, Steps: [] } } => Bearing.OtherNumber,
            { Path.Field: Field.Identifier } => Bearing.CopyNumber,
            { Path.Field: Field.Carrier or Field.Gauge } => Bearing.Format,
            _ => Bearing.Other,
        };
    }
}
