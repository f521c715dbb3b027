using System.Text.Json;

namespace Filmgate.Catalogue;

/// <summary>One value of one of the search's facets.</summary>
internal sealed record FeedFilter(string Facet, string Value);

/// <summary>What staff have said about a feed. With nothing said, it holds every published record, in every format.</summary>
internal sealed record FeedDefinition
{
    /// <summary>The format that OAI-PMH demands of every repository.</summary>
    public const string RequiredFormat = "oai_dc";

    /// <summary>As in a search, with no slip forgiven.</summary>
    public string Query { get; init; } = "";

    /// <summary>Values of one facet are alternatives; different facets must all hold.</summary>
    public IReadOnlyList<FeedFilter> Filters { get; init; } = [];

    /// <summary>The profile whose mandatory rules a member must meet.</summary>
    public string? Profile { get; init; }

    /// <summary>Whether its items are merged works, and not each source's own records.</summary>
    public bool IsMerged { get; init; }

    /// <summary>None stands for all.</summary>
    public IReadOnlyList<string> Formats { get; init; } = [];

    /// <summary>Who delivers the records, for the formats that say so.</summary>
    public string? Provider { get; init; }

    public static FeedDefinition FromJson(string json) => JsonSerializer.Deserialize<FeedDefinition>(json, JsonSerializerOptions.Web)!;

    public string ToJson() => JsonSerializer.Serialize(this, JsonSerializerOptions.Web);

    public bool Searches() => Query.Length > 0 || Filters.Count > 0;

    /// <summary>Whether a record can come or go because a person whom it credits gains or loses a name.</summary>
    public bool GoesByPeople() => Query.Length > 0 || Filters.Any(filter => filter.Facet is "creator");

    public bool HasFormat(string prefix) => Formats.Count == 0 || prefix == RequiredFormat || Formats.Contains(prefix);

    public bool SelectsAs(FeedDefinition other) =>
        Query == other.Query && Filters.SequenceEqual(other.Filters) && Profile == other.Profile && IsMerged == other.IsMerged;
}
