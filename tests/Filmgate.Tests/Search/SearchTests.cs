using System.Net;
using System.Text.Json;
using CsCheck;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class SearchTests(SearchTests.Shelf shelf) : IClassFixture<SearchTests.Shelf>
{
    private readonly TestGateway gateway = shelf.Gateway;

    [Theory]
    [InlineData("black tower", "Black Tower")]
    [InlineData("TOWER", "Tower")]
    [InlineData("the black tower", "Black Tower")]
    [InlineData("blacktower", "Black Tower")]
    [InlineData("blakc tower", "Black Tower")]
    [InlineData("black towel", "Black Tower")]
    [InlineData("tower smith", "Tower")]
    [InlineData("black tower smith", "Black Tower")]
    [InlineData("sleibhte", "Sléibhte")]
    [InlineData("oeuvre strasse lodz", "Œuvre: Straße, Łódź")]
    [InlineData("ЗЕРКАЛО", "Зеркало")]
    [InlineData("物語", "東京物語")]
    [InlineData("spiderman", "Spider-Man's Day")]
    [InlineData("spider man", "Spider-Man's Day")]
    [InlineData("spider-man’s day", "Spider-Man's Day")]
    [InlineData("Ready or NOT (part 1): Why?", "Ready or NOT (part 1): Why?")]
    [InlineData("Subject: Zero -The End", "Subject: Zero -The End")]
    [InlineData("$", "$")]
    [InlineData("salt and sea", "Salt & Sea")]
    [InlineData("television cut", "Fanny och Alexander")]
    [InlineData("inv-4711", "Fanny och Alexander")]
    [InlineData("Fanny and Alexander", "Fanny och Alexander")]
    public async Task A_film_is_found_first_as_people_type_it(string query, string title) =>
        Assert.Equal(title, (await gateway.TitlesAsync(query))[0]);

    [Theory]
    [InlineData("\"follows him\"", "Black Tower")]
    [InlineData("\"him follows\"", "")]
    [InlineData("tower -black", "Tower")]
    [InlineData("black -tower", "")]
    [InlineData("tower -\"follows him\"", "Tower")]
    [InlineData("title:london", "")]
    [InlineData("subject:architecture", "Black Tower")]
    [InlineData("person:\"john smith\"", "Black Tower")]
    [InlineData("person:bergman", "Fanny och Alexander")]
    [InlineData("title:bergman", "")]
    [InlineData("year:1982..1987", "Black Tower|Do You Remember This Movie?|Fanny och Alexander")]
    [InlineData("year:..1975", "Зеркало|東京物語")]
    [InlineData("year:1950s", "東京物語")]
    [InlineData("remember -year:1979", "Do You Remember This Movie?")]
    [InlineData("語物", "")]
    [InlineData("inv-4712", "")]
    public async Task Operators_narrow_the_hits(string query, string titles) =>
        Assert.Equal(titles, string.Join('|', (await gateway.TitlesAsync(query)).Order(StringComparer.Ordinal)));

    [Theory]
    [InlineData(1979)]
    [InlineData(1982)]
    public async Task A_year_picks_between_namesakes(int year)
    {
        var hits = (await gateway.GetJsonAsync($"/api/search?q=Do+You+Remember+This+Movie%3F+{year}")).GetProperty("hits");
        Assert.Equal(year, hits[0].GetProperty("year").GetInt32());
    }

    [Fact]
    public async Task Whatever_is_typed_is_a_query()
    {
        string[] pieces =
        [
            "\"", "-", ":", " ", " ", "(", "]", "*", "?", "\\", "~2", "^", "&", "NOT", "AND", "title:", "year:", "..", "1987",
            "99999999999", "tower", "towr", "é", "\u0301", "物", "😀",
            "\ud800", "\0", "’", ", The", new string('x', 300),
        ];
        var search = gateway.Get<WorkSearch>();
        var queries = Gen.Int[0, pieces.Length - 1].Array[0, 9].Select(picks => string.Concat(picks.Select(pick => pieces[pick])));
        foreach (var text in queries.Cases(1500, seed: "0000000000aa"))
        {
            var results = await search.SearchAsync(new SearchRequest(text), default);
            Assert.Equal(results.Total, results.Hits.Count);
            Assert.InRange((await search.SuggestAsync(text, 5, default)).Count, 0, 5);
        }
    }

    [Fact]
    public async Task Every_facet_count_is_what_choosing_that_value_finds()
    {
        var facets = (await gateway.GetJsonAsync("/api/search")).GetProperty("facets");
        Assert.Equal("source decade genre form language country carrier colour sound creator online subject kind rights collection holder",
            string.Join(' ', facets.EnumerateObject().Select(facet => facet.Name)));
        foreach (var facet in facets.EnumerateObject())
        {
            Assert.NotEqual(0, facet.Value.GetArrayLength());
            foreach (var value in facet.Value.EnumerateArray())
            {
                var narrowed = await gateway.TitlesAsync(
                    "", $"&{facet.Name}={Uri.EscapeDataString(value.GetProperty("value").GetString())}");
                Assert.Equal(value.GetProperty("count").GetInt32(), narrowed.Length);
            }
        }
    }

    [Fact]
    public async Task A_film_that_two_sources_hold_is_one_hit_and_counts_once()
    {
        var results = await gateway.GetJsonAsync("/api/search?q=fanny");
        Assert.Equal(["one", "two"], Assert.Single(results.GetProperty("hits").EnumerateArray()).GetProperty("sources").EnumerateArray()
            .Select(source => source.GetString()));
        Assert.Equal("Ingmar Bergman=1", Counts(results, "creator"));
        Assert.Equal("1980s=1", Counts(results, "decade"));
        Assert.Equal(2, (await gateway.Get<WorkSearch>().WorkIdsAsync("fanny", 10, default)).Count);
    }

    [Fact]
    public async Task Facets_ignore_case_take_alternatives_and_list_decades_in_order()
    {
        Assert.Equal("1950s=1 1970s=2 1980s=3 2000s=1", Counts(await gateway.GetJsonAsync("/api/search"), "decade"));
        Assert.Equal(["Black Tower", "Sléibhte"], await gateway.TitlesAsync("", "&genre=EXPERIMENTAL&sort=title"));
        Assert.Equal(["東京物語", "Sléibhte"], await gateway.TitlesAsync("", "&decade=1950&decade=2000s&sort=year"));
        Assert.Empty(await gateway.TitlesAsync("", "&decade=1950&genre=experimental"));

        var request = new SearchRequest { Filters = [new("decade", "1950s"), new("source", "one")], CountsAlternatives = true };
        var decades = (await gateway.Get<WorkSearch>().SearchAsync(request, default)).Facets["decade"];
        Assert.Equal([new("1950s", 1, true), new("1970s", 2, false), new("1980s", 3, false), new FacetCount("2000s", 1, false)], decades);
    }

    [Theory]
    [InlineData("relevance")]
    [InlineData("title")]
    [InlineData("-title")]
    [InlineData("year")]
    [InlineData("-year")]
    [InlineData("added")]
    public async Task Pages_fit_together_in_every_order(string sort)
    {
        var paged = new List<string>();
        for (var page = 1; page <= 6; page++)
        {
            paged.AddRange(await gateway.TitlesAsync("", $"&sort={sort}&size=3&page={page}"));
        }

        Assert.Equal(14, paged.Count);
        Assert.Equal(await gateway.TitlesAsync("", $"&sort={sort}"), paged);
        Assert.Empty(await gateway.TitlesAsync("", $"&sort={sort}&size=1000&page={int.MaxValue}"));
    }

    [Fact]
    public async Task A_snippet_marks_the_match_and_keeps_a_partners_markup_as_text()
    {
        var hit = (await gateway.GetJsonAsync("/api/search?q=pier")).GetProperty("hits")[0];
        Assert.Matches("^….*On a <mark>pier</mark> &lt;script&gt;", hit.GetProperty("snippet").GetString());
    }

    [Fact]
    public async Task A_snippet_of_a_subject_goes_on_with_the_description()
    {
        var hit = (await gateway.GetJsonAsync("/api/search?q=architecture")).GetProperty("hits")[0];
        Assert.Matches("^<mark>Architecture</mark> .+ A man believes", hit.GetProperty("snippet").GetString());
    }

    [Theory]
    [InlineData("architectrue", "architecture", 1)]
    [InlineData("person:bergmann", "person:bergman", 1)]
    [InlineData("fany och alexander", "Fanny och Alexander", 1)]
    [InlineData("arkitecture", "architecture", 0)]
    [InlineData("architecture", null, 1)]
    public async Task A_slip_gets_a_did_you_mean(string query, string? meant, int total)
    {
        var results = await gateway.GetJsonAsync($"/api/search?q={query}");
        Assert.Equal((meant, total), (results.GetProperty("didYouMean").GetString(), results.GetProperty("total").GetInt32()));
    }

    [Theory]
    [InlineData("tow", "Tower|Black Tower")]
    [InlineData("black t", "Black Tower")]
    [InlineData("ingmar b", "Ingmar Bergman")]
    [InlineData("secr", "")]
    public async Task Titles_and_names_are_suggested_while_typing(string typed, string expected)
    {
        var suggestions = (await gateway.GetJsonAsync($"/api/suggest?q={typed}")).GetProperty("suggestions").EnumerateArray();
        Assert.Equal(expected, string.Join('|', suggestions.Select(suggestion => suggestion.GetProperty("text").GetString())));
    }

    [Theory]
    [InlineData("secretvault")]
    [InlineData("secretvaul")]
    [InlineData("secretfilm")]
    [InlineData("secretgenre")]
    [InlineData("")]
    public async Task Nothing_private_is_found_counted_or_proposed(string query)
    {
        var results = await gateway.GetJsonAsync($"/api/search?q={query}");
        Assert.Equal(query == "" ? 14 : 0, results.GetProperty("total").GetInt32());
        Assert.DoesNotContain("secret", results.GetRawText(), StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData("page=0", "from 1")]
    [InlineData("size=many", "size must be a whole number")]
    [InlineData("size=5000", "1000")]
    [InlineData("sort=colour", "Use relevance")]
    public async Task A_wrong_parameter_gets_a_message(string parameter, string message)
    {
        using var response = await gateway.Http.GetAsync($"/api/search?{parameter}");
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(message, await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task The_command_answers_as_the_api_does_beside_the_server()
    {
        Assert.True(JsonElement.DeepEquals(
            await gateway.GetJsonAsync("/api/search?q=tower+-black"), await gateway.JsonAsync("search", "tower", "-black")));
        Assert.Contains("Black Tower (1987)  [one]", (await gateway.RunAsync("search", "--genre", "experimental")).Output);
        Assert.Equal(2, (await gateway.RunAsync("search", "--sort", "colour")).Code);
    }

    private static string Counts(JsonElement results, string facet) => string.Join(
        ' ', results.GetProperty("facets").GetProperty(facet).EnumerateArray()
            .Select(value => $"{value.GetProperty("value")}={value.GetProperty("count")}"));

    public sealed class Shelf : IAsyncLifetime
    {
        internal TestGateway Gateway { get; } = new();

        public async Task InitializeAsync()
        {
            string[] works =
            [
                Work("Black Tower", 1987, "John Smith", """
                    <description>A man believes that a tower follows him around London.</description><subject>Architecture</subject>
                    <rights>Public domain</rights><collection><title>Shorts</title></collection>
                    <genre>Experimental</genre><form>Short</form><link typeCode='watch'>https://video.example.org/1</link>
                    """),
                Work("Tower", more: Credit("Ann Smith", "Actor", "contributor") + "<genre private='true'>Secretgenre</genre>"),
                Work("Sléibhte", 2004, more: "<genre>experimental</genre><language code='gle' label='Irish'>gle</language>"),
                Work("Fanny och Alexander", 1982, "Ingmar Bergman", $"""
                    <country>Sweden</country><variant>{Title("Television cut")}<manifestation><gauge>35 mm</gauge><colour>Colour</colour>
                    <sound>Sound</sound><item><identifier>INV-4711</identifier><storage>Secretvault</storage><holder>SFI</holder></item>
                    </manifestation></variant>
                    """),
                Work("Do You Remember This Movie?", 1979), Work("Do You Remember This Movie?", 1982), Work("Œuvre: Straße, Łódź"),
                Work("Зеркало", 1975),
                Work("東京物語", 1953), Work("Spider-Man's Day"), Work("Ready or NOT (part 1): Why?"), Work("Subject: Zero -The End"),
                Work("$"),
                Work("Salt & Sea",
                    more: $"<description>{string.Concat(Enumerable.Repeat("Waves come in. ", 40))}On a pier &lt;script&gt;.</description>"),
            ];
            await Gateway.ServeAsync();
            await Gateway.WriteAsync("one", [.. works.Select((work, i) => Documents.Upsert($"{i}", work))]);
            await Gateway.PutAsync("f", Work("Fanny and Alexander", 1982, "Bergman, Ingmar"), "two");
            await Gateway.PutAsync("s", Work("Secretfilm"), "two", published: false);
            await Gateway.SettleAsync();
        }

        public async Task DisposeAsync() => await Gateway.DisposeAsync();
    }
}
