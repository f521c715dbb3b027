using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Reads years as people say them: "the 1920s", "20er Jahre", "entre 1939 et 1945". The wordings are in query-words.txt.</summary>
internal static class Periods
{
    /// <summary>The ends of an open range.</summary>
    public const int Earliest = 1, Latest = 9999;

    private static readonly WordList Wordings = WordList.Read("query-words.txt").First(list => list.Title is "periods");

    /// <param name="text">Folded words with single spaces between them.</param>
    public static YearSpan? Read(string text) =>
        Bounded(text) ?? WithoutFiller(text).Select(Between).FirstOrDefault(span => span is not null);

    private static YearSpan? Between(string text)
    {
        foreach (var wording in Wordings["range"].Where(wording => wording.Split('#') is [var opening, ..] && Opens(text, opening)))
        {
            var parts = wording.Split('#');
            if (text[parts[0].Length..].Split(parts[1]) is [var start, var end] && Bounded(start) is { } first
                && (Bounded(end) ?? ShortYear(end, first.From)) is { } last && first.From <= last.To)
            {
                return new YearSpan(first.From, last.To);
            }
        }

        return Changed("before", text, Bounded, span => new YearSpan(Earliest, span.From - 1))
            ?? Changed("after", text, Bounded, span => new YearSpan(span.To + 1, Latest))
            ?? Changed("since", text, Bounded, span => span with { To = Latest })
            ?? Changed("until", text, Bounded, span => span with { From = Earliest });
    }

    /// <summary>A year, a decade or a century, or a part of one.</summary>
    private static YearSpan? Bounded(string text) =>
        WithoutFiller(text).Select(rest => Whole(rest) ?? Part(rest)).FirstOrDefault(span => span is not null);

    // People do not agree on where the parts end, so they overlap.
    private static YearSpan? Part(string text) =>
        Changed("early", text, WholeAfterFiller, span => Tenths(span, 0, 5))
        ?? Changed("middle", text, WholeAfterFiller, span => Tenths(span, 3, 8))
        ?? Changed("late", text, WholeAfterFiller, span => Tenths(span, 5, 10));

    private static YearSpan Tenths(YearSpan span, int from, int to)
    {
        var years = span.To - span.From + 1;
        return years == 1 ? span : new YearSpan(span.From + (years * from / 10), span.From + (years * to / 10) - 1);
    }

    private static YearSpan? WholeAfterFiller(string text) => WithoutFiller(text).Select(Whole).FirstOrDefault(span => span is not null);

    private static YearSpan? Whole(string text)
    {
        if (Year(text) is { } year)
        {
            return new YearSpan(year, year);
        }

        if (Wordings["named decades"].ToList().IndexOf(text) is >= 0 and var place)
        {
            return Decade($"{place + 2}0");
        }

        if (text is [_, _, _, 'x' or '-'])
        {
            return Decade(text[..^1] + '0');
        }

        return First("hundred", text, Hundred) ?? First("decade", text, Decade) ?? First("century", text, Century);
    }

    private static YearSpan? Hundred(string number) => Year(number) is { } year && year % 100 == 0 ? new YearSpan(year, year + 99) : null;

    private static YearSpan? Century(string number) =>
        Numerals.ValueOf(number) is >= 19 and <= 21 and var value ? new YearSpan((value - 1) * 100, (value * 100) - 1) : null;

    // In a film archive the twenties are the 1920s, and only the 00s are of this century.
    private static YearSpan? Decade(string number)
    {
        var digits = number.TrimStart('\'');
        var first = digits is "00" ? 2000 : Year(digits);
        if (Numerals.ValueOf(digits) is >= 10 and <= 90 and var tens)
        {
            first = 1900 + tens;
        }

        return first is { } year && year % 10 == 0 ? new YearSpan(year, year + 9) : null;
    }

    private static int? Year(string text) =>
        text.Length == 4 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year) && year is >= 1800 and < 2100
            ? year
            : null;

    /// <summary>The 45 of "1939-45".</summary>
    private static YearSpan? ShortYear(string text, int after) => text.Length == 2 ? Whole($"{after / 100}{text}") : null;

    private static YearSpan? Changed(string kind, string text, Func<string, YearSpan?> read, Func<YearSpan, YearSpan> change) =>
        First(kind, text, read) is { } span ? change(span) : null;

    /// <summary>Reads what stands for the # in the first wording of a kind that fits.</summary>
    private static YearSpan? First(string kind, string text, Func<string, YearSpan?> read)
    {
        foreach (var wording in Wordings[kind])
        {
            var at = wording.IndexOf('#', StringComparison.Ordinal);
            var closing = wording.AsSpan(at + 1);
            if (text.Length >= wording.Length && Opens(text, wording.AsSpan(0, at)) && text.AsSpan().EndsWith(closing)
                && read(text[at..^closing.Length]) is { } span)
            {
                return span;
            }
        }

        return null;
    }

    private static bool Opens(string text, ReadOnlySpan<char> opening) => text.AsSpan().StartsWith(opening);

    /// <summary>The text, and what is left as each word of filler is taken from its front.</summary>
    private static IEnumerable<string> WithoutFiller(string text)
    {
        yield return text;
        while (text.Split(' ', 2) is [var first, var rest] && Wordings["filler"].Contains(first))
        {
            text = rest;
            yield return text;
        }
    }
}
