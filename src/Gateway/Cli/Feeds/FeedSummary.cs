using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>A feed as the commands print it, in JSON or in words.</summary>
/// <param name="Deleted">How many records have left it.</param>
internal sealed record FeedSummary(
    string Name, string Url, string Query, Dictionary<string, List<string>> Facets, string? Profile, bool Merged, List<string> Formats,
    string? Provider, long Records, long Deleted, List<string> Warnings)
{
    public static async Task<FeedSummary> OfAsync(Feed feed, FeedList feeds, string siteUrl, CancellationToken cancellation)
    {
        var definition = feed.Definition;
        var facets = definition.Filters.GroupBy(filter => filter.Facet, filter => filter.Value);
        return new FeedSummary(
            feed.Name, siteUrl + feed.Path, definition.Query, facets.ToDictionary(facet => facet.Key, facet => facet.ToList()),
            definition.Profile, definition.IsMerged, feeds.FormatsOf(feed).ConvertAll(format => format.Prefix), definition.Provider,
            feed.Row.Members, feed.Row.Deletions, await feeds.WarningsAsync(feed, cancellation));
    }

    public string Holding() => Phrases.Count(Records, Merged ? "merged work" : "record");

    public IEnumerable<string> Lines()
    {
        (string Label, string? Value)[] facts =
        [
            ("Feed", Name),
            ("Address", Url),
            ("Query", Query),
            .. Facets.Select(facet => (Phrases.Label(facet.Key), (string?)string.Join(" or ", facet.Value))),
            ("Profile", Profile),
            ("Formats", string.Join(", ", Formats)),
            ("Provider", Provider),
            ("Holds", $"{Holding()}, and {Phrases.Count(Deleted, "deletion")}"),
        ];
        return facts.Where(fact => !string.IsNullOrEmpty(fact.Value)).Select(fact => $"{fact.Label + ":",-12}{fact.Value}");
    }
}
