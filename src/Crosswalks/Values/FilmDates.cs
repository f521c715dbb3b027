using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>
/// Reads a date as cataloguers type it, into EDTF: ranges, decades and "circa" here, single dates in <see cref="CalendarDates"/>.
/// </summary>
internal sealed partial class FilmDates(Vocabularies vocabularies)
{
    private const int LongestDate = 200;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private readonly CalendarDates calendar = new(vocabularies);

    public Parsed Parse(string text)
    {
        if (CalendarDates.IsIso(text))
        {
            return new Parsed(text);
        }

        var plain = Plain(text);
        if ((Qualified(plain) ?? Range(plain) ?? OpenRange(plain)) is { } parsed)
        {
            return parsed;
        }

        var years = AnyYear().Matches(text).Select(year => year.Value).Distinct().Order(StringComparer.Ordinal).ToList();
        return years switch
        {
            [] => Parsed.Doubtful("Not a date such as 1987, 1987-06-02, 1970s or ca. 1975-76."),
            [var year] => Parsed.Doubtful("Only the year could be read.", year),
            _ => Parsed.Doubtful("Names several years; read as the span from the first to the last.", $"{years[0]}/{years[^1]}"),
        };
    }

    private static string Plain(string text)
    {
        if (text.Length > LongestDate)
        {
            return "";
        }

        var bare = Noise().Replace(text, "").Trim().TrimEnd('.', ',', ';');
        return bare.Replace('–', '-').Replace('—', '-');
    }

    /// <summary>One date, decade or century, perhaps marked as approximate or uncertain.</summary>
    private Parsed? Qualified(string text)
    {
        if ((Period(text) ?? calendar.Parse(text)) is { } whole)
        {
            return whole;
        }

        var match = Marks().Match(text);
        var mark = (match.Has("circa"), match.Has("query")) switch
        {
            (true, true) => "%",
            (true, false) => "~",
            (false, true) => "?",
            _ => null,
        };
        var date = match.Groups["date"].Value;
        if (mark is null || (Period(date) ?? calendar.Parse(date)) is not { } parsed)
        {
            return null;
        }

        var takesMark = parsed.Code is not null && !parsed.Code.EndsWith('X');
        return takesMark ? parsed with { Code = parsed.Code + mark } : parsed;
    }

    private static Parsed? Period(string text)
    {
        if (Decade().Match(text) is { Success: true } decade)
        {
            return new Parsed($"{decade.Groups["digits"].Value}X");
        }

        if (Century().Match(text) is not { Success: true } century)
        {
            return null;
        }

        var hundreds = century.Has("digits") ? century.Integer("digits") : century.Integer("ordinal") - 1;
        return new Parsed($"{hundreds}XX");
    }

    private Parsed? Range(string text)
    {
        text = RangeOpening().Replace(text, "");
        return Divider().Matches(text)
            .Select(divider => Range(text[..divider.Index], text[(divider.Index + divider.Length)..]))
            .FirstOrDefault(range => range is not null);
    }

    private Parsed? Range(string left, string right)
    {
        if (Qualified(left) is not { Code: { } start } from || (Qualified(right) ?? ShortYear(start, right)) is not { Code: { } end } to)
        {
            return null;
        }

        // "ca. 1975-76" is approximate at both ends.
        if (start.EndsWith('~') && !left.EndsWith('~') && char.IsAsciiDigit(end[^1]))
        {
            end += "~";
        }

        var shared = Math.Min(start.TrimEnd('~', '?', '%', 'X').Length, end.TrimEnd('~', '?', '%', 'X').Length);
        if (string.CompareOrdinal(start, 0, end, 0, shared) > 0)
        {
            return Parsed.Doubtful("The range ends before it starts.");
        }

        return new Parsed(start == end ? start : $"{start}/{end}", Doubt: from.Doubt ?? to.Doubt);
    }

    /// <summary>The end of 1975-76 or 1998/01.</summary>
    private static Parsed? ShortYear(string start, string end)
    {
        if (start.TrimEnd('~', '?').Length != 4 || !int.TryParse(start.AsSpan(0, 4), CultureInfo.InvariantCulture, out var from)
            || end.TrimEnd('?') is not [>= '0' and <= '9', >= '0' and <= '9'] digits)
        {
            return null;
        }

        var year = (from / 100 * 100) + int.Parse(digits, CultureInfo.InvariantCulture);
        var crossesCentury = year < from && year + 100 - from <= 20;
        if (crossesCentury)
        {
            year += 100;
        }

        return new Parsed($"{year}{end[2..]}");
    }

    private Parsed? OpenRange(string text)
    {
        var match = Open().Match(text);
        if (!match.Success || Qualified(match.Groups["date"].Value) is not { Code: { } code } parsed)
        {
            return null;
        }

        return parsed with { Code = match.Has("before") ? $"../{code}" : $"{code}/.." };
    }

    [GeneratedRegex(@"[\[\]()©℗]|\bcop(yright|\.)", Options)]
    private static partial Regex Noise();

    [GeneratedRegex(
        @"^((?<circa>~|circa|ca?\.?|approx(\.|imately)?|about|around|um|vers|hacia|omkring|noin|n\.)\s*"
        + @"|(?<query>probably|possibly|\?)\s*)?(?<date>.*?)\s*(?<circa>~|ca|circa)?(?<query>\?)?((?<circa>(?<query>%)))?$",
        Options | RegexOptions.Singleline)]
    private static partial Regex Marks();

    [GeneratedRegex(
        @"^((the |early|mid|late)[ -]?)*(?<digits>[12][0-9]{2})(0['’]?s|0er( jahre)?|0-(talet|luku)|[-xu?_]|-\?)$"
        + @"|^(années|anni|años|jaren) (?<digits>[12][0-9]{2})0$",
        Options)]
    private static partial Regex Decade();

    [GeneratedRegex(@"^(?<digits>1[0-9]|20)[-xu?_]{2}$|^((early|mid|late)[ -]?)?(?<ordinal>1[1-9]|2[01])(th|st) century$", Options)]
    private static partial Regex Century();

    [GeneratedRegex("^(between|from) ", Options)]
    private static partial Regex RangeOpening();

    [GeneratedRegex(@"\s*(--?|/|\.\.)\s*|\s+(to|and|until|bis|à)\s+", Options)]
    private static partial Regex Divider();

    [GeneratedRegex(
        @"^((?<before>before |not after |until |pre-?|\.\./|-)\s*(?<date>.+)|(after |not before |since |from |post-?)\s*(?<date>.+)"
        + @"|(?<date>.+?)\s*(-|/|- ?present| onwards?))$",
        Options)]
    private static partial Regex Open();

    [GeneratedRegex("(?<![0-9])(1[5-9]|20)[0-9]{2}(?![0-9])", Options)]
    private static partial Regex AnyYear();
}
