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
        if ((Read(plain) ?? Read(InEnglish(plain))) is { } parsed)
        {
            return parsed;
        }

        var denials = vocabularies.Get("phrase-words").Locate(plain).Where(word => word.Code is "not");
        if (denials.Any(word => plain.AsSpan(word.End) is [' ', '1' or '2', ..]))
        {
            return Parsed.Doubtful("The text denies a date, so none was taken from it.");
        }

        var years = AnyYear().Matches(text).Select(year => year.Value).Distinct().Order(StringComparer.Ordinal).ToList();
        return years switch
        {
            [] => Parsed.Doubtful("Not a date such as 1987, 1987-06-02, 1970s or ca. 1975-76."),
            [var year] => Parsed.Doubtful("Only the year could be read.", year),
            _ => Parsed.Doubtful("Names several years; read as the span from the first to the last.", $"{years[0]}/{years[^1]}"),
        };
    }

    /// <summary>The range that a text such as 2006-10 stands for if it is no month; null if it can be no range.</summary>
    public static string? AsShortRange(string text)
    {
        var match = YearAndDigits().Match(text);
        var year = match.Integer("y");
        var digits = match.Groups["end"];
        var step = digits.Length == 1 ? 10 : 100;
        var end = (year / step * step) + match.Integer("end");

        // 1999–01 runs into the next century.
        if (step == 100 && end + step - year <= 5)
        {
            end += step;
        }

        return match.Success && end > year ? $"{year}/{end}" : null;
    }

    private Parsed? Read(string text) => ShortRange(text) ?? Qualified(text) ?? Range(text) ?? OpenRange(text);

    private static string Plain(string text)
    {
        if (text.Length > LongestDate)
        {
            return "";
        }

        var bare = Noise().Replace(text, "").Trim().TrimEnd('.', ',', ';');
        return bare.Replace('—', '–').Replace('‒', '–').Replace('−', '-').Replace('‑', '-').Replace('‐', '-');
    }

    /// <summary>The text with the words of date-words.tsv in English, which the patterns know.</summary>
    private string InEnglish(string text)
    {
        foreach (var word in vocabularies.Get("date-words").Locate(text).Reverse())
        {
            // The e of 20e is no word.
            if (word.Code is "and" && text.AsSpan(0, word.Start) is [.., >= '0' and <= '9'])
            {
                continue;
            }

            var english = word.Code is "year" ? "" : word.Code;
            text = $"{text[..word.Start]}{english} {text[word.End..].TrimStart('.', ' ')}";
        }

        return text.Trim();
    }

    /// <summary>
    /// A year and a number up to 12, which is a month in ISO 8601 and the end of a range in a museum. A dash, or a "circa", shows a range.
    /// </summary>
    private static Parsed? ShortRange(string text)
    {
        var marks = Marks().Match(text);
        var match = YearAndDigits().Match(marks.Groups["date"].Value);
        if (match.Groups["divider"].Value.Trim() is "–" && match.Groups["end"].Length == 1 && AsShortRange(match.Value) is null)
        {
            return Parsed.Doubtful("Only the year could be read.", match.Groups["y"].Value);
        }

        if (match.Integer("end") > 12 || AsShortRange(match.Value) is not { } range)
        {
            return null;
        }

        var divider = match.Groups["divider"].Value;
        var isApproximate = marks.Has("circa") && !text.EndsWith('~') && !text.EndsWith('%');
        if (divider is not ("-" or "/") || isApproximate)
        {
            var mark = MarkOf(marks);
            return new Parsed(range.Replace("/", $"{mark}/", StringComparison.Ordinal) + mark);
        }

        if (divider is "-" && match.Groups["end"].Length == 2)
        {
            return null;
        }

        // 2006/07 is a season more often than July, and the season includes July.
        var isSeason = range.EndsWith($"{match.Integer("y") + 1}", StringComparison.Ordinal);
        return Parsed.Doubtful($"It could be a month, or the years {range.Replace('/', '–')}.", isSeason ? range : range[..4]);
    }

    /// <summary>One date, decade or century, perhaps marked as approximate or uncertain.</summary>
    private Parsed? Qualified(string text)
    {
        text = text.Replace('–', '-');
        if ((Period(text) ?? calendar.Parse(text)) is { } whole)
        {
            return whole;
        }

        var match = Marks().Match(text);
        var mark = MarkOf(match);
        var date = match.Groups["date"].Value;
        if (mark is null || (Period(date) ?? calendar.Parse(date)) is not { } parsed)
        {
            return null;
        }

        var takesMark = parsed.Code is not null && !parsed.Code.EndsWith('X');
        return takesMark ? parsed with { Code = parsed.Code + mark } : parsed;
    }

    private static string? MarkOf(Match marks) => (marks.Has("circa"), marks.Has("query")) switch
    {
        (true, true) => "%",
        (true, false) => "~",
        (false, true) => "?",
        _ => null,
    };

    private static Parsed? Period(string text)
    {
        if (Century().Match(text) is { Success: true } century)
        {
            return new Parsed($"{HundredsOf(century)}XX");
        }

        if (Decade().Match(text) is not { Success: true } decade)
        {
            return null;
        }

        var digits = decade.Groups["digits"].Value;
        if (digits.Length > 1 || decade.Has("twentieth"))
        {
            return new Parsed($"{digits.PadLeft(2, '9').PadLeft(3, '1')}X");
        }

        return decade.Integer("digits") < 3
            ? Parsed.Doubtful("The century is not given.")
            : Parsed.Doubtful("The century is not given; read as the twentieth.", $"19{digits}X");
    }

    private static int HundredsOf(Match century) => century.Groups["roman"].Value.ToUpperInvariant() switch
    {
        "XIX" => 18,
        "XX" => 19,
        "XXI" => 20,
        _ when century.Has("digits") => century.Integer("digits"),
        _ => century.Integer("ordinal") - 1,
    };

    private Parsed? Range(string text)
    {
        // Without "between", 1975 and 1980 are two dates.
        var isOpened = RangeOpening().IsMatch(text);
        text = RangeOpening().Replace(text, "");
        return Divider().Matches(text)
            .Where(divider => isOpened || !divider.Has("and"))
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
        var match = Open().Match(text.Replace('–', '-'));
        if (!match.Success || Qualified(match.Groups["date"].Value) is not { Code: { } code } parsed)
        {
            return null;
        }

        return parsed with { Code = match.Has("before") ? $"../{code}" : $"{code}/.." };
    }

    [GeneratedRegex(@"[\[\]()©℗]|\bcop(yright|\.)", Options)]
    private static partial Regex Noise();

    [GeneratedRegex(
        @"^((?<circa>~|circa|ca?\.?|approx(\.|imately)?|about|around|noin|n\.)\s*"
        + @"|(?<query>probably|possibly|\?)\s*)?(?<date>.*?)\s*(?<circa>~|ca|circa)?(?<query>\?)?((?<circa>(?<query>%)))?$",
        Options | RegexOptions.Singleline)]
    private static partial Regex Marks();

    [GeneratedRegex(@"^(?<y>[12][0-9]{3})(?<divider>[-/]| ?– ?| - )(?<end>[0-9]{1,2})$", Options)]
    private static partial Regex YearAndDigits();

    [GeneratedRegex("""
        ^((the|early|mid|late)[\ -]?)*
        ((?<digits>[12][0-9]{2})([-xu?_]|-\?)
        |['’]?(?<digits>([12][0-9])?[0-9])0(['’]?s|er(\ decade)?|-(tal|talet|luku))
        |decade\ ['’]?(?<digits>([12][0-9])?[0-9])0(\.|-te)?(?<twentieth>\ xx\ (w|century))?)$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Decade();

    // In Swedish and Finnish, 1900-talet is the century.
    [GeneratedRegex("""
        ^((the|early|mid|late)[\ -]?)*
        ((?<digits>1[0-9]|20)([-xu?_]{2}|00-(tal|talet|luku))
        |((?<ordinal>1[1-9]|2[01])|(?<roman>xix|xxi?))(th|st|e|ème|ste|\.)?\ (century|w)
        |century\ (?<roman>xix|xxi?))$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Century();

    [GeneratedRegex("^(between|from|de|du) ", Options)]
    private static partial Regex RangeOpening();

    [GeneratedRegex(@"\s*(--?|–|/|\.\.)\s*|\s+(to|(?<and>and)|until)\s+", Options)]
    private static partial Regex Divider();

    [GeneratedRegex(
        @"^(ca?\.? |circa )?((?<before>before |not after |until |to |pre-?|\.\./|-)\s*(?<date>.+)"
        + @"|(after |not before |since |from |post-?)\s*(?<date>.+)|(?<date>.+?)\s*(-|/|- ?present| onwards?))$",
        Options)]
    private static partial Regex Open();

    [GeneratedRegex("(?<![0-9])(1[5-9]|20)[0-9]{2}(?![0-9])", Options)]
    private static partial Regex AnyYear();
}
