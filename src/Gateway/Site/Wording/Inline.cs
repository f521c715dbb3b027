using System.Globalization;
using Microsoft.AspNetCore.Html;

namespace Filmgate.Gateway;

/// <summary>Elements to put into a phrase with <see cref="Say.Html"/>. What they are given stays text.</summary>
internal static class Inline
{
    public static IHtmlContent Code(string text) => new HtmlFormattableString(CultureInfo.InvariantCulture, "<code>{0}</code>", text);

    public static IHtmlContent Link(string href, string text) =>
        new HtmlFormattableString(CultureInfo.InvariantCulture, """<a href="{0}">{1}</a>""", href, text);
}
