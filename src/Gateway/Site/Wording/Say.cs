using System.Globalization;
using Microsoft.AspNetCore.Html;

namespace Filmgate.Gateway;

/// <summary>The site's own words. Each is asked for by its English, as a whole phrase with {0}, {1} for what varies.</summary>
internal static class Say
{
    /// <param name="english">A literal, so that it can be found and translated.</param>
    public static string Text(string english, params object?[] values) => string.Format(CultureInfo.InvariantCulture, english, values);

    /// <summary>A phrase that depends on a number, which is its {0}. Further values are {1} and on.</summary>
    public static string Count(long number, string one, string many, params object?[] values) =>
        Text(number == 1 ? one : many, [Phrases.Number(number), .. values]);

    /// <summary>A phrase with markup in it. Only values that are <see cref="IHtmlContent"/> are markup; all else stays text.</summary>
    public static IHtmlContent Html(string english, params object[] values) =>
        new HtmlFormattableString(CultureInfo.InvariantCulture, System.Net.WebUtility.HtmlEncode(english), values);

    /// <summary>A label that is not a literal where it is shown, such as a vocabulary's term. One that is not known stays as is.</summary>
    public static string Term(string label) => label;
}
