using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>What visitors call the facets and their values.</summary>
internal static class FacetLabels
{
    /// <summary>In the order in which they are offered. Decades have the histogram instead.</summary>
    public static string[] Offered { get; } =
    [
        "online", "source", "genre", "subject", "creator", "kind", "collection", "holder", "rights", "country", "language", "form",
        "carrier", "colour", "sound",
    ];

    public static string Of(string facet) => Facets.Named(facet) switch
    {
        Facet.Source => Say.Text("Archive"),
        Facet.Decade => Say.Text("Decade"),
        Facet.Genre => Say.Text("Genre"),
        Facet.Form => Say.Text("Form"),
        Facet.Language => Say.Text("Language"),
        Facet.Country => Say.Text("Country"),
        Facet.Carrier => Say.Text("Format"),
        Facet.Colour => Say.Text("Colour"),
        Facet.Sound => Say.Text("Sound"),
        Facet.Creator => Say.Text("Made by"),
        Facet.Online => Say.Text("Online"),
        Facet.Subject => Say.Text("Subject"),
        Facet.Kind => Say.Text("Kind of work"),
        Facet.Rights => Say.Text("Rights"),
        Facet.Collection => Say.Text("Collection"),
        Facet.Holder => Say.Text("Held by"),
        _ => facet,
    };

    public static string Of(string facet, FacetCount count, SourceTitles sources) => (facet, count.Value) switch
    {
        // A visitor can type any source's name into the address, and must not learn from its title that there is such a source.
        ("source", var typed) when count.Count == 0 => typed,
        ("source", var source) => sources[source],
        ("online", "yes") => Say.Text("Can be watched online"),
        ("online", "no") => Say.Text("Not online"),
        ("decade", [.. var year, 's']) => OfDecade(year),
        ("kind", var kind) when count.Count > 0 => EntityNames.WorkKindLabel(kind),
        (_, var value) => Say.Term(facet, value),
    };

    public static string OfDecade(object firstYear) => Say.Text("{0}s", firstYear);
}
