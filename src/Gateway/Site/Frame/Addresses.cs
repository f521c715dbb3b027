using Microsoft.Extensions.Primitives;

namespace Filmgate.Gateway;

/// <summary>Addresses within the site. Those that start with "~/" get the path prefix when they are written.</summary>
internal static class Addresses
{
    public static string Search(string parameter, string value) => $"~/search{QueryString.Create(parameter, value)}";

    public static string Archive(string source) => $"~/archives/{Uri.EscapeDataString(source)}";

    /// <summary>A search for words that stand together in one field, whatever quotation marks they hold.</summary>
    public static string Phrase(string field, string text)
    {
        var unquoted = Phrases.Shorten(text, 200).Split(['"', '“', '”', '„', '«', '»']);
        return $"{field}:\"{string.Join(' ', unquoted)}\"";
    }

    /// <summary>
    /// This page's address with one parameter set, or with none of that name, and back on the first page unless that is what is set.
    /// </summary>
    public static string With(this HttpRequest request, string name, StringValues values)
    {
        var kept = request.Query
            .Where(parameter => !parameter.Key.Equals(name, StringComparison.OrdinalIgnoreCase) && parameter.Key != "page");
        return $"~{request.Path}{QueryString.Create(kept.Append(new(name, values)))}";
    }
}
