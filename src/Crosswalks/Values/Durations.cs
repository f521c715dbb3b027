using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads a running time as seconds: timecodes, ISO 8601, and numbers with units.</summary>
internal sealed partial class Durations(Amounts amounts)
{
    private const string Number = "[0-9]{1,9}(?:[.,][0-9]{1,9})?";
    private const string Several = "Gives more than one running time, or that of only a part.";
    private const int MostBareMinutes = 600;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public Parsed Parse(string text, string? unit)
    {
        text = text.Trim().TrimEnd('?');
        if (Timecode().Match(text) is { Success: true } timecode && FromTimecode(timecode) is { } read)
        {
            return read;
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

        if (bare.Number("n") is (> 0 and < 0.5) or > MostBareMinutes || ClockFraction().IsMatch(text))
        {
            return Parsed.Doubtful("No unit is given, and the number is unlikely to be minutes.");
        }

        return Doubted(Seconds(bare.Number("n") * 60), "No unit is given; read as minutes.");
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

    /// <summary>Seconds as PT01H02M03S; null for a number that is no running time.</summary>
    public static string? AsIso(double seconds) => AsTimecode(seconds)?.Split(':') is [var h, var m, var s] ? $"PT{h}H{m}M{s}S" : null;

    // Frames are left out, because a timecode does not say how many make a second.
    private Parsed? FromTimecode(Match match)
    {
        var unit = amounts.UnitOf(match.Groups["unit"].Value);
        if (match.Has("unit") && unit is not ("hours" or "minutes"))
        {
            return null;
        }

        var hours = match.Number("h");
        var minutes = match.Number("m");
        var seconds = match.Number("s");
        var parts = match.Has("parts") ? match.Integer("parts") : 1;
        if (seconds >= 60 || (hours > 0 && minutes >= 60))
        {
            return Parsed.Doubtful("Minutes and seconds run only to 59.");
        }

        if (hours >= 10 && match.Value.EndsWith(":00", StringComparison.Ordinal) && match.Value.Count(':') == 2)
        {
            return Parsed.Doubtful("Spreadsheet programs turn minutes and seconds into such a number of hours.");
        }

        if (!match.Has("h") && unit is "hours")
        {
            return Total((minutes * 3600) + (seconds * 60), parts);
        }

        var parsed = Total((hours * 3600) + (minutes * 60) + seconds, parts);
        var mayBeHours = !match.Has("h") && unit is null && minutes is >= 1 and <= 4;
        return mayBeHours ? Doubted(parsed, "Read as minutes and seconds; it could be hours and minutes.") : parsed;
    }

    private Parsed InWords(string text)
    {
        var times = amounts.In(text).FindAll(amount => !amount.IsLength);
        if (times.Count == 0)
        {
            return Parsed.Doubtful("Not a running time such as 00:24:00 or 24 minutes.");
        }

        var total = 0.0;
        var lastUnit = double.MaxValue;
        foreach (var amount in times)
        {
            var unit = SecondsPerUnit(amount);
            if (unit >= lastUnit)
            {
                return Parsed.Doubtful(Several);
            }

            if (ValueOf(amount) is not { } value)
            {
                return Parsed.Doubtful($"{amount.Number} can be read in more than one way.");
            }

            total += value * unit;
            lastUnit = unit;
        }

        // In "1h30" and "24'30" the last number is in the next smaller unit.
        var end = times[^1].End;
        if (lastUnit >= 60 && Rest().Match(text[end..]) is { Success: true } rest)
        {
            total += rest.Number("n") * lastUnit / 60;
            end += rest.Length;
        }

        if (amounts.Parts(text, times[0].Start, end) is not { } parts)
        {
            return Parsed.Doubtful(Several);
        }

        return Doubted(Total(total, parts), DoubtAbout(times[^1]));
    }

    private static string? DoubtAbout(Amount amount) => amount switch
    {
        { Unit: Amount.MinutesOrMetres, IsAttached: false } => "Read as minutes; it could be metres.",
        { Unit: "minutes" } when ClockFraction().IsMatch(amount.Number) => "Read as minutes and seconds; it could be a decimal.",
        _ => null,
    };

    /// <summary>Null for a number such as the 1.30 of hours or the 1,200 of minutes.</summary>
    private static double? ValueOf(Amount amount)
    {
        if (Fraction().Match(amount.Number) is { Success: true } fraction)
        {
            return fraction.Number("whole") + fraction.Groups["part"].Value switch
            {
                "¼" or "1/4" => 0.25,
                "¾" or "3/4" => 0.75,
                _ => 0.5,
            };
        }

        var clock = ClockFraction().Match(amount.Number);
        if (clock.Success && amount.Unit is "minutes")
        {
            return clock.Number("whole") + (clock.Number("sixtieths") / 60);
        }

        var mayBeThousands = amount.Number is [not '0', .., '.' or ',', _, _, _]
            && (amount.Unit, amount.Number[^4]) is not ("seconds", '.');
        if ((clock.Success && amount.Unit is "hours") || mayBeThousands || Bare().Match(amount.Number) is not { Success: true } plain)
        {
            return null;
        }

        return plain.Number("n");
    }

    private static double SecondsPerUnit(Amount amount) => amount.Unit switch
    {
        "hours" => 3600,
        "seconds" => 1,
        "milliseconds" => 0.001,
        _ => 60,
    };

    private static Parsed Total(double seconds, int parts)
    {
        var total = Seconds(seconds * parts);
        return parts == 1 ? total : Doubted(total, $"Read as {parts} parts, one after another; they could run side by side.");
    }

    private static Parsed Doubted(Parsed parsed, string? doubt) =>
        parsed.Code is null ? parsed : parsed with { Doubt = parsed.Doubt ?? doubt };

    // Databases write an unknown running time as zero.
    private static Parsed Seconds(double seconds) => seconds == 0 ? default : new(seconds.ToString("0.###", CultureInfo.InvariantCulture));

    [GeneratedRegex("""
        ^([\p{L}\ ]+:\ ?(?=[0-9]+:[0-9]+:))?(~|ca?\.?\ ?|circa\ |approx\.?\ ?)?((?<parts>[0-9]{1,3})\ ?[x×]\ ?)?
        (((?<h>[0-9]{1,3}):)?(?<m>[0-9]{1,4}):(?<s>([0-9]{2}|(?<=:[0-9]+:)[0-9])([.,][0-9]{1,9})?)([:;][0-9]{2,3})?
        |(?<h>0?[0-2])\.(?<m>[0-9]{2})\.(?<s>[0-9]{2}))
        (\ ?[x×]\ ?(?<parts>[0-9]{1,3})|\ ?(?<unit>\p{L}+)\.?)?\.?(\ ?\(.*\))?$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Timecode();

    [GeneratedRegex($"^P(?=.*[0-9])(0+Y)?(0+M)?((?<d>{Number})D)?(T((?<h>{Number})H)?((?<m>{Number})M)?((?<s>{Number})S)?)?$", Options)]
    private static partial Regex Iso();

    [GeneratedRegex($"^(?<n>{Number})$", Options)]
    private static partial Regex Bare();

    [GeneratedRegex("^(?<whole>[0-9]{1,3})? ?(?<part>[½¼¾]|1/2|[13]/4)$", Options)]
    private static partial Regex Fraction();

    // 12.30 is often twelve minutes and thirty seconds, whereas 12.25 is a quarter.
    [GeneratedRegex("^(?<whole>[0-9]{1,3})[.,](?!00|25)(?<sixtieths>[0-5][0-9])$", Options)]
    private static partial Regex ClockFraction();

    [GeneratedRegex(@"^\.? ?(?<n>[0-5]?[0-9])(?=$|\s*[x×)]|\s\()", Options)]
    private static partial Regex Rest();
}
