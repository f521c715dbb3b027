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
    public static bool IsIso(string text) => text switch
    {
        ['1' or '2', _, _, _] => !text.AsSpan().ContainsAnyExceptInRange('0', '9'),
        ['1' or '2', ..] when text.Length == 10 => DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, default, out _),
        _ => false,
    };

    public Parsed? Parse(string text)
    {
        if (YearFirst().Match(text) is { Success: true } iso)
        {
            // 1975-76 is a range of years.
            var isRange = !iso.Has("d") && iso.Integer("m") > 12;
            return isRange ? null : Date(iso.Integer("y"), iso.Integer("m"), iso.Integer("d"));
        }

        if (YearLast().Match(text) is { Success: true } numbers)
        {
            return FromYearLast(numbers);
        }

        if (ShortYear().IsMatch(text))
        {
            return Parsed.Doubtful("The year has only two digits.");
        }

        if (InWords().Match(text) is not { Success: true } words)
        {
            return null;
        }

        var monthCode = vocabularies.Get("months").Find(words.Groups["month"].Value)?.Code;
        if (!int.TryParse(monthCode, CultureInfo.InvariantCulture, out var month))
        {
            return null;
        }

        return Date(words.Integer("y"), month, words.Integer("d"));
    }

    private static Parsed FromYearLast(Match date)
    {
        var year = date.Integer("y");
        var first = date.Integer("a");
        var second = date.Integer("b");
        var dayFirst = Date(year, month: second, day: first);
        var monthFirst = Date(year, month: first, day: second);
        if (!date.Has("b"))
        {
            return monthFirst;
        }

        if (first is 0 or > 12 || first == second)
        {
            return dayFirst;
        }

        if (second is 0 or > 12)
        {
            return monthFirst;
        }

        return Parsed.Doubtful($"Day and month could be either way round: {dayFirst.Code} or {monthFirst.Code}.", $"{year}");
    }

    /// <summary>Databases write an unknown month or day as 0.</summary>
    private static Parsed Date(int year, int month, int day)
    {
        if (month == 0)
        {
            return new Parsed($"{year}");
        }

        if (month > 12 || day > DateTime.DaysInMonth(year, month))
        {
            return Parsed.Doubtful("The calendar has no such day.", $"{year}");
        }

        return new Parsed(day == 0 ? $"{year}-{month:00}" : $"{year}-{month:00}-{day:00}");
    }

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
        (((?<d>[0-9]{1,2})(st|nd|rd|th|er|\.|º)?(\ of\ |\ de\ )?[\ -]*)?
        (?<month>\p{L}{3,}|[ivx]{1,2})\.?,?(\ del?|\ of)?[\ -]*(?<y>[12][0-9]{3})
        |(?<month>\p{L}{3,})\.?\ (?<d>[0-9]{1,2})(st|nd|rd|th)?,?\ (?<y>[12][0-9]{3})
        |(?<y>[12][0-9]{3}),?[\ -](?<month>\p{L}{3,})\.?([\ -](?<d>[0-9]{1,2}))?)
        (,?\ [0-9]{1,2}:[0-9]{2}.*)?$
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex InWords();
}
