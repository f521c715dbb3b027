using System.Globalization;
using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>Years as a search asks for them: 1987, 1970s, 1970..1979, ..1950 or 1970...</summary>
internal static partial class YearRanges
{
    /// <summary>The name of the filter, which stands beside those of the facets.</summary>
    public const string Filter = "year";

    /// <summary>Each range is tried on every work.</summary>
    private const int MostRanges = 20;

    /// <summary>Null if the text is no year, decade or range.</summary>
    public static YearSpan? Parse(string text)
    {
        var range = Range().Match(text);
        int? Part(string name) =>
            range.Groups[name] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : null;

        if ((Part("from") ?? Part("to")) is not { } year)
        {
            return null;
        }

        if (range.Groups["through"].Success)
        {
            var from = Part("from") ?? 1;
            var to = Part("to") ?? 9999;
            return new YearSpan(Math.Min(from, to), Math.Max(from, to));
        }

        return new YearSpan(year, range.Groups["decade"].Success ? year + 9 : year);
    }

    /// <summary>What is wrong with the values of the filter; null if nothing is.</summary>
    public static string? FaultIn(List<string> values)
    {
        if (values.Count > MostRanges)
        {
            return $"Give at most {MostRanges} ranges of years.";
        }

        if (values.Find(value => Parse(value.Trim()) is null) is { } unread)
        {
            return $"'{unread}' is not a year or a range of years. Write it as 1987, 1970s, 1970..1979, ..1950 or 1970.. instead.";
        }

        return null;
    }

    [GeneratedRegex(@"^(?<from>[0-9]{4})?(?:(?<decade>s)|(?<through>\.\.\.?|-|–)(?<to>[0-9]{4})?)?$")]
    private static partial Regex Range();
}
