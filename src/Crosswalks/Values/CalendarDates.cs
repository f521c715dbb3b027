using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>Reads one year, month or day. Where day and month could be either way round, only the year is taken.</summary>
internal sealed partial class CalendarDates(Vocabularies vocabularies)
{
    private const string Year = "(?<y>[12][0-9]{3})";
    private const string Time =
        @"([T ]+[0-9]{1,2}[:.][0-9]{2}([:.][0-9]{2}([.,][0-9]+)?)? ?([ap]m)? ?(Z|UTC|GMT|[+-][0-9]{2}:?([0-9]{2})?)?)?";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Whether the text is already a year or a day in ISO 8601, as most are.</summary>
    public static bool IsIso(string text) => text is ['1' or '2', _, _, _, ..] && (text.Length == 4
        ? !text.AsSpan().ContainsAnyExceptInRange('0', '9')
        : text.Length == 10 && DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out _));

    public Parsed? Parse(string text)
    {
        if (YearFirst().Match(text) is { Success: true } iso)
        {
            // 1975-76 is a range of years.
            return iso.Groups["d"].Success || Number(iso, "m") <= 12 ? Date(Number(iso, "y"), Number(iso, "m"), Number(iso, "d")) : null;
        }

        if (YearLast().Match(text) is { Success: true } numbers)
        {
            var (year, first, second) = (Number(numbers, "y"), Number(numbers, "a"), Number(numbers, "b"));
            return !numbers.Groups["b"].Success ? Date(year, first, 0)
                : first > 12 || first == second || first == 0 ? Date(year, second, first)
                : second > 12 || second == 0 ? Date(year, first, second)
                : Parsed.Doubtful(
                    $"Day and month could be either way round: {Date(year, second, first).Code} or {Date(year, first, second).Code}.",
                    Date(year, 0, 0).Code);
        }

        if (ShortYear().IsMatch(text))
        {
            return Parsed.Doubtful("The year has only two digits.");
        }

        return InWords().Match(text) is { Success: true } words && vocabularies.Get("months").Find(words.Groups["month"].Value) is { } month
            && int.TryParse(month.Code, CultureInfo.InvariantCulture, out var number)
                ? Date(Number(words, "y"), number, Number(words, "d"))
                : null;
    }

    /// <summary>Databases write an unknown month or day as 0.</summary>
    private static Parsed Date(int year, int month, int day) =>
        month > 12 || (month > 0 && day > DateTime.DaysInMonth(year, month))
            ? Parsed.Doubtful("The calendar has no such day.", year.ToString(CultureInfo.InvariantCulture))
            : new Parsed(month == 0 ? year.ToString(CultureInfo.InvariantCulture)
                : day == 0 ? string.Create(CultureInfo.InvariantCulture, $"{year}-{month:00}")
                : string.Create(CultureInfo.InvariantCulture, $"{year}-{month:00}-{day:00}"));

    private static int Number(Match match, string group) =>
        int.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : 0;

    [GeneratedRegex(
        $@"^(UTC )?{Year}([-./:] ?(?<m>[0-9]{{1,2}}|XX|\?\?)([-./:] ?(?<d>[0-9]{{1,2}}|XX|\?\?){Time})?"
        + $@"|(?<m>[01][0-9])(?<d>[0-3][0-9])(T?[0-9]{{6}})?)?Z?$",
        Options)]
    private static partial Regex YearFirst();

    [GeneratedRegex($@"^(?<a>[0-9]{{1,2}}|XX|\?\?)[-./] ?((?<b>[0-9]{{1,2}}|XX|\?\?)[-./] ?)?{Year}{Time}$", Options)]
    private static partial Regex YearLast();

    [GeneratedRegex("^[0-9]{1,2}[-./][0-9]{1,2}[-./][0-9]{2}$", Options)]
    private static partial Regex ShortYear();

    [GeneratedRegex($$"""
        ^(\p{L}+day,?\ |(mon|tue|wed|thu|fri|sat|sun),?\ )?
        (((?<d>[0-9]{1,2})(st|nd|rd|th|er|\.)?(\ of\ |\ de\ )?[\ -]*)?(?<month>\p{L}{3,})\.?,?(\ de|\ of)?[\ -]*(?<y>[12][0-9]{3})
        |(?<month>\p{L}{3,})\.?\ (?<d>[0-9]{1,2})(st|nd|rd|th)?,?\ (?<y>[12][0-9]{3})
        |(?<y>[12][0-9]{3}),?[\ -](?<month>\p{L}{3,})\.?([\ -](?<d>[0-9]{1,2}))?)
        (,?\ [0-9]{1,2}:[0-9]{2}.*)?$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex InWords();
}
