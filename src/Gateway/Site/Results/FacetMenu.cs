using Filmgate.Search;

namespace Filmgate.Gateway;

/// <param name="Href">The search with this value added, or taken off if it is chosen.</param>
internal sealed record FacetChoice(string Label, int Count, bool IsChosen, string Href);

/// <summary>A facet's values as links.</summary>
internal sealed record FacetMenu(string Name, string Label, List<FacetChoice> Choices)
{
    private const string NotOnline = "Not online";

    /// <summary>Decades have the histogram, and "Not online" alone would narrow nothing.</summary>
    public bool IsListed =>
        this is not ({ Name: "decade" } or { Choices: [] } or { Name: "online", Choices: [{ Label: NotOnline, IsChosen: false }] });

    public static FacetMenu Of(string name, IReadOnlyList<FacetCount> counts, HttpRequest request, SourceTitles sources)
    {
        var chosen = counts.Where(count => count.IsSelected).Select(count => count.Value).ToList();
        string Toggled(FacetCount count)
        {
            var values = count.IsSelected ? chosen.Except([count.Value]) : chosen.Append(count.Value);
            return request.With(name, values.ToArray());
        }

        // A visitor can type any source's name into the address, and must not learn from its title that there is such a source.
        string Label(FacetCount count) => name is "source" && count.Count == 0 ? count.Value : LabelOf(name, count.Value, sources);
        FacetChoice ToChoice(FacetCount count) => new(Label(count), count.Count, count.IsSelected, Toggled(count));
        return new(name, LabelOf(name), [.. counts.Select(ToChoice)]);
    }

    private static string LabelOf(string facet) => facet switch
    {
        "source" => "Archive",
        "carrier" => "Format",
        "creator" => "Made by",
        _ => Phrases.Label(facet),
    };

    public static string LabelOf(string facet, string value, SourceTitles sources) => (facet, value) switch
    {
        ("source", _) => sources[value],
        ("online", "yes") => "Can be watched online",
        ("online", "no") => NotOnline,
        _ => value,
    };
}
