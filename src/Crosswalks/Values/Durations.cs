using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads a running time as seconds: timecodes, ISO 8601, and numbers with units in the main European languages.</summary>
internal static partial class Durations
{
    private const string Number = "[0-9]{1,9}(?:[.,][0-9]{1,9})?";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static Parsed Parse(string text, string? unit)
    {
        text = text.Trim().TrimEnd('?');
        if (Timecode().Match(text) is { Success: true } timecode)
        {
            return FromTimecode(timecode);
        }

        if (Iso().Match(text) is { Success: true } iso)
        {
            return Seconds((Value(iso, "d") * 86400) + (Value(iso, "h") * 3600) + (Value(iso, "m") * 60) + Value(iso, "s"));
        }

        if (Bare().Match(text) is { Success: true } bare)
        {
            return unit is not null && InWords($"{text} {unit}") is { Code: not null } stated
                ? stated
                : Seconds(Value(bare, "n") * 60) with { Doubt = "No unit is given; read as minutes." };
        }

        return InWords(text);
    }

    /// <summary>Seconds as hh:mm:ss; null for a number that is no running time.</summary>
    public static string? AsTimecode(double seconds) => seconds is >= 0 and < 1e12 && (long)Math.Round(seconds) is var whole
        ? string.Create(CultureInfo.InvariantCulture, $"{whole / 3600:00}:{whole / 60 % 60:00}:{whole % 60:00}")
        : null;

    // Frames are left out, because a timecode does not say how many make a second.
    private static Parsed FromTimecode(Match match)
    {
        var (hours, minutes, seconds) = (Value(match, "h"), Value(match, "m"), Value(match, "s"));
        var hasHours = match.Groups["h"].Success;
        if (seconds >= 60 || (hours > 0 && minutes >= 60))
        {
            return Parsed.Doubtful("Minutes and seconds run only to 59.");
        }

        var parsed = Seconds((hours * 3600) + (minutes * 60) + seconds);
        var unit = match.Groups["unit"].Value;
        return hasHours ? parsed
            : unit is ['h' or 'H', ..] ? Seconds((minutes * 3600) + (seconds * 60))
            : unit.Length == 0 && minutes is >= 1 and <= 4
                ? parsed with { Doubt = "Read as minutes and seconds; it could be hours and minutes." }
            : parsed;
    }

    private static Parsed InWords(string text)
    {
        var (total, last, end) = (0.0, double.MaxValue, 0);
        foreach (Match match in Amount().Matches(text))
        {
            var size = match.Groups["h"].Success ? 3600 : match.Groups["m"].Success ? 60 : match.Groups["s"].Success ? 1 : 0.001;
            if (size >= last || match.Groups["range"].Success)
            {
                return Parsed.Doubtful("Gives more than one running time.");
            }

            (total, last, end) = (total + (Value(match, "n") * size), size, match.Index + match.Length);
        }

        if (end == 0)
        {
            return Parsed.Doubtful("Not a running time such as 00:24:00 or 24 minutes.");
        }

        // In "1h30" and "24'30" the last number is in the next smaller unit.
        return Seconds(last >= 60 && Rest().Match(text[end..]) is { Success: true } rest ? total + (Value(rest, "n") * last / 60) : total);
    }

    private static double Value(Match match, string group) =>
        match.Groups[group] is { Success: true } found ? double.Parse(found.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    private static Parsed Seconds(double seconds) => new(seconds.ToString("0.###", CultureInfo.InvariantCulture));

    [GeneratedRegex(
        @"^(~|ca?\.? ?|circa |approx\.? ?)?((?<h>[0-9]{1,3}):)?(?<m>[0-9]{1,4}):(?<s>([0-9]{2}|(?<=:[0-9]+:)[0-9])([.,][0-9]{1,9})?)"
        + @"([:;][0-9]{2,3})? ?(?<unit>min\w*|h|hrs?|hours?)?\.?( ?\(.*\))?$",
        Options)]
    private static partial Regex Timecode();

    [GeneratedRegex($"^P(?=.*[0-9])(0+Y)?(0+M)?((?<d>{Number})D)?(T((?<h>{Number})H)?((?<m>{Number})M)?((?<s>{Number})S)?)?$", Options)]
    private static partial Regex Iso();

    [GeneratedRegex($"^(?<n>{Number})$", Options)]
    private static partial Regex Bare();

    [GeneratedRegex($$"""
        (?<![0-9.,:/])(?<range>[0-9]{1,4}\ ?(-|–|to)\ ?)?(?<n>{{Number}})[\s-]*
        ((?<ms>ms|millisec\w*)
        |(?<h>hours?|hrs?|heures?|horas?|or[ae]|stunden?|std|uur|tim\w*|h)
        |(?<s>se[ck](und|ond)?\p{L}{0,2}|seg(undos?)?|s|''|"|″|”|’’)
        |(?<m>min(u+t\p{L}{0,3}|s)?|mn|m|'|′|’))(?!\p{L})
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Amount();

    [GeneratedRegex(@"^\.? ?(?<n>[0-5]?[0-9])$", Options)]
    private static partial Regex Rest();
}
