using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class DiscoveryTests(DemoSite site)
{
    private TestGateway Gateway => site.Gateway;

    [Fact]
    public async Task The_sitemap_lists_each_work_once_and_its_pages_link_only_to_each_other_and_show_nothing_private()
    {
        var paths = (await Gateway.SitemapAsync()).ConvertAll(address => address[Gateway.Url.Length..]);
        var total = (await Gateway.GetJsonAsync("/api/search")).GetProperty("total").GetInt32();
        Assert.Equal(total, paths.Count(path => path.StartsWith("/works/", StringComparison.Ordinal)));

        // Short values, such as a cabinet's letter, also occur by chance.
        var secrets = await Gateway.Get<StaffRecords>().AllAsync(null, default)
            .SelectMany(record => CatalogueXml.Read(record.Content.Document).Root.AndDescendants().SelectMany(entity => entity.Statements))
            .Where(statement => Privacy.Hides(statement) && statement.Field is not Field.Ownership && statement.Text.Length > 10)
            .Select(statement => statement.Text).ToListAsync();
        Assert.Contains("Cold vault 2, rack 14", secrets);

        var pages = new Dictionary<string, string>();
        foreach (var path in paths)
        {
            pages[path] = await Gateway.PageAsync(path);
            Assert.All(secrets, secret => Assert.DoesNotContain(secret, pages[path]));
            Assert.Contains($"<link rel=\"canonical\" href=\"{Gateway.Url}{path}\">", pages[path]);
        }

        var links = pages.SelectMany(page => Pages.Links(page.Value).Select(link => link.StartsWith('#') ? page.Key + link : link))
            .Select(link => Regex.Match(link, @"^(/(?:works|agents|collections|events)/\d+)(?:#(.+))?$")).Where(link => link.Success);
        Assert.All(
            links, link => Assert.Contains(link.Groups[2].Success ? $" id=\"{link.Groups[2]}\"" : "<h1", pages[link.Groups[1].Value]));
    }

    [Fact]
    public async Task A_work_describes_itself_to_search_engines()
    {
        var path = await site.WorkAsync("Fanny och Alexander 1982");
        var data = JsonElement.Parse(
            Regex.Match(await Gateway.PageAsync(path), "<script type=\"application/ld\\+json\">(.*?)</script>").Groups[1].Value);
        string Text(string name) => data.GetProperty(name).GetString();
        Assert.Equal(
            ("Movie", $"{Gateway.Url}/{path}", "1982", "PT3H8M"), (Text("@type"), Text("url"), Text("dateCreated"), Text("duration")));
        Assert.Equal("Ingmar Bergman", data.GetProperty("director").EnumerateArray().Single().GetProperty("name").GetString());
    }

    [Fact]
    public async Task A_work_downloads_in_every_format()
    {
        var path = await site.WorkAsync("Fanny och Alexander 1982");
        var links = Pages.Links(await Gateway.PageAsync(path)).Where(link => link.Contains("/download/")).Distinct().ToList();
        Assert.All(Gateway.Get<CrosswalkSet>().All.Where(format => format.CanWrite && format.Needs.Count == 0), format =>
            Assert.Contains($"/{path}/download/{format.Prefix}", links));
        Assert.Contains($"/{path}/download/avefi", links);
        Assert.DoesNotContain($"/{path}/download/datacite", links);
        foreach (var link in links)
        {
            using var response = await Gateway.Http.GetAsync(link);
            var body = await response.Content.ReadAsStringAsync();
            Assert.Equal("attachment", response.Content.Headers.ContentDisposition.DispositionType);
            var isXml = response.Content.Headers.ContentType.MediaType.EndsWith("xml", StringComparison.Ordinal);
            Assert.Contains("Bergman", isXml ? XElement.Parse(body).Value : body);
            Assert.DoesNotContain("Cold vault", body);
        }

        await Gateway.PageAsync($"{path}/download/marc", HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData("text/turtle", "text/turtle")]
    [InlineData("*/*, application/ld+json", "application/ld+json")]
    [InlineData("text/html;q=0.5, application/rdf+xml", "application/rdf+xml")]
    [InlineData("text/html, text/turtle;q=0.9", "text/html")]
    [InlineData("text/turtle;q=0, */*", "text/html")]
    [InlineData("image/png", "text/html")]
    public async Task A_work_answers_in_the_type_that_the_caller_prefers(string accept, string expected)
    {
        using var response = await Gateway.AskAsync(await site.WorkAsync("Metropolis"), accept);
        Assert.Equal(expected, response.Content.Headers.ContentType.MediaType);
        Assert.Contains("Accept", response.Headers.Vary);
        Assert.Contains("Fritz Lang", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task The_OpenSearch_template_and_the_addresses_for_partners_work()
    {
        var template = XElement.Parse(await Gateway.PageAsync("/opensearch.xml")).Elements()
            .First(url => (string)url.Attribute("type") == "text/html").Attribute("template").Value;
        Assert.Contains("Fritz Lang", await Gateway.PageAsync(template.Replace("{searchTerms}", "metropolis").Replace("{startPage?}", "")));
        Assert.Contains($"Sitemap: {Gateway.Url}/sitemap.xml", await Gateway.PageAsync("/robots.txt"));

        // The page does not wait long for records to be judged.
        await Gateway.Http.GetStringAsync("/oai?verb=ListIdentifiers&metadataPrefix=datacite");
        await Gateway.Http.GetStringAsync("/oai?verb=ListIdentifiers&metadataPrefix=edm");
        var page = await Gateway.PageAsync("/partners");
        Assert.Contains("<code>datacite</code>", page);
        Assert.Contains("source:sample-cinematheque", page);
        foreach (var link in Pages.Links(page).Where(link => link.StartsWith("/oai", StringComparison.Ordinal) || link is "/odata"))
        {
            Assert.DoesNotContain("<error", await Gateway.Http.GetStringAsync(link));
        }
    }

    [Theory]
    [InlineData("/search?page=999999999", HttpStatusCode.OK, "rel=\"prev\"")]
    [InlineData("/search?page=-3&size=0", HttpStatusCode.OK, "rel=\"next\"")]
    [InlineData("/search?q=%22(NOT+title:%00&decade=soon", HttpStatusCode.OK, "Nothing found")]
    [InlineData("/search?sort=sideways", HttpStatusCode.BadRequest, "There is no sort order")]
    [InlineData("/collections?page=x", HttpStatusCode.OK, "Fondo Cavallino")]
    [InlineData("/works/99999999999999999999", HttpStatusCode.NotFound, "We cannot find that page")]
    [InlineData("/error", HttpStatusCode.NotFound, "We cannot find that page")]
    public async Task An_odd_address_gets_a_page_that_helps(string path, HttpStatusCode status, string text) =>
        Assert.Contains(text, await Gateway.PageAsync(path, status));

    [Theory]
    [InlineData("/api/nothing", "text/html")]
    [InlineData("/odata/Nothing", "text/html")]
    [InlineData("/works/0", "application/json")]
    public async Task Programs_get_no_error_page(string path, string accept)
    {
        using var response = await Gateway.AskAsync(path, accept);
        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
        Assert.DoesNotContain("<html", await response.Content.ReadAsStringAsync());
    }
}
