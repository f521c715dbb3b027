using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What decides, beside its definition, who is in a feed. When its version changes, the whole catalogue is judged again.</summary>
internal sealed record FeedRules(string Version, FeedProfile? Profile)
{
    /// <summary>The version of a feed at which processes with different rules have worked.</summary>
    public const string Mixed = "mixed";

    /// <summary>Raise it with any change to what a query finds that <see cref="IndexFields.Layout"/> does not mark.</summary>
    private const string CodeVersion = "2";

    public static FeedRules Of(FeedDefinition definition, FeedProfileLookup findProfile)
    {
        var profile = definition.Profile is { } name ? findProfile(name) : null;
        var search = definition.Searches() ? IndexFields.Layout : "";
        return new FeedRules($"{CodeVersion}/{search}/{profile?.Version}", profile);
    }
}

internal static class FeedSearches
{
    public static SearchRequest AsSearch(this FeedDefinition definition) => new(definition.Query)
    {
        Filters = [.. definition.Filters.Select(filter => new FacetFilter(filter.Facet, filter.Value))],
        IsLiteral = true,
    };
}
