using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>An option for each facet of the search, and one for years.</summary>
internal sealed class FacetOptions
{
    private readonly Dictionary<string, Option<string[]>> options = Facets.Filters.ToDictionary(facet => facet, OptionFor);

    public void AddTo(Command command) => options.Values.ToList().ForEach(command.Add);

    public List<FacetFilter> In(ParseResult given) =>
        [.. options.SelectMany(facet => (given.GetValue(facet.Value) ?? []).SelectMany(value => SearchFilters.Of(facet.Key, value)))];

    private static Option<string[]> OptionFor(string facet)
    {
        if (facet is YearRanges.Filter)
        {
            return new("--year") { Description = "Only works of these years: 1987, 1970s, 1970..1979, ..1950.", HelpName = "YEARS" };
        }

        return new($"--{facet}") { Description = $"Only works with this value of the {facet} facet.", HelpName = "VALUE" };
    }
}
