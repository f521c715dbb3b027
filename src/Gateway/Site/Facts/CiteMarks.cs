using System.Globalization;
using Microsoft.AspNetCore.Html;

namespace Filmgate.Gateway;

internal static class CiteMarks
{
    private const string Markup = """<span class="cites" role="img" aria-label="{0}" title="{0}">{1}</span>""";

    /// <summary>The sources' numbers as small marks. A pointer or a screen reader gets their names.</summary>
    public static IHtmlContent Marks(this IReadOnlyList<Cite> cites)
    {
        if (cites.Count == 0)
        {
            return HtmlString.Empty;
        }

        var names = Say.Text("From {0}", Phrases.List([.. cites.Select(cite => cite.Title)]));
        var numbers = new HtmlString(string.Concat(cites.Select(cite => $"<span data-number=\"{cite.Number}\"></span>")));
        return new HtmlContentBuilder().AppendFormat(CultureInfo.InvariantCulture, Markup, names, numbers);
    }
}
