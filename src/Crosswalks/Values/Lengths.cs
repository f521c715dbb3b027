using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads the length of a film, in metres or feet, as metres.</summary>
internal static partial class Lengths
{
    private const double MetresInAFoot = 0.3048;

    public static Parsed Parse(string text, string? unit)
    {
        var found = Amount().Matches(Amount().IsMatch(text) ? text : $"{text} {unit}");
        if (found.Count == 0)
        {
            return Parsed.Doubtful("Not a length with its unit, such as 5150 m or 900 ft.");
        }

        var match = found.FirstOrDefault(amount => !amount.Has("feet")) ?? found[0];
        if (found.Count(amount => amount.Has("feet") == match.Has("feet")) > 1)
        {
            return Parsed.Doubtful("Gives more than one length.");
        }

        var whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        var number = double.Parse($"{whole}.{match.Groups["fraction"].Value}0", CultureInfo.InvariantCulture);
        var metres = match.Has("feet") ? number * MetresInAFoot : number;
        var parsed = new Parsed(metres.ToString("0.##", CultureInfo.InvariantCulture));
        if (match.Groups["whole"].Value.Contains('.', StringComparison.Ordinal) && !match.Has("fraction"))
        {
            return parsed with { Doubt = "The full stop was read as dividing thousands." };
        }

        return parsed;
    }

    [GeneratedRegex("""
        (?<![\w.,])(?<whole>[0-9]{1,3}(?:[,.\ \u00A0][0-9]{3}){1,2}|[0-9]{1,9})(?:[.,](?<fraction>[0-9]{1,6}))?\s*
        (?:(?<feet>ft|feet|foot|fu(?:ß|ss)|pieds?)|m|mt|mts|m[eè]t(?:er|re|ri|ro)[sän]?)(?!\p{L})
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Amount();
}
