using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>What a mapped sheet and its rows have.</summary>
internal static class SheetTraits
{
    /// <summary>Whether it is someone's own sheet, of which nothing can be taken for granted.</summary>
    public static bool IsForeign(this SheetHeader header) =>
        header.Profile.TakesAnySheet && !header.IsOwnLayout && !header.HasExportColumns;

    public static List<int> Titles(this SheetHeader header) => header.PlacesOf(column => column.Path is { Field: Field.Title, Steps: [] });

    public static List<int> Keys(this SheetHeader header) => header.PlacesOf(column => column == header.Table.KeyColumn);

    public static List<int> CopyNumbers(this SheetHeader header) =>
        header.PlacesOf(column => column.Path is { Field: Field.Identifier, EndKind: EntityKind.Item });

    /// <summary>The columns that tell the public something of a work, other than its numbers.</summary>
    public static List<int> Describing(this SheetHeader header) =>
        header.PlacesOf(column => !column.HoldsPrivate && column.Path.Field is not (null or Field.Identifier));

    public static List<int> NotUnderstood(this SheetHeader header) =>
        [.. Enumerable.Range(0, header.Columns.Length).Where(index => header.Columns[index] is null && header.PlanAt(index) is null)];

    /// <summary>The first text that a row has in these columns; empty if it has none.</summary>
    public static string FirstText(this SheetHeader header, SheetRow row, List<int> places) =>
        places.Select(index => header.TextAt(row, index)).FirstOrDefault(text => text.Length > 0, "");
}
