using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace Filmgate.Gateway;

internal static class LinkLists
{
    /// <summary>Links within the site as a list in a sentence: "A, B and C".</summary>
    public static IHtmlContent Listed(this IUrlHelper url, IEnumerable<FactValue> values)
    {
        object[] links = [.. values.Select(value => Link(url, value))];
        var places = Enumerable.Range(0, links.Length).Select(place => $"{{{place}}}");
        return new HtmlFormattableString(CultureInfo.InvariantCulture, WebUtility.HtmlEncode(Phrases.List([.. places])), links);
    }

    private static IHtmlContent Link(IUrlHelper url, FactValue value)
    {
        var link = new TagBuilder("a") { Attributes = { ["href"] = url.Content(value.Href), ["dir"] = "auto" } };
        link.InnerHtml.Append(value.Text);
        return new HtmlContentBuilder().AppendHtml(link).AppendHtml(value.Cites.Marks());
    }
}
