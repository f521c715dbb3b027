using Filmgate.Search;

namespace Filmgate.Gateway;

/// <param name="Href">The search with this value added, or taken off if it is chosen.</param>
internal sealed record FacetChoice(string Value, string Label, int Count, bool IsChosen, string Href);

/// <summary>A facet's values as links.</summary>
internal sealed record FacetMenu(string Name, string Label, List<FacetChoice> Choices)
{
    /// <summary>What nearly every work is would narrow nothing, where it stands alone.</summary>
    public bool IsListed => Choices is not ([] or [{ Value: "no" or Facets.MovingImage, IsChosen: false }]);

    public static FacetMenu Of(string name, IReadOnlyList<FacetCount> counts, HttpRequest request, SourceTitles sources)
    {
        var chosen = counts.Where(count => count.IsSelected).Select(count => count.Value).ToList();
        string Toggled(FacetCount count)
        {
            var values = count.IsSelected ? chosen.Except([count.Value]) : chosen.Append(count.Value);
            return request.SearchWith(name, values.ToArray());
        }

        FacetChoice ToChoice(FacetCount count) =>
            new(count.Value, FacetLabels.Of(name, count, sources), count.Count, count.IsSelected, Toggled(count));
        return new(name, FacetLabels.Of(name), [.. counts.Select(ToChoice)]);
    }

    /// <summary>In alphabetical order.</summary>
    public FacetMenu ByLabel() =>
        this with { Choices = [.. Choices.OrderBy(choice => Filing.KeyOf(choice.Label), StringComparer.Ordinal)] };
}
