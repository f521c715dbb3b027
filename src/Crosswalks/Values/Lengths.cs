using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads the length of a film, in metres or feet, as metres.</summary>
internal sealed partial class Lengths(Amounts amounts)
{
    private const double MetresInAFoot = 0.3048;
    private const string Several = "Gives more than one length, or that of only a part.";

    public Parsed Parse(string text, string? unit)
    {
        if (unit is not null && amounts.In(text).Count == 0)
        {
            text = $"{text} {unit}";
        }

        // Where both are given, the metres are taken.
        var found = amounts.In(text).Where(amount => !amount.IsTime).ToLookup(amount => amount.Unit is "feet");
        var lengths = found[!found.Contains(false)].ToList();
        if (lengths.Count == 0 || Number().Match(lengths[0].Number) is not { Success: true } digits)
        {
            return Parsed.Doubtful("Not a length with its unit, such as 5150 m or 900 ft.");
        }

        if (lengths is not [var length] || amounts.Parts(text, length.Start, length.End) is not { } parts)
        {
            return Parsed.Doubtful(Several);
        }

        if (text.AsSpan(length.End).TrimStart(". ") is ['x' or '×', ..] || (parts > 1 && length.Number is [_] or [_, '.' or ',', ..]))
        {
            return Parsed.Doubtful("This looks like the size of an object.");
        }

        var whole = string.Concat(digits.Groups["whole"].Value.Where(char.IsAsciiDigit));
        var number = parts * double.Parse($"{whole}.{digits.Groups["fraction"].Value}0", CultureInfo.InvariantCulture);
        if (number == 0)
        {
            return default;
        }

        var metres = length.Unit is "feet" ? number * MetresInAFoot : number;
        var parsed = new Parsed(metres.ToString("0.##", CultureInfo.InvariantCulture));
        if (digits.Groups["whole"].Value.Contains('.', StringComparison.Ordinal) && !digits.Has("fraction"))
        {
            return parsed with { Doubt = "The full stop was read as dividing thousands." };
        }

        return parsed;
    }

    [GeneratedRegex(@"^(?<whole>[0-9]{1,3}(?:[,. \u00A0][0-9]{3}){1,2}|[0-9]{1,9})(?:[.,](?<fraction>[0-9]{1,9}))?$")]
    private static partial Regex Number();
}
