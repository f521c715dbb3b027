using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Crosswalks;

/// <summary>A number with a unit of units.tsv, and where it stands in its text.</summary>
/// <param name="IsMark">Whether the unit is ' or ", which stand for feet and inches too.</param>
internal readonly record struct Amount(string Number, string Unit, int Start, int End, bool IsMark)
{
    /// <summary>The unit of an "m" that nothing in its text shows to be minutes or metres.</summary>
    public const string MinutesOrMetres = "m";

    public bool IsTime => Unit is "hours" or "minutes" or "seconds" or "milliseconds";

    public bool IsLength => Unit is "metres" or "feet";

    /// <summary>Whether the unit is written against the number, as in 90m.</summary>
    public bool IsAttached => End - Start == Number.Length + 1;
}

/// <summary>Finds the measures in a text, and how many times they count. Running times and lengths share this.</summary>
internal sealed partial class Amounts(Vocabularies vocabularies)
{
    // Few films run for five hours, and most are longer than 300 metres.
    private const int MostMinutesAsM = 300;
    private const int LongestText = 1000;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private Vocabulary Units => vocabularies.Get("units");

    public List<Amount> In(string text)
    {
        if (text.Length > LongestText)
        {
            return [];
        }

        var found = Measure().Matches(text).Select(AmountOf)
            .Where(amount => amount.IsTime || amount.IsLength || amount.Unit is Amount.MinutesOrMetres).ToList();
        return [.. found.Select((amount, index) => amount with { Unit = SettledUnit(text, found, index) })];
    }

    public string? UnitOf(string word) => word switch
    {
        "°" => "hours",
        "'" or "′" or "’" or "´" => "minutes",
        "''" or "’’" or "´´" or "\"" or "″" or "”" => "seconds",
        _ => Units.Find(word)?.Code,
    };

    /// <summary>
    /// How many parts have the measure between these places: 3 for "3 x 20 min", else 1. Null where that leaves the whole open.
    /// </summary>
    public int? Parts(string text, int start, int end)
    {
        var before = text[..start].Split('\n')[^1];
        var after = text[end..].Split('\n')[0];
        if (TimesBefore().Match(before) is { Success: true } leading)
        {
            return leading.Integer("n");
        }

        if (TimesAfter().Match(after) is { Success: true } trailing)
        {
            return trailing.Integer("n");
        }

        var lead = Lead().Match(before);
        var link = lead.Groups["link"].Value;
        var meaning = Units.Find(link)?.Code;
        if (!lead.Has("noun") && (link is "-" or "–" or "/" or "+" or "&" || meaning is "to" or "of"))
        {
            return null;
        }

        if (meaning is "of")
        {
            return lead.Integer("n");
        }

        // "Two parts of 20 min" has no number to multiply by, and "over 20 min" is no measure.
        var last = Units.Locate(before).Where(word => before.Length - word.End <= 5).Select(word => word.Code).ToList();
        if (last is [.., "parts", "of"] or [.., "bound"] || before.TrimEnd() is [.., '<' or '>'])
        {
            return null;
        }

        if (!Units.Locate($"{before} {after}").Any(word => word.Code is "each"))
        {
            return 1;
        }

        return Count().Match(before) is { Success: true } count ? count.Integer("n") : null;
    }

    private Amount AmountOf(Match match)
    {
        var word = match.Groups["unit"].Value;
        return new Amount(match.Groups["n"].Value, UnitOf(word) ?? "", match.Index, match.Index + match.Length, !char.IsLetter(word[0]));
    }

    private static string SettledUnit(string text, List<Amount> all, int index)
    {
        var amount = all[index];
        if (amount.Unit is not Amount.MinutesOrMetres)
        {
            return amount.Unit;
        }

        var isSmall = double.TryParse(amount.Number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            && number <= MostMinutesAsM && !Thousands().IsMatch(amount.Number);
        var followsHours = index > 0 && all[index - 1].Unit is "hours" && number < 60;
        var leadsSeconds = all.ElementAtOrDefault(index + 1).Unit is "seconds" || text.AsSpan(amount.End) is [>= '0' and <= '5', _];
        if (isSmall && (followsHours || leadsSeconds))
        {
            return "minutes";
        }

        return isSmall && all.TrueForAll(other => other.Unit is Amount.MinutesOrMetres) ? Amount.MinutesOrMetres : "metres";
    }

    // 1970s is a decade.
    [GeneratedRegex("""
        (?<![0-9]|[0-9][.,:/])(?![12][0-9]{2}0'?s\b)
        (?<n>([0-9]{1,3}\ ?)?[½¼¾]|([0-9]{1,3}\ )?[13]/[24]
        |([0-9]{1,3}([,.\ \u00A0][0-9]{3}){1,2}|[0-9]{1,9})([.,][0-9]{1,9})?)(\s*|-)
        (?<unit>\p{L}+|''|’’|´´|["″”'′’´]|°(?=\ ?[0-5]?[0-9]['′’]))
        """, Options | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Measure();

    [GeneratedRegex(@"^[0-9]{1,3}\.[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<![0-9])(?<n>[0-9]{1,3})\s*(\p{L}+\s+)?[x×*]\s*\(?(ca?\.? ?)?$", Options)]
    private static partial Regex TimesBefore();

    [GeneratedRegex(@"^\.?\s*\(?[x×*]\s*(?<n>[0-9]{1,3})(?![0-9])", Options)]
    private static partial Regex TimesAfter();

    [GeneratedRegex(@"(?<![0-9])(?<n>[0-9]{1,3})\s*(?<noun>\p{L}+\.?\s+)?(?<link>\p{L}+|[-–/+&])\s*(ca?\. ?)?$", Options)]
    private static partial Regex Lead();

    [GeneratedRegex(@"^\s*(?<n>[0-9]{1,3})\s+\p{L}[^0-9]*$", Options)]
    private static partial Regex Count();
}
