using System.CommandLine;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>An option for each facet of the search.</summary>
internal sealed class FacetOptions
{
    private readonly Dictionary<string, Option<string[]>> options = Facets.Names.ToDictionary(facet => facet, facet =>
        new Option<string[]>($"--{facet}") { Description = $"Only works with this value of the {facet} facet.", HelpName = "VALUE" });

    public void AddTo(Command command) => options.Values.ToList().ForEach(command.Add);

    public List<FacetFilter> In(ParseResult given) =>
        [.. options.SelectMany(facet => (given.GetValue(facet.Value) ?? []).Select(value => new FacetFilter(facet.Key, value)))];
}
