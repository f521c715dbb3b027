using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ClosedXML.Excel;
using CsvHelper;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class FindingTests(FindingTests.Shelf shelf) : IClassFixture<FindingTests.Shelf>
{
    private const string Formula = "=HYPERLINK(\"x\")";
    private const int Reels = ResultDownloads.MostWithoutTurn + 1;

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    private readonly TestGateway gateway = shelf.Gateway;

    [Theory]
    [InlineData("subject", "Harbours=2 Éire=1 Зима=1")]
    [InlineData("kind", "moving image=3 installation=1")]
    [InlineData("rights", "CC BY 4.0=1 In Copyright=1 Public domain=1")]
    [InlineData("collection", "Newsreels=2")]
    [InlineData("holder", "Pier Museum=1")]
    public async Task A_facet_lists_what_is_public_and_its_values_can_be_sent_back(string facet, string expected)
    {
        var values = (await gateway.GetJsonAsync("/api/search?q=-reel")).GetProperty("facets").GetProperty(facet).EnumerateArray()
            .Select(each => (Value: each.GetProperty("value").GetString(), Count: each.GetProperty("count").GetInt32())).ToList();
        Assert.Equal(expected, string.Join(' ', values.Select(each => $"{each.Value}={each.Count}")));
        foreach (var (value, count) in values)
        {
            Assert.Equal(count, (await gateway.TitlesAsync("-reel", $"&{facet}={Uri.EscapeDataString(value)}")).Length);
        }
    }

    [Theory]
    [InlineData("rights=InC", "Dawn")]
    [InlineData("rights=https://rightsstatements.org/page/InC/1.0/", "Dawn")]
    [InlineData("rights=http://creativecommons.org/licenses/by/4.0/", "Noon")]
    [InlineData("kind=Installation", "Dusk")]
    [InlineData("kind=moving-image&subject=HARBOURS", "Dawn|Noon")]
    [InlineData("subject=Secret+subject", "")]
    [InlineData("holder=Secret+holder", "")]
    [InlineData("collection=Secret+collection", "")]
    [InlineData("year=1920s", "Dawn")]
    [InlineData("year=1925&year=1970..", "Dawn|Dusk")]
    [InlineData("yearFrom=1926&yearTo=1975", "Dusk|Noon")]
    [InlineData("yearFrom=&yearTo=1950", "Dawn|Noon")]
    public async Task A_filter_is_taken_as_a_caller_would_write_it(string filter, string titles) =>
        Assert.Equal(titles, string.Join('|', await gateway.TitlesAsync("", $"&sort=title&{filter}")));

    [Theory]
    [InlineData("/api/search?year=soon", 400, "is not a year")]
    [InlineData("/search?yearFrom=19", 400, "is not a year")]
    [InlineData("/search/facets/subject?year=x", 400, "is not a year")]
    [InlineData("/search/atom?page=0", 400, "from 1")]
    [InlineData("/search/download/csv?sort=sideways", 400, "There is no sort order")]
    [InlineData("/search/download/pdf", 404, "Use csv or xlsx")]
    [InlineData("/search/facets/nothing", 404, "We cannot find that page")]
    public async Task A_wrong_parameter_gets_a_message(string path, int status, string message) =>
        Assert.Contains(message, await gateway.PageAsync(path, (HttpStatusCode)status));

    [Fact]
    public async Task Commands_and_feeds_take_the_same_filters()
    {
        string[] filters = ["--year", "..1960", "--rights", "InC", "--subject", "harbours"];
        Assert.Equal(1, (await gateway.JsonAsync(["search", .. filters])).GetProperty("total").GetInt32());
        Assert.Equal(1, (await gateway.JsonAsync(["feed", "add", "early", .. filters])).GetProperty("records").GetInt32());
        Assert.Equal(2, (await gateway.RunAsync("search", "--year", "soon")).Code);
        Assert.Contains("is not a year", (await gateway.RunAsync("feed", "add", "wrong", "--year", "soon")).Error);
    }

    [Fact]
    public async Task A_collection_is_searched_apart_from_its_namesake_and_a_private_one_not_at_all()
    {
        var list = await gateway.PageAsync("/collections");
        Assert.Contains("https://stills.example.org/dawn.jpg", list);
        Assert.DoesNotContain("Secret", list);
        var found = new List<string>();
        foreach (var link in Pages.Links(list).Where(link => link.StartsWith("/collections/", StringComparison.Ordinal)))
        {
            var filter = Regex.Match(await gateway.PageAsync(link), "name=\"collection\" value=\"(.+?)\"").Groups[1].Value;
            found.Add(Assert.Single(await gateway.TitlesAsync("harbours", $"&collection={filter}")));
            Assert.Contains("Collection: Newsreels", await gateway.PageAsync($"/search?collection={filter}"));
        }

        Assert.Equal(["Dawn", "Noon"], found);

        await using var db = gateway.Get<CatalogueStore>().Staff();
        var secret = db.Set<CollectionRow>().Single(row => row.Title == "Secret collection").Id;
        Assert.Empty(await gateway.TitlesAsync("", $"&collection={secret}"));
        Assert.DoesNotContain("Secret", await gateway.PageAsync($"/search?collection=id:{secret}"));
    }

    [Fact]
    public async Task The_home_page_shows_a_still_however_many_works_came_after_it() =>
        Assert.Contains("https://stills.example.org/dawn.jpg", await gateway.PageAsync("/"));

    [Fact]
    public async Task People_are_listed_once_by_surname_with_their_works()
    {
        var page = await gateway.PageAsync("/agents");
        Assert.Equal(["Zoe Abbott 1", "Ingmar Bergman 2", "The Harbour Film Company 1"], EntriesIn(page));
        Assert.Equal(["The Harbour Film Company 1"], EntriesIn(await gateway.PageAsync("/agents?from=C")));
        Assert.Equal(["a", "b", "h"], LettersIn(page));
        var bergman = Pages.Links(page).Where(link => link.StartsWith("/agents/", StringComparison.Ordinal)).ElementAt(1);
        Assert.Contains("2 works", await gateway.PageAsync(bergman));
    }

    [Fact]
    public async Task Two_agents_of_one_name_are_one_entry_for_as_long_as_staff_say_so()
    {
        await using var other = await TestGateway.ServingAsync();
        await other.PutAsync("1", Work("Dawn", 1925, "Ann Ek"), "one");
        await other.PutAsync("2", Work("Dusk", 1975, "Ann Ek"), "two");
        await other.SettleAsync();
        var apart = await other.PageAsync("/agents");
        Assert.Equal(["Ann Ek 1", "Ann Ek 1"], EntriesIn(apart));

        var ids = Regex.Matches(apart, "/agents/(\\d+)").Select(link => link.Groups[1].Value).ToList();
        await other.JsonAsync(["people", "same", .. ids]);
        Assert.Equal(["Ann Ek 2"], EntriesIn(await other.PageAsync("/agents")));
        await other.JsonAsync(["people", "undo", .. ids]);
        Assert.Equal(["Ann Ek 1", "Ann Ek 1"], EntriesIn(await other.PageAsync("/agents")));
    }

    [Theory]
    [InlineData("Ingmar Bergman", "", "bergman ingmar")]
    [InlineData("García Márquez, Gabriel, 1927-2014", "", "garcia marquez gabriel")]
    [InlineData("Pat O'Brien (actor)", "", "o brien pat")]
    [InlineData("Douglas Fairbanks Jr.", "", "fairbanks jr douglas")]
    [InlineData("The Harbour Film Company", "", "harbour film company")]
    [InlineData("Gaumont British", "organisation", "gaumont british")]
    [InlineData("Unknown", "", "")]
    [InlineData("Ann Board", "person", "board ann")]
    [InlineData("小津安二郎", "", "小 津 安 二 郎")]
    public void A_name_is_filed_where_a_reader_would_look(string name, string type, string key) =>
        Assert.Equal(key, Filing.KeyOf(name, type, person: null) ?? "");

    [Fact]
    public async Task The_pages_of_subjects_fit_together_and_show_nothing_withdrawn()
    {
        var entries = new List<string>();
        for (var path = "/subjects"; path is not "";)
        {
            var page = await gateway.PageAsync(path);
            Assert.Equal(["e", "h", "t", "з"], LettersIn(page));
            entries.AddRange(EntriesIn(page));
            path = Regex.Match(page, "rel=\"next\" href=\"(.+?)\"").Groups[1].Value;
        }

        Assert.Equal(["Éire 1", "Harbours 2", .. Enumerable.Range(0, Reels).Select(number => $"Topic {number:000} 1"), "Зима 1"], entries);
    }

    [Fact]
    public async Task The_list_of_subjects_can_be_read_backwards_from_past_its_end()
    {
        var pages = new List<List<string>>();
        for (var path = "/subjects?from=я"; path is not "";)
        {
            var page = await gateway.PageAsync(path);
            pages.Add([.. EntriesIn(page)]);
            path = Regex.Match(page, "rel=\"prev nofollow\" href=\"(.+?)\"").Groups[1].Value;
        }

        Assert.Empty(pages[0]);
        Assert.Equal("Зима 1", pages[1][^1]);
        Assert.Equal("Éire 1", pages[^1][0]);
        Assert.Equal(Reels + 3, pages.SelectMany(entries => entries).Distinct().Count());
    }

    [Fact]
    public async Task A_long_facet_has_a_page_on_which_any_value_can_be_found()
    {
        Assert.Contains("/search/facets/subject?q=reel", Pages.Links(await gateway.PageAsync("/search?q=reel")));
        var links = Pages.Links(await gateway.PageAsync("/search/facets/subject?q=reel&contains=IC+49"));
        Assert.Equal(
            Enumerable.Range(490, 10).Select(number => $"/search?q=reel&subject=Topic%20{number}"),
            links.Where(link => link.Contains("subject=")));
    }

    [Theory]
    [InlineData("all=dawn+harbours&none=noon&sort=year", "q=dawn harbours -noon&sort=year")]
    [InlineData("any=dawn+OR+noon&title=a&person=b&about=c", "q=dawn | \"OR\" | noon title:a person:b subject:c")]
    [InlineData("all=-dawn+title:x+|+year:1925&phrase=a%22+-b", "q=\"-dawn\" \"title:x\" \"year:1925\" \"a  -b\"")]
    [InlineData("all=&yearTo=1950&kind=&online=yes", "online=yes&year=..1950")]
    public async Task What_is_typed_into_the_advanced_form_stays_words(string form, string query)
    {
        using var browser = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false });
        using var response = await browser.GetAsync($"{gateway.Url}/search/advanced?handler=search&{form}");
        Assert.Equal($"/search?{query}", Uri.UnescapeDataString(response.Headers.Location.OriginalString));
    }

    [Fact]
    public async Task A_download_has_the_hits_of_the_page_in_its_order_and_no_formula()
    {
        var link = Pages.Links(await gateway.PageAsync("/search?q=-reel&sort=title&size=1")).Single(link => link.Contains("/download/csv"));
        var bytes = await gateway.Http.GetByteArrayAsync(link);
        Assert.Equal(Encoding.UTF8.Preamble, bytes.AsSpan(0, 3));
        Assert.DoesNotContain("Secret", Encoding.UTF8.GetString(bytes));
        var rows = RowsOf(bytes);
        Assert.Equal(["Title", "Dawn", "Dusk", $"'{Formula}", "Noon"], rows.Select(row => row[0]));
        var dawn = rows[0].Zip(rows[1]).ToDictionary();
        Assert.Equal(
            ["1925", "Ingmar Bergman", "Harbours | Éire", "In Copyright", "Pier Museum", "https://stills.example.org/dawn.jpg"],
            [dawn["Year"], dawn["Creator"], dawn["Subject"], dawn["Rights"], dawn["Holder"], dawn["Still"]]);
        Assert.Contains("Dawn", await gateway.PageAsync(dawn["Address"]));
        Assert.Equal(2, RowsOf(await gateway.Http.GetByteArrayAsync("/search/download/csv?q=&kind=installation")).Count);
    }

    [Theory]
    [InlineData("harbuors")]
    [InlineData("dawn OR noon")]
    [InlineData("harbours 1920s")]
    public async Task A_download_reads_its_query_as_the_search_does(string query)
    {
        var rows = RowsOf(await gateway.Http.GetByteArrayAsync($"/search/download/csv?q={Uri.EscapeDataString(query)}"));
        Assert.Equal(await gateway.TitlesAsync(query), rows.Skip(1).Select(row => row[0]));
    }

    [Fact]
    public async Task A_large_workbook_is_streamed_whole_and_is_valid()
    {
        using var response = await gateway.Http.GetAsync("/search/download/xlsx?q=");
        Assert.True(response.Headers.TransferEncodingChunked);
        var bytes = await response.Content.ReadAsByteArrayAsync();
        using var book = new XLWorkbook(new MemoryStream(bytes));
        var titles = book.Worksheet(1).Column(1).CellsUsed().ToList();
        Assert.Equal(1 + Reels + 4, titles.Count);
        Assert.False(Assert.Single(titles, cell => cell.GetText() == Formula).HasFormula);

        using var small = new MemoryStream(await gateway.Http.GetByteArrayAsync("/search/download/xlsx?q=dawn"));
        using var document = SpreadsheetDocument.Open(small, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(fault => fault.Description));
    }

    [Fact]
    public async Task When_too_many_large_downloads_wait_the_next_is_refused_and_a_small_one_is_not()
    {
        var turns = gateway.Get<ResultDownloads>().Turns;
        using var leaving = new CancellationTokenSource();
        using (await turns.AcquireAsync(2))
        {
            var waiting = Enumerable.Range(0, 8).Select(_ => turns.AcquireAsync(1, leaving.Token).AsTask()).ToList();
            Assert.Contains("Try again", await gateway.PageAsync("/search/download/csv", HttpStatusCode.TooManyRequests));
            Assert.Contains("Dawn", await gateway.PageAsync("/search/download/csv?q=dawn"));
            await leaving.CancelAsync();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(waiting));
        }

        Assert.Equal(1 + Reels + 4, RowsOf(await gateway.Http.GetByteArrayAsync("/search/download/csv")).Count);
    }

    [Fact]
    public async Task A_search_announces_a_feed_of_its_latest_works()
    {
        var page = await gateway.PageAsync("/search?subject=Harbours&sort=title");
        var address = Regex.Match(page, "<link rel=\"alternate\" type=\"application/atom\\+xml\" href=\"(.+?)\"").Groups[1].Value;
        using var response = await gateway.Http.GetAsync(address);
        Assert.Equal("application/atom+xml", response.Content.Headers.ContentType.MediaType);
        var feed = XElement.Parse(await response.Content.ReadAsStringAsync());
        Assert.Equal(["Noon", "Dawn"], feed.Elements(Atom + "entry").Select(entry => entry.Element(Atom + "title").Value));
        Assert.NotEmpty(feed.Element(Atom + "author").Element(Atom + "name").Value);
        foreach (var element in feed.Elements(Atom + "entry").Append(feed))
        {
            Assert.True(Uri.IsWellFormedUriString(Assert.Single(element.Elements(Atom + "id")).Value, UriKind.Absolute));
            Assert.Matches(@"^20\d\d-\d\d-\d\dT\d\d:\d\d:\d\dZ$", Assert.Single(element.Elements(Atom + "updated")).Value);
            await gateway.PageAsync(LinkOf(element, "alternate"));
        }

        using var again = new HttpRequestMessage(HttpMethod.Get, address) { Headers = { IfNoneMatch = { response.Headers.ETag } } };
        using var unchanged = await gateway.Http.SendAsync(again);
        Assert.Equal(HttpStatusCode.NotModified, unchanged.StatusCode);

        var first = XElement.Parse(await gateway.PageAsync("/search/atom?q=reel%01"));
        var second = XElement.Parse(await gateway.PageAsync(LinkOf(first, "next")));
        Assert.Equal($"Reel {Reels - 51}", second.Element(Atom + "entry").Element(Atom + "title").Value);
        Assert.Contains("/search/atom?q={searchTerms}", await gateway.PageAsync("/opensearch.xml"));
    }

    private static string LinkOf(XElement element, string relation) =>
        element.Elements(Atom + "link").Single(link => link.Attribute("rel").Value == relation).Attribute("href").Value;

    private static List<string> EntriesIn(string page) =>
        [.. Regex.Matches(page, ">([^<]+)</a>\\s*<span class=\"count\"[^>]*>(\\d+)")
            .Select(entry => $"{entry.Groups[1]} {entry.Groups[2]}")];

    private static List<string> LettersIn(string page) =>
        [.. Regex.Matches(page, "<a href=\"/\\w+\\?key=([^&\"]+)\"").Select(link => Uri.UnescapeDataString(link.Groups[1].Value))];

    private static List<string[]> RowsOf(byte[] csv)
    {
        using var parser = new CsvParser(new StreamReader(new MemoryStream(csv)), CultureInfo.InvariantCulture);
        var rows = new List<string[]>();
        while (parser.Read())
        {
            rows.Add(parser.Record);
        }

        return rows;
    }

    public sealed class Shelf : IAsyncLifetime
    {
        private const string Newsreels = "<collection><title>Newsreels</title></collection>";

        internal TestGateway Gateway { get; } = new();

        public async Task InitializeAsync()
        {
            var dawn = Work("Dawn", 1925, more: $"""
                <subject>Harbours</subject><subject>Éire</subject><subject private='true'>Secret subject</subject>
                <rights code='http://rightsstatements.org/vocab/InC/1.0/' label='In Copyright'>Protected. In Copyright.</rights>
                <rights type='holder'>Ann Heir</rights><link typeCode='thumbnail'>https://stills.example.org/dawn.jpg</link>
                {Newsreels}<collection private='true'><title>Secret collection</title></collection>
                {Bergman("Ingmar Bergman")}{Credit("Unknown", "Actor", "contributor")}
                <credit><agent private='true'><name>Sam Secret</name></agent></credit>
                <variant><manifestation>
                <item><holder>Pier Museum</holder></item><item private='true'><holder>Secret holder</holder></item>
                </manifestation></variant>
                """);
            var noon = Work("Noon", 1950, more: $"""
                <subject>Harbours</subject>
                <link typeCode='rights' code='http://creativecommons.org/licenses/by/4.0/' label='CC BY 4.0'>https://example.org/by</link>
                {Newsreels}{Bergman("Bergman, Ingmar")}{Credit("The Harbour Film Company", type: "publisher")}
                """);
            var dusk = Work("Dusk", 1975, more: $"<subject>Зима</subject><rights>Public domain</rights>{Credit("Zoe Abbott")}");
            string[] works =
            [
                dawn, dusk.Replace("<work>", "<work type='installation'>"), Work(Formula),
                Work("Secret film", 1925, "Wanda Withdrawn", "<subject>Withdrawn</subject><rights>Secret rights</rights>"),
                .. Enumerable.Range(0, Reels).Select(number => Work($"Reel {number}", more: $"<subject>Topic {number:000}</subject>")),
            ];
            await Gateway.ServeAsync();
            await Gateway.WriteAsync("one", [.. works.Select((work, i) => Documents.Upsert($"{i}", work))]);
            await Gateway.SettleAsync();
            await Gateway.PutAsync("noon", noon, "two");
            await Gateway.PutAsync("3", works[3], "one", published: false);
            await Gateway.SettleAsync();
        }

        public async Task DisposeAsync() => await Gateway.DisposeAsync();

        private static string Bergman(string name) =>
            $"<credit type='creator'><agent><name>{name}</name>"
            + "<identifier>http://www.wikidata.org/entity/Q7546</identifier></agent></credit>";
    }
}
