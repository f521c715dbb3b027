using System.Globalization;

namespace Filmgate.Search;

/// <summary>The terms of <see cref="IndexFields.Marks"/>, by which works are picked out and never counted.</summary>
internal static class WorkMarks
{
    public const string HasStill = "still";

    private const string IdPrefix = "id:";

    /// <summary>Also the value of the facet that asks for this one collection, whatever others have its title.</summary>
    public static string OfCollection(long id) => string.Create(CultureInfo.InvariantCulture, $"{IdPrefix}{id}");

    /// <summary>The collection that a value names by its id, with or without the prefix.</summary>
    public static long? CollectionIn(string value)
    {
        var digits = value.StartsWith(IdPrefix, StringComparison.OrdinalIgnoreCase) ? value[IdPrefix.Length..] : value;
        return long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;
    }
}
