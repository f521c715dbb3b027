using Microsoft.AspNetCore.Html;

namespace Filmgate.Gateway;

internal static class CiteMarks
{
    /// <summary>The sources' numbers as small marks. A pointer or a screen reader gets their names.</summary>
    public static IHtmlContent Marks(this IReadOnlyList<Cite> cites)
    {
        var html = new HtmlContentBuilder();
        if (cites.Count > 0)
        {
            var names = $"From {Phrases.List([.. cites.Select(cite => cite.Title)])}";
            html.AppendHtml("<span class=\"cites\" role=\"img\" aria-label=\"").Append(names).AppendHtml("\" title=\"").Append(names)
                .AppendHtml("\">")
                .AppendHtml(string.Concat(cites.Select(cite => $"<span data-number=\"{cite.Number}\"></span>"))).AppendHtml("</span>");
        }

        return html;
    }
}
