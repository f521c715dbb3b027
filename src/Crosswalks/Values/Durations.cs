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
            return Seconds((iso.Number("d") * 86400) + (iso.Number("h") * 3600) + (iso.Number("m") * 60) + iso.Number("s"));
        }

        if (Bare().Match(text) is not { Success: true } bare)
        {
            return InWords(text);
        }

        if (unit is not null && InWords($"{text} {unit}") is { Code: not null } stated)
        {
            return stated;
        }

        return Seconds(bare.Number("n") * 60) with { Doubt = "No unit is given; read as minutes." };
    }

    /// <summary>Seconds as hh:mm:ss; null for a number that is no running time.</summary>
    public static string? AsTimecode(double seconds)
    {
        if (seconds is not (>= 0 and < 1e12))
        {
            return null;
        }

        var whole = (long)Math.Round(seconds);
        return $"{whole / 3600:00}:{whole / 60 % 60:00}:{whole % 60:00}";
    }

    // Frames are left out, because a timecode does not say how many make a second.
    private static Parsed FromTimecode(Match match)
    {
        var hours = match.Number("h");
        var minutes = match.Number("m");
        var seconds = match.Number("s");
        if (seconds >= 60 || (hours > 0 && minutes >= 60))
        {
            return Parsed.Doubtful("Minutes and seconds run only to 59.");
        }

        var parsed = Seconds((hours * 3600) + (minutes * 60) + seconds);
        if (match.Has("h"))
        {
            return parsed;
        }

        return match.Groups["unit"].Value switch
        {
            ['h' or 'H', ..] => Seconds((minutes * 3600) + (seconds * 60)),
            "" when minutes is >= 1 and <= 4 => parsed with { Doubt = "Read as minutes and seconds; it could be hours and minutes." },
            _ => parsed,
        };
    }

    private static Parsed InWords(string text)
    {
        var amounts = Amount().Matches(text);
        if (amounts.Count == 0)
        {
            return Parsed.Doubtful("Not a running time such as 00:24:00 or 24 minutes.");
        }

        var total = 0.0;
        var lastUnit = double.MaxValue;
        foreach (Match amount in amounts)
        {
            var unit = SecondsPerUnit(amount);
            if (unit >= lastUnit || amount.Has("range"))
            {
                return Parsed.Doubtful("Gives more than one running time.");
            }

            total += amount.Number("n") * unit;
            lastUnit = unit;
        }

        // In "1h30" and "24'30" the last number is in the next smaller unit.
        var end = amounts[^1].Index + amounts[^1].Length;
        if (lastUnit >= 60 && Rest().Match(text[end..]) is { Success: true } rest)
        {
            total += rest.Number("n") * lastUnit / 60;
        }

        return Seconds(total);
    }

    private static double SecondsPerUnit(Match amount) => amount switch
    {
        _ when amount.Has("h") => 3600,
        _ when amount.Has("m") => 60,
        _ when amount.Has("s") => 1,
        _ => 0.001,
    };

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
