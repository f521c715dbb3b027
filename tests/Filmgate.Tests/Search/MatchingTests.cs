using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public class MatchingTests
{
    private const string Remember = "Do You Remember This Movie?";

    [Fact]
    public async Task A_link_is_withdrawn_when_a_rival_arrives_and_made_again_when_it_goes()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("1979", Work(Remember, 1979, "Luigi Viola"), "a");
        await gateway.PutAsync("undated", Work(Remember, null, "Viola, Luigi"), "b");
        Assert.Equal("1979+undated", await gateway.GroupsAsync());

        await gateway.PutAsync("1982", Work(Remember, 1982, "Luigi Viola"), "c");
        Assert.Equal("", await gateway.GroupsAsync());
        Assert.Equal(2, (await gateway.JsonAsync("matches", "doubtful")).GetProperty("pairs").GetArrayLength());

        await gateway.DeleteAsync("1979", "a");
        var group = Assert.Single((await gateway.JsonAsync("matches")).GetProperty("groups").EnumerateArray());
        Assert.Equal(["b undated", "c 1982"],
            group.EnumerateArray().Select(record => $"{record.GetProperty("source")} {record.GetProperty("identifier")}"));
    }

    [Fact]
    public async Task A_chain_of_links_does_not_join_remakes()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("a", Work("Ricordi questo film?", 1979, "Luigi Viola"), "a");
        await gateway.PutAsync("b", Work("Ricordi questo film?", null, "Luigi Viola", Title(Remember)), "b");
        await gateway.PutAsync("c", Work(Remember), "c");
        await gateway.PutAsync("d", Work(Remember, 1982), "d");
        Assert.DoesNotMatch(@"a\S*d", await gateway.GroupsAsync());
        Assert.StartsWith("a+b", await gateway.GroupsAsync());
    }

    [Fact]
    public async Task Neighbouring_years_are_joined_through_a_record_that_shows_them_to_be_one_work_and_through_no_other()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("made", Work("Harbour Lights", 1952), "a");
        await gateway.PutAsync("released", Work("Harbour Lights", 1953, "Mary Keane"), "b");
        await gateway.PutAsync("third", Work("Harbour Lights"), "c");
        Assert.DoesNotMatch("made.*released", await gateway.GroupsAsync());

        await gateway.PutAsync("third", Work("Harbour Lights", 1952, "Mary Keane"), "c");
        Assert.Equal("made+released+third", await gateway.GroupsAsync());
    }

    [Fact]
    public async Task Staff_decisions_outlast_reharvests_and_can_be_undone()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var a = await gateway.PutAsync("a", Work("Black Tower", 1987), "a");
        var b = await gateway.PutAsync("b", Work("Black Tower"), "b");
        var c = await gateway.PutAsync("c", Work("La torre nera"), "c");
        var stored = (await gateway.Get<PublicRecords>().FindAsync(b, default)).Xml;
        await gateway.JsonAsync("matches", "different", $"{a}", $"{b}");
        await gateway.JsonAsync("matches", "same", $"{c}", $"{a}");
        Assert.Equal("a+c", await gateway.GroupsAsync());
        Assert.Equal(stored, (await gateway.Get<PublicRecords>().FindAsync(b, default)).Xml);
        Assert.True(Assert.Single((await gateway.Get<MergedWorks>().FindAsync(c, default)).Links).IsByStaff);

        var refused = await gateway.RunAsync("matches", "same", $"{b}", $"{c}");
        Assert.Equal(1, refused.Code);
        Assert.Contains("Undo one of those first", refused.Error);
        Assert.Contains("no published work 999", (await gateway.RunAsync("matches", "same", $"{b}", "999")).Error);

        await gateway.PutAsync("b", Work("Black Tower", 1987, "John Smith"), "b");
        await gateway.DeleteAsync("c", "c");
        Assert.Equal("", await gateway.GroupsAsync());
        await gateway.PutAsync("c", Work("La torre nera", 1988), "c");
        Assert.Equal("a+c", await gateway.GroupsAsync());

        await gateway.JsonAsync("matches", "undo", $"{b}", $"{a}");
        Assert.Equal("a+b+c", await gateway.GroupsAsync());
        Assert.Contains("Same title: “Black Tower”. Same year: 1987.", (await gateway.RunAsync("matches", "why", $"{b}")).Output);
        await gateway.Get<MatchReview>().SplitAsync(a, "staff", default);
        Assert.Equal("", await gateway.GroupsAsync());
    }

    [Fact]
    public async Task Private_statements_and_unpublished_records_link_nothing()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var a = await gateway.PutAsync("a", Work("Black Tower"), "a");
        var hidden = await gateway.PutAsync("b", Work("Black Tower"), "b", published: false);
        await gateway.PutAsync("c", Work("Shame", more: "<title private='true'>Black Tower</title>"), "c");
        Assert.Equal("", await gateway.GroupsAsync());
        Assert.Null(await gateway.Get<MergedWorks>().FindAsync(hidden, default));
        Assert.Single((await gateway.Get<MergedWorks>().FindAsync(a, default)).Members);
    }

    [Fact]
    public async Task A_title_that_many_records_share_is_matched_by_year_and_its_block_stays_small()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("early", Work("Hamlet", 1900, more: Minutes(20)), "a");
        await gateway.PutAsync("undated", Work("Hamlet", more: Minutes(20)), "b");
        Assert.Equal("early+undated", await gateway.GroupsAsync());

        await gateway.WriteAsync(
            "a", [.. Enumerable.Range(1, 30).Select(i => Documents.Upsert($"a{1900 + (i * 4)}", Work("Hamlet", 1900 + (i * 4))))]);
        await gateway.PutAsync("b1948", Work("Hamlet", 1948), "b");
        Assert.Equal("", await gateway.GroupsAsync());
        var (waiting, _) = await gateway.Get<MatchReview>().DoubtfulAsync(0, 10, default);
        Assert.Contains("Other works in the catalogue have this title too", Assert.Single(waiting).Reasons);

        await gateway.PutAsync("a1948", Work("Hamlet", 1948, more: Minutes(155)), "a");
        await gateway.PutAsync("b1948", Work("Hamlet", 1948, more: Minutes(153)), "b");
        Assert.Equal("a1948+b1948", await gateway.GroupsAsync());
        await using var db = gateway.Get<CatalogueStore>().Public();
        Assert.Equal(2, await db.Set<MatchKey>().GroupBy(row => row.Key).Select(block => block.Count()).MaxAsync());
    }

    [Fact]
    public async Task A_link_that_rests_on_a_title_lasts_only_while_the_title_is_rare()
    {
        const string Title = "Kilkenny beer festival";
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("undated", Work(Title), "a");
        await gateway.PutAsync("1965", Work(Title, 1965), "b");
        await gateway.PutAsync("copy", Work(Title, 1965), "c");
        Assert.Equal("1965+copy+undated", await gateway.GroupsAsync());

        // It is compared with neither of the dated ones, and yet shows that the title recurs.
        await gateway.PutAsync("1971", Work(Title, 1971), "a");
        Assert.Equal("1965+copy", await gateway.GroupsAsync());

        await gateway.PutAsync("1971", Work(Title, 1971), "a", published: false);
        Assert.Equal("1965+copy+undated", await gateway.GroupsAsync());
    }

    [Fact]
    public async Task A_maker_of_many_works_no_longer_outweighs_neighbouring_years()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var maker = Credit("Olle Berg");
        await gateway.PutAsync("a", Work("Geese on the mudflats", 2009, more: maker), "a");
        await gateway.PutAsync("b", Work("Geese on the mudflats", 2010, more: maker), "b");
        Assert.Equal("a+b", await gateway.GroupsAsync());

        var others = Enumerable.Range(1, 12).Select(i => Documents.Upsert($"a{i}", Work($"Bird {i}", 1990, more: maker)));
        await gateway.WriteAsync("a", [.. others]);

        Assert.Equal("", await gateway.GroupsAsync());
        var (waiting, _) = await gateway.Get<MatchReview>().DoubtfulAsync(0, 10, default);
        Assert.Contains("Both credit Olle Berg, as many other works do", Assert.Single(waiting).Reasons);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Groups_after_any_history_with_racing_matchers_are_those_of_a_fresh_start(int seed)
    {
        await using var gradual = await TestGateway.ServingAsync();
        await using var fresh = await TestGateway.ServingAsync();
        var random = new Random(seed);
        string[] titles =
            ["Persona", "Shame", "The Silence", "Winter Light", "Winter Light: A Chamber Piece", "Torment", "Crisis", "Thirst"];
        var latest = new Dictionary<(string Source, string Identifier), string>();
        var rivals = new List<Task>();
        foreach (var key in "abcd".SelectMany(source => Enumerable.Range(0, 6).Select(i => ($"{source}", $"{source}{i}"))))
        {
            await gradual.PutAsync(key.Item2, latest[key] = Work("Untitled"), key.Item1);
        }

        for (var step = 0; step < 120; step++)
        {
            var key = latest.Keys.ElementAt(random.Next(latest.Count));
            var more = random.Next(4) == 0 ? Title(titles[random.Next(titles.Length)]) : "";
            latest[key] = random.Next(8) == 0 ? null
                : Work(titles[random.Next(titles.Length)], random.GetItems<int?>([null, 1963, 1963, 1964, 1970], 1)[0],
                random.GetItems([null, "Ingmar Bergman"], 1)[0], more);
            await (latest[key] is { } work ? gradual.PutAsync(key.Identifier, work, key.Source)
                : gradual.DeleteAsync(key.Identifier, key.Source));
            rivals.Add(Task.Run(() => gradual.Get<Matcher>().CatchUpAsync(default)));
            await (step % 2 == 0 ? rivals[^1] : Task.CompletedTask);
        }

        await Task.WhenAll(rivals);
        foreach (var source in latest.Where(record => record.Value is not null).Reverse().GroupBy(record => record.Key.Source))
        {
            await fresh.WriteAsync(source.Key, [.. source.Select(record => Documents.Upsert(record.Key.Identifier, record.Value))]);
        }

        Assert.NotEqual("", await fresh.GroupsAsync());
        Assert.Equal(await fresh.GroupsAsync(), await gradual.GroupsAsync());
        Assert.Equal(await fresh.PairsAsync(), await gradual.PairsAsync());

        // A merged work is listed under the title of its oldest member, so only their number is the same in any order.
        await Task.WhenAll(fresh.SettleAsync(), gradual.SettleAsync());
        Assert.Equal((await fresh.TitlesAsync("", "&size=100")).Length, (await gradual.TitlesAsync("", "&size=100")).Length);
    }
}
