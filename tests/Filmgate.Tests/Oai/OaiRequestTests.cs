using System.IO.Compression;
using System.Xml.Linq;
using static Filmgate.Tests.OaiCalls;

namespace Filmgate.Tests;

public sealed class OaiRequestFixture : IAsyncLifetime
{
    internal TestGateway Gateway { get; } = new();

    internal string Identifier { get; private set; }

    public async Task InitializeAsync()
    {
        await Gateway.ServeAsync();
        Identifier = Gateway.OaiIdentifier(await Gateway.PutAsync("1", "<work><title>Tom &amp; &lt;script&gt;Jerry 𝄞</title></work>"));
    }

    public async Task DisposeAsync() => await Gateway.DisposeAsync();
}

public class OaiRequestTests(OaiRequestFixture fixture) : IClassFixture<OaiRequestFixture>
{
    public static readonly TheoryData<string, string> BadRequests = new()
    {
        { "", "badVerb" },
        { "junk", "badVerb" },
        { "verb=junk", "badVerb" },
        { "verb=identify", "badVerb" },
        { "Verb=Identify", "badVerb" },
        { "verb=Identify&verb=Identify", "badVerb" },
        { "verb=0", "badVerb" },
        { "verb=Identify&extra=1", "badArgument" },
        { "verb=Identify&%01%3C=%EF%BF%BE", "badArgument" },
        { "verb=Identify&resumptionToken=x", "badArgument" },
        { "verb=GetRecord&metadataPrefix=oai_dc", "badArgument" },
        { "verb=GetRecord&identifier=x", "badArgument" },
        { "verb=GetRecord", "badArgument badArgument" },
        { "verb=GetRecord&identifier=&metadataPrefix=oai_dc", "badArgument" },
        { "verb=GetRecord&identifier=invalid%22id&metadataPrefix=oai_dc", "idDoesNotExist" },
        { "verb=GetRecord&identifier=%25%25%5B%00%23%23&metadataPrefix=oai_dc", "idDoesNotExist" },
        { "verb=GetRecord&identifier=http://a:b/&metadataPrefix=oai_dc", "idDoesNotExist" },
        { "verb=GetRecord&identifier=oai:elsewhere.example:1&metadataPrefix=marc", "idDoesNotExist cannotDisseminateFormat" },
        { "verb=ListMetadataFormats&identifier=nothing", "idDoesNotExist" },
        { "verb=ListRecords", "badArgument" },
        { "verb=ListRecords&metadataprefix=oai_dc", "badArgument badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&metadataPrefix=oai_dc", "badArgument" },
        { "verb=ListRecords&metadataPrefix=", "badArgument" },
        { "verb=ListRecords&metadataPrefix=a+b", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc%0A", "badArgument" },
        { "verb=ListRecords&metadataPrefix=OAI_DC", "cannotDisseminateFormat" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=junk&until=junk", "badArgument badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020-02-30", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=0000-01-01", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01T00:00:00", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01T00:00:00.5Z", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01T00:00:00%2B01:00", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-02&until=2020-01-01", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2099-01-01T00:00:00Z", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&until=0001-01-01", "noRecordsMatch" },
        { "verb=ListRecords&metadataPrefix=oai_dc&from=9999-12-31&until=9999-12-31", "noRecordsMatch" },
        { "verb=ListRecords&metadataPrefix=oai_dc&set=nothing", "noRecordsMatch" },
        { "verb=ListRecords&metadataPrefix=oai_dc&set=source:loca", "noRecordsMatch" },
        { "verb=ListRecords&metadataPrefix=oai_dc&set=source:loca_", "noRecordsMatch" },
        { "verb=ListRecords&metadataPrefix=oai_dc&set=SOURCE", "noRecordsMatch" },
        { "verb=ListRecords&metadataPrefix=oai_dc&set=source:", "badArgument" },
        { "verb=ListRecords&resumptionToken=junk", "badResumptionToken" },
        { "verb=ListRecords&resumptionToken=", "badResumptionToken" },
        { "verb=ListRecords&resumptionToken=%00%22%3C", "badResumptionToken" },
        { "verb=ListSets&resumptionToken=junk", "badResumptionToken" },
        { "verb=ListIdentifiers&resumptionToken=junk&until=2000-02-05", "badArgument" },
        { "verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=junk", "badArgument" },
    };

    private TestGateway Gateway => fixture.Gateway;

    [Theory]
    [MemberData(nameof(BadRequests))]
    public async Task A_bad_request_gets_its_errors(string query, string codes)
    {
        var answer = await Gateway.OaiAsync(query);

        Assert.Equal(codes.Split(' '), answer.ErrorCodes());
        Assert.All(answer.Elements(Ns + "error"), error => Assert.NotEmpty(error.Value));
        Assert.Equal(
            codes.StartsWith("badVerb", StringComparison.Ordinal) || codes.StartsWith("badArgument", StringComparison.Ordinal),
            !answer.Element(Ns + "request").HasAttributes);
    }

    [FactNeeding(Need.ReferenceData)]
    public async Task Errors_and_answers_are_valid_against_the_official_schemas()
    {
        string[] good =
        [
            "verb=Identify", "verb=ListSets", "verb=ListMetadataFormats",
            "verb=ListIdentifiers&metadataPrefix=pbcore&set=source&from=2000-01-01",
            "verb=ListRecords&metadataPrefix=oai_dc", $"verb=GetRecord&metadataPrefix=pbcore&identifier={fixture.Identifier}",
        ];
        foreach (var query in BadRequests.Select(row => (string)row[0]).Concat(good))
        {
            Assert.Empty(OaiSchemas.Problems(await Gateway.OaiAsync(query)));
        }
    }

    [Fact]
    public async Task The_request_element_echoes_the_arguments_and_the_address_used()
    {
        var request = (await Gateway.OaiAsync("set=source%3Alocal&verb=ListIdentifiers&metadataPrefix=oai_dc")).Element(Ns + "request");

        Assert.Equal($"{Gateway.Url}/oai", request.Value);
        Assert.Equal(
            ["set=source:local", "verb=ListIdentifiers", "metadataPrefix=oai_dc"],
            request.Attributes().Select(found => $"{found.Name}={found.Value}"));
    }

    [Fact]
    public async Task Post_gives_what_get_gives()
    {
        using var form = new FormUrlEncodedContent(
            [new("verb", "GetRecord"), new("metadataPrefix", "oai_dc"), new("identifier", fixture.Identifier)]);
        using var response = await Gateway.Http.PostAsync("/oai", form);

        var answer = XElement.Parse(await response.Content.ReadAsStringAsync());
        Assert.Equal("Tom & <script>Jerry 𝄞", answer.Descendants().Single(element => element.Name.LocalName == "title").Value);
    }

    [Fact]
    public async Task Answers_are_compressed_only_on_request()
    {
        using var plain = await Gateway.Http.GetAsync("/oai?verb=Identify");
        using var request = new HttpRequestMessage(HttpMethod.Get, "/oai?verb=Identify");
        request.Headers.Add("Accept-Encoding", "gzip, identity;q=0.5");
        using var packed = await Gateway.Http.SendAsync(request);

        Assert.Empty(plain.Content.Headers.ContentEncoding);
        await using var unpacked = new GZipStream(await packed.Content.ReadAsStreamAsync(), CompressionMode.Decompress);
        Assert.Equal("gzip", XElement.Load(unpacked).Descendants(Ns + "compression").Single().Value);
    }

    [Fact]
    public async Task Each_metadata_root_declares_its_namespaces_and_the_listed_schema()
    {
        var offered = await Gateway.OaiAsync($"verb=ListMetadataFormats&identifier={fixture.Identifier}");
        Assert.Contains("ebucore", offered.Descendants(Ns + "metadataPrefix").Select(prefix => prefix.Value));
        foreach (var format in offered.Descendants(Ns + "metadataFormat"))
        {
            string Value(string name) => format.Element(Ns + name).Value;
            var (prefix, schema, space) = (Value("metadataPrefix"), Value("schema"), Value("metadataNamespace"));
            var text = await Gateway.Http.GetStringAsync($"/oai?verb=GetRecord&metadataPrefix={prefix}&identifier={fixture.Identifier}");

            // Cut out as text, it parses only if it needs nothing from the envelope.
            var start = text.IndexOf("<metadata>", StringComparison.Ordinal) + "<metadata>".Length;
            var root = XElement.Parse(text[start..text.LastIndexOf("</metadata>", StringComparison.Ordinal)]);
            Assert.Equal(space, root.Name.NamespaceName);
            Assert.Contains($"{space} {schema}", root.Attribute(root.GetNamespaceOfPrefix("xsi") + "schemaLocation").Value);
        }
    }

    [Theory]
    [InlineData("text/html,application/xhtml+xml", "1", "text/html")]
    [InlineData("text/html, image/gif, image/jpeg, */*; q=.2", "", "text/xml")]
    public async Task A_browser_gets_a_page_and_a_java_harvester_gets_xml(string accept, string upgrade, string type)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/oai?verb=ListRecords&metadataPrefix=oai_dc");
        request.Headers.TryAddWithoutValidation("Accept", accept);
        request.Headers.TryAddWithoutValidation("Upgrade-Insecure-Requests", upgrade);
        using var response = await Gateway.Http.SendAsync(request);

        Assert.Equal(type, response.Content.Headers.ContentType.MediaType);
        Assert.Contains("Tom &amp; &lt;script&gt;Jerry", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("https://films.example.org/gate")]
    [InlineData("https://films.example.org/gate/oai/")]
    public async Task Settings_give_the_base_url_and_the_names(string baseUrl)
    {
        await using var named = new TestGateway
        {
            Environment = { ["FILMGATE_BASE_URL"] = baseUrl, ["FILMGATE_REPOSITORY_IDENTIFIER"] = "films.example.org" },
        };
        named.Folder.Write("data/filmgate.json", """{ "Name": "Films & Co", "AdminEmail": "desk@films.example.org" }""");
        await named.ServeAsync();

        var identify = (await named.OaiAsync("verb=Identify")).Element(Ns + "Identify");

        Assert.Equal(
            ["Films & Co", "https://films.example.org/gate/oai", "2.0", "desk@films.example.org"],
            identify.Elements().Take(4).Select(element => element.Value));
        Assert.EndsWith("oai:films.example.org:1", identify.Value);
    }
}
