using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>A filter whose translated label was typed as a query. The index has only the English, so "Komödie" finds no comedy.</summary>
internal sealed record NamedFilter(string Label, string Href)
{
    private const int MostValues = 300;

    /// <summary>Null if no published work has a value that the visitor's language calls so.</summary>
    public static async Task<NamedFilter?> FindAsync(string text, WorkSearch search, CancellationToken cancellation)
    {
        var typed = Filing.KeyOf(text);
        if (typed is "" || Say.Language.Tag is SiteLanguage.EnglishTag)
        {
            return null;
        }

        var all = await search.SearchAsync(new SearchRequest { Size = 0, FacetSize = MostValues }, cancellation);
        var named =
            from facet in FacetLabels.Offered
            from count in all.Facets[facet]
            let label = Say.Term(facet, count.Value)
            where label != count.Value && Filing.KeyOf(label) == typed
            orderby count.Count descending
            select new NamedFilter(Say.Text("{0}: {1}", FacetLabels.Of(facet), label), Addresses.Search(facet, count.Value));
        return named.FirstOrDefault();
    }
}
