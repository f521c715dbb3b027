using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>
/// A record that describes several works is stored as several: the first under its identifier, with the original, and the others under
/// numbered ones. They are changed, seen and deleted together.
/// </summary>
internal static partial class RecordParts
{
    public static string Identifier(string whole, int number) => $"{whole} (part {number})";

    public static string WholeOf(string identifier) => Suffix().Replace(identifier, "");

    /// <summary>For each of the records that has further parts stored, the number of its last.</summary>
    public static async Task<Dictionary<string, int>> CountAsync(
        CatalogueWriter writer, int sourceId, IEnumerable<string> identifiers, CancellationToken cancellation)
    {
        Dictionary<string, int> counts = [];
        var open = identifiers.ToList();

        // Each round asks for twice as many numbers as the last: 2, then 3 and 4, then 5 to 8.
        for (var last = 2; open.Count > 0; last *= 2)
        {
            var numbers = Enumerable.Range((last / 2) + 1, last / 2);
            var asked = open.SelectMany(whole => numbers.Select(number => (Whole: whole, Number: number))).ToList();
            var states = await writer.StatesAsync(sourceId, asked.Select(part => Identifier(part.Whole, part.Number)), cancellation);
            foreach (var (whole, number) in asked)
            {
                if (states.TryGetValue(Identifier(whole, number), out var state) && !state.IsDeleted)
                {
                    counts[whole] = number;
                }
            }

            open.RemoveAll(whole => counts.GetValueOrDefault(whole) < last);
        }

        return counts;
    }

    [GeneratedRegex(@" \(part \d+\)$")]
    private static partial Regex Suffix();
}
