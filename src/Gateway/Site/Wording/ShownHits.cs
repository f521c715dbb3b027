using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class ShownHits
{
    /// <summary>Searches for a page, whose hits have their titles and snippets in the visitor's language.</summary>
    public static async Task<SearchResults> SearchForVisitorAsync(
        this WorkSearch search, SearchRequest request, CancellationToken cancellation)
    {
        var found = (await search.SearchAsync(request, cancellation)).ReadIn(Say.Reader, request.Order);
        return found with { Hits = [.. found.Hits.Select(WithShownHeading)] };
    }

    /// <summary>For the lang attribute of the title; null unless it is one in the visitor's language.</summary>
    public static string? TitleLang(this SearchHit hit) => SafeMarkup.Language(hit.TitleLanguage);

    private static SearchHit WithShownHeading(SearchHit hit)
    {
        var title = hit.Title.ToString();
        var shown = EntityNames.ShownHeading(title);
        return shown == title ? hit : hit with { Title = new MarkedText([new TextRun(shown, IsMatch: false)]) };
    }
}
