using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>
/// Gives a caller without a key the number of each source that has nothing published, in place of its name. It is done to the text,
/// because the meters are shared by all callers.
/// </summary>
internal static partial class PublicMetrics
{
    /// <param name="labels">By each partner's name, what the public may call it.</param>
    public static async Task WriteAsync(HttpContext http, RequestDelegate scrape, Dictionary<string, string> labels)
    {
        var body = http.Response.Body;
        using var scraped = new MemoryStream();
        http.Request.Headers.Remove("Accept-Encoding");
        http.Response.Body = scraped;
        try
        {
            await scrape(http);
        }
        finally
        {
            http.Response.Body = body;
        }

        var escaped = labels.ToDictionary(label => Escaped(label.Key), label => Escaped(label.Value));
        var lines = Encoding.UTF8.GetString(scraped.ToArray()).Split('\n').Select(line => Relabelled(line, escaped));
        await http.Response.WriteAsync(string.Join('\n', lines.OfType<string>()), http.RequestAborted);
    }

    /// <returns>Null for a line about a source that is no partner any more.</returns>
    private static string? Relabelled(string line, Dictionary<string, string> labels)
    {
        if (SourceLabel().Match(line).Groups["name"] is not { Success: true } name)
        {
            return line;
        }

        return labels.TryGetValue(name.Value, out var label) ? line.Remove(name.Index, name.Length).Insert(name.Index, label) : null;
    }

    private static string Escaped(string label) =>
        label.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal);

    [GeneratedRegex(@"[{,]source=""(?<name>(?:[^""\\]|\\.)*)""")]
    private static partial Regex SourceLabel();
}
