using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>
/// Reads a date as cataloguers type it, into EDTF: ranges, decades and "circa" here, single dates in <see cref="CalendarDates"/>.
/// </summary>
internal sealed partial class FilmDates(Vocabularies vocabularies)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private readonly CalendarDates calendar = new(vocabularies);

    public Parsed Parse(string text)
    {
        if (CalendarDates.IsIso(text))
        {
            return new Parsed(text);
        }

        var plain = text.Length > 200 ? "" : Noise().Replace(text, "").Trim().TrimEnd('.', ',', ';').Replace('–', '-').Replace('—', '-');
        if ((Qualified(plain) ?? Range(plain) ?? OpenRange(plain)) is { } parsed)
        {
            return parsed;
        }

        return AnyYear().Matches(text).Select(year => year.Value).Distinct().Order(StringComparer.Ordinal).ToList() switch
        {
            [] => Parsed.Doubtful("Not a date such as 1987, 1987-06-02, 1970s or ca. 1975-76."),
            [var year] => Parsed.Doubtful("Only the year could be read.", year),
            var years => Parsed.Doubtful("Names several years; read as the span from the first to the last.", $"{years[0]}/{years[^1]}"),
        };
    }

    /// <summary>One date, decade or century, perhaps marked as approximate or uncertain.</summary>
    private Parsed? Qualified(string text)
    {
        if ((Period(text) ?? calendar.Parse(text)) is { } whole)
        {
            return whole;
        }

        var match = Marks().Match(text);
        var mark = (match.Groups["circa"].Success, match.Groups["query"].Success) switch
        {
            (true, true) => "%",
            (true, false) => "~",
            (false, true) => "?",
            _ => null,
        };
        var date = match.Groups["date"].Value;
        return mark is not null && (Period(date) ?? calendar.Parse(date)) is { } parsed
            ? parsed with { Code = parsed.Code is null || parsed.Code.EndsWith('X') ? parsed.Code : parsed.Code + mark }
            : null;
    }

    private static Parsed? Period(string text) =>
        Decade().Match(text) is { Success: true } decade ? new Parsed($"{decade.Groups["digits"].Value}X")
        : Century().Match(text) is not { Success: true } century ? null
        : century.Groups["digits"].Success ? new Parsed($"{century.Groups["digits"].Value}XX")
        : new Parsed($"{int.Parse(century.Groups["ordinal"].Value, CultureInfo.InvariantCulture) - 1}XX");

    private Parsed? Range(string text)
    {
        text = RangeOpening().Replace(text, "");
        foreach (Match divider in Divider().Matches(text))
        {
            var (left, right) = (text[..divider.Index], text[(divider.Index + divider.Length)..]);
            if (Qualified(left) is not { Code: { } start } from
                || (Qualified(right) ?? ShortYear(start, right)) is not { Code: { } end } to)
            {
                continue;
            }

            // "ca. 1975-76" is approximate at both ends.
            end += start.EndsWith('~') && !left.EndsWith('~') && char.IsAsciiDigit(end[^1]) ? "~" : "";
            var shared = Math.Min(start.TrimEnd('~', '?', '%', 'X').Length, end.TrimEnd('~', '?', '%', 'X').Length);
            return string.CompareOrdinal(start, 0, end, 0, shared) > 0
                ? Parsed.Doubtful("The range ends before it starts.")
                : new Parsed(start == end ? start : $"{start}/{end}", Doubt: from.Doubt ?? to.Doubt);
        }

        return null;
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
        year += year < from && year + 100 - from <= 20 ? 100 : 0;
        return new Parsed(string.Create(CultureInfo.InvariantCulture, $"{year}{end[2..]}"));
    }

    private Parsed? OpenRange(string text) =>
        Open().Match(text) is { Success: true } match && Qualified(match.Groups["date"].Value) is { Code: { } code } parsed
            ? parsed with { Code = match.Groups["before"].Success ? $"../{code}" : $"{code}/.." }
            : null;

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
