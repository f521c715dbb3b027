using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// A record that describes several works is stored as several: the first under its identifier, with the original, and the others under
/// numbered ones. They are changed, seen and deleted together.
/// </summary>
internal static partial class RecordParts
{
    /// <summary>Its brackets are on no keyboard, so that it is not the name of anybody's own record.</summary>
    public static string Identifier(string whole, int number) => $"{whole} ⟦part {number}⟧";

    /// <summary>What release 0.1.0 called it. A part that is stored under that name keeps it.</summary>
    public static string FormerIdentifier(string whole, int number) => $"{whole} (part {number})";

    /// <summary>A record that only has such a name was read from an original of its own, and so has a hash.</summary>
    public static bool IsFormerPart(RecordRow record) =>
        record is { ContentHash: 0, Prefix: RecordUpsert.CataloguePrefix, IsMadeHere: false, Identifier: [.., ')'] }
        && Suffix().IsMatch(record.Identifier);

    public static string WholeOf(string identifier) => Suffix().Replace(identifier, "");

    [GeneratedRegex(@" (⟦part \d+⟧|\(part \d+\))$")]
    private static partial Regex Suffix();
}
