using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway.Admin;

/// <summary>The form of a feed: a search with its facets, what that finds, and how it is delivered.</summary>
internal sealed class FeedForm(FeedDefinition definition, IServiceProvider services)
{
    private const int ShownHits = 10;
    private const int ShownValues = 50;

    public FeedDefinition Definition => definition;

    /// <summary>Null while the index is not ready, or the years cannot be read.</summary>
    public SearchResults? Found { get; private set; }

    public string? FaultInYears => YearRanges.FaultIn(definition.AsSearch().Years());

    public string Years => string.Join(", ", definition.AsSearch().Years());

    /// <summary>One that the feed names is listed even if its file is gone, so that saving does not drop it unseen.</summary>
    public IEnumerable<Choice> Profiles => services.GetRequiredService<ProfileSet>().All
        .Select(profile => new Choice(profile.Name, profile.Title))
        .Prepend(new Choice("", "Any record"))
        .UnionBy([new Choice(definition.Profile ?? "", definition.Profile ?? "")], choice => choice.Value);

    /// <inheritdoc cref="Profiles"/>
    public IEnumerable<Choice> Formats => services.GetRequiredService<CrosswalkSet>().All
        .Where(format => format.CanWrite)
        .Select(format => new Choice(format.Prefix, format.Name))
        .UnionBy(definition.Formats.Select(prefix => new Choice(prefix, prefix)), choice => choice.Value);

    /// <summary>The fields are named as the parameters of a search are, so the address of any search fills the form.</summary>
    public static FeedDefinition Read(Func<string, StringValues> field)
    {
        var filters = SearchFilters.Read(field).Select(filter => new FeedFilter(filter.Facet, filter.Value));
        return new FeedDefinition
        {
            Query = string.Join(' ', field("q").AsEnumerable()),
            Filters = [.. filters],
            Profile = field("Profile").FirstOrDefault(),
            IsMerged = field("IsMerged") == "true",
            Formats = [.. field("Formats").OfType<string>()],
            Provider = field("Provider").FirstOrDefault(),
        };
    }

    public IReadOnlyList<FacetCount> ValuesOf(string facet) => Found?.Facets[facet]
        ?? [.. definition.Filters.Where(filter => filter.Facet == facet).Select(filter => new FacetCount(filter.Value, 0, true))];

    public async Task<FeedForm> SearchAsync(CancellationToken cancellation)
    {
        var request = definition.AsSearch() with { Size = ShownHits, FacetSize = ShownValues, CountsAlternatives = true };
        try
        {
            Found = await services.GetRequiredService<WorkSearch>().SearchAsync(request, cancellation);
        }
        catch (FilmgateException)
        {
            // The feed does not need the index, so the form works without its preview. Wrong years are refused on saving.
        }

        return this;
    }
}
