using System.Globalization;
using System.Net;
using System.Xml.Linq;

namespace Filmgate.Tests;

/// <summary>A plain OAI-PMH client for tests, which shares no code with the harvester.</summary>
internal static class OaiCalls
{
    public static readonly XNamespace Ns = "http://www.openarchives.org/OAI/2.0/";

    public static async Task<XElement> OaiAsync(this TestGateway gateway, string query, string path = "/oai")
    {
        using var response = await gateway.Http.GetAsync($"{path}?{query}");
        Assert.True(response.StatusCode == HttpStatusCode.OK, $"{query} gave {response.StatusCode}\n{gateway.LogText}");
        Assert.Equal("text/xml", response.Content.Headers.ContentType?.MediaType);
        return XElement.Parse(await response.Content.ReadAsStringAsync(), LoadOptions.PreserveWhitespace);
    }

    /// <summary>Every page of a list.</summary>
    public static async Task<List<XElement>> OaiPagesAsync(
        this TestGateway gateway, string verb, string arguments = "metadataPrefix=oai_dc", string path = "/oai")
    {
        List<XElement> pages = [await gateway.OaiAsync($"verb={verb}&{arguments}", path)];
        while (pages[^1].Token() is { Length: > 0 } token)
        {
            pages.Add(await gateway.OaiAsync($"verb={verb}&resumptionToken={Uri.EscapeDataString(token)}", path));
            Assert.Empty(pages[^1].ErrorCodes());
        }

        return pages;
    }

    public static async Task<List<OaiHeader>> OaiHeadersAsync(
        this TestGateway gateway, string arguments = "metadataPrefix=oai_dc", string path = "/oai") =>
        [.. (await gateway.OaiPagesAsync("ListIdentifiers", arguments, path)).SelectMany(Headers)];

    public static string OaiIdentifier(this TestGateway gateway, long id) =>
        $"oai:{gateway.Get<Gateway.Identity>().RepositoryIdentifier}:{id}";

    public static string Token(this XElement page) => page.Descendants(Ns + "resumptionToken").SingleOrDefault()?.Value;

    public static string ResponseDate(this XElement page) => page.Element(Ns + "responseDate").Value;

    public static string[] ErrorCodes(this XElement page) =>
        [.. page.Elements(Ns + "error").Select(error => error.Attribute("code").Value)];

    public static List<OaiHeader> Headers(this XElement page) => [.. page.Descendants(Ns + "header").Select(header => new OaiHeader(
        header.Element(Ns + "identifier").Value,
        header.Element(Ns + "datestamp").Value,
        header.Attribute("status")?.Value == "deleted",
        string.Join(' ', header.Elements(Ns + "setSpec").Select(spec => spec.Value))))];
}

internal sealed record OaiHeader(string Identifier, string Datestamp, bool IsDeleted, string Sets)
{
    public long Id => long.Parse(Identifier[(Identifier.LastIndexOfAny([':', '/']) + 1)..], CultureInfo.InvariantCulture);
}
