using System.ComponentModel;
using Filmgate.Search;

namespace Filmgate.Gateway;

// The JSON of /api and of the search command. The descriptions go into /openapi/v1.json.

internal sealed record SearchAnswer(
    [property: Description("How many works were found.")] int Total,
    int Page,
    int Size,
    [property: Description("A better spelling of the query.")] string? DidYouMean,
    [property: Description("Whether the hits are those of didYouMean.")] bool Corrected,
    [property: Description("How operators, periods and wildcards in the query were read, itself a query.")] string? ReadAs,
    IEnumerable<HitAnswer> Hits,
    [property: Description("By the name of the facet.")] Dictionary<string, IEnumerable<FacetAnswer>> Facets)
{
    public static SearchAnswer Of(SearchRequest request, SearchResults results, MediaAddresses media, string siteUrl) => new(
        results.Total,
        request.Page,
        request.Size,
        results.DidYouMean,
        results.IsCorrected,
        results.ReadAs,
        results.Hits.Select(hit => HitAnswer.Of(hit, media.Absolute(hit.Thumbnail, siteUrl))),
        results.Facets.ToDictionary(facet => facet.Key, facet => facet.Value.Select(value => new FacetAnswer(value.Value, value.Count))));
}

internal sealed record HitAnswer(
    [property: Description("The work's page is /works/{id}.")] long Id,
    [property: Description("Plain text.")] string Title,
    int? Year,
    IEnumerable<string> Creators,
    [property: Description("The names of the sources that describe it.")] IEnumerable<string> Sources,
    [property: Description("Whether it can be watched online.")] bool Online,
    [property: Description("HTML with no element but mark.")] string Snippet,
    [property: Description("The absolute address of the still that stands for it; null if it has none.")] string? Thumbnail)
{
    public static HitAnswer Of(SearchHit hit, string? thumbnail) =>
        new(hit.Id, hit.Title.ToString(), hit.Years?.From, hit.Creators, hit.Sources, hit.IsOnline, hit.Snippet.ToHtml(), thumbnail);
}

internal sealed record FacetAnswer(string Value, int Count);

internal sealed record SuggestAnswer(List<Suggestion> Suggestions);

internal sealed record ErrorAnswer(string Error);
