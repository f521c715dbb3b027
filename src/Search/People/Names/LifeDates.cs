using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>The years in which someone may have been born and may have died, or a body founded and dissolved.</summary>
internal sealed partial record LifeDates(YearSpan? Born, YearSpan? Died)
{
    public static readonly LifeDates Unknown = new(null, null);

    private const int About = 3;

    private const string Year = @"(?:(?:ca?\.?|circa|approx\w*\.?|um)\s*)?\b[12]\d{3}\b\??";

    /// <summary>Whether both years are known, and neither is a guess.</summary>
    public bool IsExact => this is { Born: { } born, Died: { } died } && born.From == born.To && died.From == died.To;

    /// <summary>Reads "1918-2007", "1952-", "b. 1952", "† 2007" and the like. Years of activity say nothing.</summary>
    public static LifeDates In(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('0', '9') || Activity().IsMatch(text))
        {
            return Unknown;
        }

        var birth = Birth().Match(text).Groups["year"];
        var death = Death().Match(text).Groups["year"];
        return new LifeDates(YearsOf(birth), YearsOf(death));
    }

    /// <summary>The years of a date that is known to be a birth's or a death's.</summary>
    public static YearSpan? YearsOf(Statement date)
    {
        if (YearSpan.FromEdtf(date.Code) is not { } years)
        {
            return YearsOf(AnyYear().Match(date.Text));
        }

        return date.Code.AsSpan().ContainsAny('~', '?', '%') ? new YearSpan(years.From - About, years.To + About) : years;
    }

    /// <summary>Null if neither is known.</summary>
    public string? Describe()
    {
        if (Born is null && Died is null)
        {
            return null;
        }

        return $"{Describe(Born)}–{Describe(Died)}";
    }

    private static string Describe(YearSpan? years) => years switch
    {
        null => "",
        { } exact when exact.From == exact.To => exact.ToString(),
        { } rough => string.Create(CultureInfo.InvariantCulture, $"c. {(rough.From + rough.To) / 2}"),
    };

    private static YearSpan? YearsOf(Group found)
    {
        if (!found.Success)
        {
            return null;
        }

        var year = int.Parse(string.Concat(found.Value.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        var isGuess = !found.Value.All(char.IsAsciiDigit);
        return isGuess ? new YearSpan(year - About, year + About) : new YearSpan(year, year);
    }

    [GeneratedRegex(Year, RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    private static partial Regex AnyYear();

    [GeneratedRegex(
        $@"(?:\*|\b(?:b|geb)\.|\bborn)\s*(?<year>{Year})|(?<year>{Year})\s*[-–—/](?!\d\d\b)",
        RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    private static partial Regex Birth();

    [GeneratedRegex($@"(?:[†+–—/-]|\b(?:d|gest)\.|\bdied)\s*(?<year>{Year})", RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    private static partial Regex Death();

    [GeneratedRegex(@"\b(fl|floruit|active|actif|tätig)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Activity();
}
