using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Filmgate.Tests;

internal static partial class Pages
{
    /// <summary>Asks for a page as a browser does.</summary>
    public static async Task<string> PageAsync(this TestGateway gateway, string path, HttpStatusCode expected = HttpStatusCode.OK)
    {
        using var response = await gateway.AskAsync(path, "text/html,*/*;q=0.8");
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == expected, $"{path} gave {response.StatusCode}.\n{gateway.LogText}");
        return body;
    }

    public static async Task<HttpResponseMessage> AskAsync(this TestGateway gateway, string path, string accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { { "Accept", accept } } };
        return await gateway.Http.SendAsync(request);
    }

    /// <summary>The addresses in a sitemap or in an index of them.</summary>
    public static async Task<List<string>> SitemapAsync(this TestGateway gateway, string path = "/sitemap.xml") =>
        [.. XElement.Parse(await gateway.PageAsync(path)).Descendants(XName.Get("loc", "http://www.sitemaps.org/schemas/sitemap/0.9"))
            .Select(place => place.Value)];

    public static List<string> Links(string html) =>
        [.. Target().Matches(html).Select(link => WebUtility.HtmlDecode(link.Groups[1].Value))];

    [GeneratedRegex(" (?:href|src|action|data-suggest|data-works)=\"([^\"]*)\"")]
    private static partial Regex Target();
}
