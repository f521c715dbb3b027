using CsCheck;
using Filmgate.Search;

namespace Filmgate.Tests;

public sealed class MeantQueryTests(QueryShelf shelf) : IClassFixture<QueryShelf>
{
    [Theory]
    [InlineData("1920..1929", "1920s|1920's|the 1920s|in the ’20s|twenties|192x|1920er|aus den 20er Jahren|zwanziger Jahre|year:1920er")]
    [InlineData("1920..1929", "années 1920|des années vingt|anni '20|anni venti|los años 20|década de 1920|1920-talet|tjugotalet")]
    [InlineData("1939..1945", "1939-1945|1939–45|1939 - 1945|1939..1945|from 1939 to 1945|between 1939 and 1945|von 1939 bis 1945")]
    [InlineData("1939..1945", "de 1939 à 1945|dal 1939 al 1945|entre 1939 y 1945|mellan 1939 och 1945|1939/45")]
    [InlineData("1920..1939", "1920s-1930s|from the 20s to the 30s")]
    [InlineData("..1929", "before 1930|pre-1930|<1930|vor 1930|avant 1930|prima del 1930|antes de 1930|före 1930|until 1929")]
    [InlineData("1990..", "since 1990|after the 1980s|1990-|depuis 1990|ab 1990")]
    [InlineData("1955..1959", "late 1950s|Ende der 50er|fin des années 50")]
    [InlineData("1800..1899", "19th century|19. Jahrhundert|XIXe siècle|siglo XIX|1800-talet")]
    [InlineData("1927", "from 1927")]
    public void Periods_are_read_as_people_say_them(string years, string wordings) => Assert.All(
        wordings.Split('|'), wording => Assert.Equal($"horror year:{years}", MeantQuery.Of($"horror {wording}", loosely: true)?.Text));

    [Theory]
    [InlineData("hamlet OR vertigo", "hamlet | vertigo", "Hamlet|Hamlet|Vertigo|Talk")]
    [InlineData("nosferatu oder vampyr", "nosferatu | vampyr", "Nosferatu|Vampyr")]
    [InlineData("nosferatu|vampyr", "nosferatu | vampyr", "Nosferatu|Vampyr")]
    [InlineData("psycho OR vertigo", "psycho | vertigo", "Vertigo|Psycho|Talk")]
    [InlineData("citizen kane OR hamlet NOT gade", "((citizen kane) | hamlet) -gade", "Citizen Kane|Hamlet")]
    [InlineData("bergman AND (persona OR vertigo)", "bergman (persona | vertigo)", "Persona")]
    [InlineData("horror AND NOT (psycho OR vampyr)", "horror -(psycho | vampyr)", "Nosferatu")]
    [InlineData("title:(shame OR olivier)", "title:(shame | olivier)", "Shame")]
    [InlineData("hamlet et olivier", "hamlet olivier", "Hamlet")]
    [InlineData("horror 1920s", "horror year:1920..1929", "Nosferatu")]
    [InlineData("horor 1920s", "horror year:1920..1929", "Nosferatu")]
    [InlineData("horror 1920s OR 1960s", "horror (year:1920..1929 | year:1960..1969)", "Nosferatu|Psycho")]
    [InlineData("(citizen kane) | hamlet 1940s", "(citizen kane) | hamlet year:1940..1949", "Citizen Kane|Hamlet")]
    [InlineData("bergm*", "bergman | bergmann", "Persona|Shame|Fever")]
    [InlineData("person:b*mann", "person:bergmann", "Fever")]
    [InlineData("vamp?r", "vampyr", "Vampyr")]
    public async Task A_query_is_tried_as_it_was_meant_and_says_so(string query, string reading, string titles)
    {
        var results = await shelf.SearchAsync(query, SearchOrder.Year);
        var again = await shelf.SearchAsync(reading, SearchOrder.Year);

        Assert.Equal(reading, results.ReadAs);
        Assert.True(results.IsCorrected);
        Assert.Equal(titles, QueryShelf.TitlesOf(results));
        Assert.Equal(titles, QueryShelf.TitlesOf(again));
        Assert.False(again.IsCorrected);
    }

    [Theory]
    [InlineData("DEAD OR ALIVE", null, "Dead or Alive")]
    [InlineData("dead or alivee", "Dead or Alive", "Dead or Alive")]
    [InlineData("Ready or NOT 2019", null, "Ready or Not")]
    [InlineData("M*A*S*H", null, "M*A*S*H")]
    [InlineData("psycho or vertigo", null, "Talk")]
    [InlineData("musical 1930s", "musical year:1930..1939", "Talk")]
    [InlineData("horror 1890s", null, "")]
    [InlineData("horror psycho | vertigo -psycho", null, "")]
    [InlineData("vertigo | psycho", null, "Psycho|Vertigo|Talk")]
    [InlineData("be*", null, "")]
    public async Task Words_that_find_something_stay_words(string query, string? meant, string titles)
    {
        var results = await shelf.SearchAsync(query);

        Assert.Null(results.ReadAs);
        Assert.Equal(meant, results.DidYouMean);
        Assert.Equal(titles, QueryShelf.TitlesOf(results));
    }

    [Fact]
    public async Task The_api_and_the_command_say_how_the_query_was_read()
    {
        var answer = await shelf.Gateway.GetJsonAsync("/api/search?q=horror+1920s");
        var printed = await shelf.Gateway.RunAsync("search", "horror", "1920s");

        Assert.Equal("horror year:1920..1929", answer.GetProperty("readAs").GetString());
        Assert.StartsWith("1 work. The query was read as: horror year:1920..1929", printed.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("musical 1930s", 2)]
    [InlineData("psycho OR vertigo", 3)]
    [InlineData("nosferatu or vampyr", 0)]
    [InlineData("DEAD AND ALIVE", 1)]
    [InlineData("READY OR NOT", 1)]
    [InlineData("berg* | haus | zerkalo | brücke | 6", 7)]
    public void A_feed_judges_a_work_alone_as_it_does_among_others(string query, int count)
    {
        var works = QueryShelf.Works.Select((xml, id) => new MergedWork([new(id, "local", $"{id}", Documents.Parse(xml))])).ToList();

        var together = Matching(works);

        Assert.Equal(count, together.Count);
        Assert.Equal(together.Order(), works.Chunk(4).SelectMany(Matching).Order());

        HashSet<long> Matching(IEnumerable<MergedWork> batch)
        {
            using var sieve = new WorkSieve(batch);
            return sieve.Matching(new SearchRequest(query));
        }
    }

    [Fact]
    public async Task Any_jumble_of_operators_is_a_query_and_its_reading_finds_the_same()
    {
        string[] pieces =
        [
            " ", " ", " ", " OR ", " AND ", " NOT ", " or ", " | ", "|", "(", ")", "-", "\"", "*", "?", "title:", "year:", "1920s", "1939",
            "..", "before ", "hamlet", "horror", "berg", "ü", "II", "龙", "ъ", "\u0308", "\ud800",
        ];
        var queries = Gen.Int[0, pieces.Length - 1].Array[1, 9].Select(picks => string.Concat(picks.Select(pick => pieces[pick])));
        var reread = 0;
        foreach (var text in queries.Cases(1000, seed: "0000000000ab").Append(new string('(', 900) + " | a OR b"))
        {
            var results = await shelf.SearchAsync(text);
            if (results.ReadAs is { } reading && !text.AsSpan().ContainsAny('*', '?'))
            {
                var matching = await shelf.Gateway.Get<WorkSearch>().WorkIdsAsync(reading, 1000, default);
                Assert.True(matching.Count == results.Total, $"{text} was read as {reading}");
                reread++;
            }
        }

        Assert.InRange(reread, 20, 1000);
    }
}
