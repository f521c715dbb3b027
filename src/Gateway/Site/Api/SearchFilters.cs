using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway;

/// <summary>The filters of a search as an address, a form or a command gives them.</summary>
internal static class SearchFilters
{
    public const string FirstYear = "yearFrom";
    public const string LastYear = "yearTo";

    /// <summary>A form has a field for each end of a range, and a program writes it as one value.</summary>
    public static string[] YearParameters { get; } = [YearRanges.Filter, FirstYear, LastYear];

    public static List<FacetFilter> Read(Func<string, StringValues> field)
    {
        var filters =
            from facet in Facets.Filters
            from value in field(facet)
            where !string.IsNullOrWhiteSpace(value)
            from filter in Of(facet, value)
            select filter;
        var range = $"{field(FirstYear).LastOrDefault()?.Trim()}..{field(LastYear).LastOrDefault()?.Trim()}";
        return range is ".." ? [.. filters] : [.. filters, new FacetFilter(YearRanges.Filter, range)];
    }

    /// <summary>One value may list several ranges of years.</summary>
    public static IEnumerable<FacetFilter> Of(string facet, string value) => facet switch
    {
        YearRanges.Filter => value.Split(',', StringSplitOptions.TrimEntries).Select(range => new FacetFilter(facet, range)),
        "rights" => [new FacetFilter(facet, RightsMeantBy(value.Trim())?.Label ?? value)],
        _ => [new FacetFilter(facet, value)],
    };

    /// <summary>The facet lists statements by name. Programs know them by address, or by a code such as InC.</summary>
    private static RightsStatement? RightsMeantBy(string value)
    {
        if (value.Contains(' ', StringComparison.Ordinal))
        {
            return null;
        }

        // Creative Commons' short names are everyday words, and a record may have one of those as its own.
        var byCode = RightsStatements.Find(value, version: null, port: null);
        if (byCode?.Code.Contains("rightsstatements.org", StringComparison.Ordinal) is true)
        {
            return byCode;
        }

        return RightsAddresses.In(value).Select(mention => mention.Statement).FirstOrDefault();
    }
}
