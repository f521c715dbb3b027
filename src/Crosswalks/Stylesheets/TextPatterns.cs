using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>The regular expressions that stylesheets use, each parsed once.</summary>
internal static class TextPatterns
{
    // A stylesheet may build its patterns from a record's values.
    private const int MostRemembered = 1_000;

    private static readonly TimeSpan LongestMatch = TimeSpan.FromSeconds(5);
    private static readonly ConcurrentDictionary<string, Regex> Known = new(StringComparer.Ordinal);

    public static Regex Of(string pattern)
    {
        if (Known.TryGetValue(pattern, out var known))
        {
            return known;
        }

        var parsed = new Regex(pattern, RegexOptions.CultureInvariant, LongestMatch);
        if (Known.Count < MostRemembered)
        {
            Known.TryAdd(pattern, parsed);
        }

        return parsed;
    }
}
