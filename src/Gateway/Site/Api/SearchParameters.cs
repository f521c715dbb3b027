using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.OpenApi;

namespace Filmgate.Gateway;

/// <summary>The parameters of a search in a URL: q, page, size, sort, facetSize, years, and one for each facet.</summary>
internal static class SearchParameters
{
    /// <exception cref="FilmgateException">A number or the sort order cannot be read.</exception>
    public static SearchRequest Read(IQueryCollection query)
    {
        var defaults = new SearchRequest();
        return new SearchRequest(string.Join(' ', query["q"].AsEnumerable()))
        {
            Page = Number(query, "page", defaults.Page),
            Size = Number(query, "size", defaults.Size),
            FacetSize = Number(query, "facetSize", defaults.FacetSize),
            Order = SearchRequest.ParseOrder(query["sort"].LastOrDefault()),
            Filters = SearchFilters.Read(name => query[name]),
        };
    }

    public static IEnumerable<OpenApiParameter> Described() =>
    [
        QueryParameter.Text("q", "Words, \"phrases\", -exclusions and field:value. An empty query lists everything."),
        QueryParameter.Number("page", "From 1."),
        QueryParameter.Number("size", "Hits on a page."),
        QueryParameter.Text("sort", "relevance, title, -title, year, -year or added."),
        QueryParameter.Number("facetSize", "The most values that a facet lists."),
        .. Facets.Names.Select(facet => QueryParameter.Texts(facet, $"Only works with one of these values of the facet {facet}.")),
        QueryParameter.Texts(YearRanges.Filter, "Only works of these years: 1987, 1970s, 1970..1979, ..1950 or 1970.."),
        QueryParameter.Number(SearchFilters.FirstYear, "The first year of a range."),
        QueryParameter.Number(SearchFilters.LastYear, "The last year of a range."),
    ];

    public static int Number(IQueryCollection query, string name, int fallback) => query[name].LastOrDefault() switch
    {
        null or "" => fallback,
        var text when int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) => number,
        var text => throw new FilmgateException($"The parameter {name} must be a whole number, not '{text}'."),
    };
}
