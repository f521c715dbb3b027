using Filmgate.Catalogue;

namespace Filmgate.Gateway.Admin;

/// <summary>A feed's definition in words.</summary>
internal static class FeedWords
{
    public static string Selection(FeedDefinition definition)
    {
        var facets = definition.Filters.GroupBy(filter => filter.Facet, filter => filter.Value)
            .Select(facet => $"{Phrases.Label(facet.Key)}: {string.Join(" or ", facet)}");
        var search = definition.Query.Length > 0 ? $"Search: {definition.Query}" : null;
        var profile = definition.Profile is null ? null : $"Profile: {definition.Profile}";
        return Phrases.Join(" · ", [search, .. facets, profile]) ?? "Everything that is published";
    }

    public static string Items(FeedDefinition definition) =>
        definition.IsMerged ? "One merged record for each film" : "Each source's own records";
}
