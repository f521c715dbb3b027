using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>
/// The content security policy of one answer. It lets nothing in from elsewhere until the page says what it shows. A page is written
/// whole before its headers go out, so its partials can do that.
/// </summary>
internal sealed partial class ContentPolicy
{
    public const string Images = "img-src";
    public const string Media = "media-src";
    public const string Frames = "frame-src";
    public const string Fetches = "connect-src";

    public const string Self = "'self'";

    /// <summary>Keeps a record with many hosts from making a header that a proxy would refuse.</summary>
    private const int MostSources = 8;

    private readonly OrderedDictionary<string, List<string>> directives = new()
    {
        ["default-src"] = ["'none'"],
        ["script-src"] = [Self],
        ["style-src"] = [Self],
        [Images] = [Self],
        [Fetches] = [Self],
        ["form-action"] = [Self],
        ["base-uri"] = ["'none'"],
        ["frame-ancestors"] = ["'none'"],
    };

    /// <summary>That of every answer which asks for no more.</summary>
    public static string Usual { get; } = new ContentPolicy().ToString();

    public static ContentPolicy Of(HttpContext http)
    {
        var policy = http.Features.Get<ContentPolicy>() ?? new ContentPolicy();
        http.Features.Set(policy);
        return policy;
    }

    /// <param name="source">Self, a scheme or an origin. Anything else is left out, so no text of a record can add to the header.</param>
    public void Allow(string directive, string source)
    {
        if (!Source().IsMatch(source))
        {
            return;
        }

        directives.TryAdd(directive, []);
        var sources = directives[directive];
        if (sources.Count < MostSources && !sources.Contains(source))
        {
            sources.Add(source);
        }
    }

    public override string ToString() => string.Join("; ", directives.Select(each => $"{each.Key} {string.Join(' ', each.Value)}"));

    [GeneratedRegex(@"\A('self'|blob:|https?:(//[a-z0-9][a-z0-9.-]{0,252}(:[0-9]{1,5})?)?)\z")]
    private static partial Regex Source();
}
