using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Filmgate.Search;
using Microsoft.Extensions.Time.Testing;
using static Filmgate.Tests.Cast;

namespace Filmgate.Tests;

public class PeopleTests
{
    private const string Union = "/oai/union";

    [Fact]
    public async Task A_person_has_one_page_and_one_facet_value_until_the_film_in_common_is_split()
    {
        await using var gateway = await TestGateway.ServingAsync();
        await gateway.PutAsync("1", Film(1, Credit("Keane, M.")), "a");
        await gateway.PutAsync("2", Film(2, Credit("Keane, M.")), "a");
        await gateway.SettleAsync();
        Assert.Equal(["M. Keane 2"], await gateway.CreatorsAsync());

        var partners = await gateway.PutAsync("1", Film(1, Credit("Mary Keane", role: "Director")), "b");
        await gateway.PutAsync("3", Film(3, Credit("Mary Keane", "<name>Máire Ní Chatháin</name><date>1931-2001</date>" + Viaf(7))), "b");
        await gateway.SettleAsync();
        var first = await gateway.AgentAsync("a", "Keane, M.");
        var second = await gateway.AgentAsync("b", "Mary Keane");
        Assert.Equal(["Mary Keane 3"], await gateway.CreatorsAsync());
        Assert.Equal(3, (await gateway.TitlesAsync("person:\"Maire Ni Chathain\"")).Length);
        Assert.Equal(3, (await gateway.TitlesAsync("", "&creator=M. Keane")).Length);
        var page = await gateway.PageAsync($"/agents/{second}");
        Assert.Equal(["Film 1", "Film 2", "Film 3"], Listed(page));
        Assert.Matches($"rel=\"canonical\" href=\"[^\"]*/agents/{first}\"", page);
        Assert.Matches("<h1[^>]*>Mary Keane</h1>", page);
        Assert.Contains("http://viaf.org/viaf/7", Pages.Links(page));
        Assert.Contains("1931–2001", WebUtility.HtmlDecode(page));
        Assert.Single(await gateway.SitemapAsync(), address => address.Contains("/agents/", StringComparison.Ordinal));
        Assert.DoesNotContain($"/agents/{second}", Pages.Links(await gateway.PageAsync($"/works/{partners}")));

        // What only a withdrawn record says is gone from the page at once, and from the index when that has caught up.
        await gateway.PutAsync("3", Film(3, Credit("Mary Keane", "<name>Máire Ní Chatháin</name>" + Viaf(7))), "b", published: false);
        Assert.DoesNotMatch("Chath|viaf|1931", await gateway.PageAsync($"/agents/{first}"));
        await gateway.SettleAsync();
        Assert.DoesNotMatch("Chath|viaf|1931", await gateway.PageAsync($"/agents/{first}"));
        Assert.Empty(await gateway.TitlesAsync("Chathain"));

        await gateway.Get<MatchReview>().SplitAsync(partners, "staff", default);
        await gateway.SettleAsync();
        Assert.Equal(["M. Keane 2", "Mary Keane 1"], await gateway.CreatorsAsync());
        Assert.Equal(["Film 1"], Listed(await gateway.PageAsync($"/agents/{second}")));
        Assert.Equal(["a:Keane, M. + b:Mary Keane"], await gateway.DoubtfulPeopleAsync());

        await gateway.DeleteAsync("1", "b");
        Assert.Empty(await gateway.DoubtfulPeopleAsync());
        await gateway.PageAsync($"/agents/{second}", HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task The_union_links_to_the_authorities_of_a_group_and_dates_exactly_the_works_that_change_by_it()
    {
        var clock = new FakeTimeProvider(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));
        await using var gateway = new TestGateway { Clock = clock };
        await gateway.ServeAsync();
        async Task<List<long>> DatedAsync(Func<Task> change, string path = Union)
        {
            clock.Advance(TimeSpan.FromMinutes(1));
            var from = (await gateway.OaiAsync("verb=Identify", path)).ResponseDate();
            await change();
            await gateway.SettleAsync();
            return (await gateway.OaiHeadersAsync($"metadataPrefix=oai_dc&from={from}", path)).ConvertAll(header => header.Id);
        }

        async Task<int> LinksAsync(string prefix, string path = Union) =>
            (await gateway.OaiAsync($"verb=ListRecords&metadataPrefix={prefix}", path)).Descendants().Attributes()
                .Count(attribute => attribute.Value == "http://viaf.org/viaf/7");

        var plain = await gateway.PutAsync("1", Film(1, Credit("Keane, Mary")), "a");
        var stating = await gateway.PutAsync("2", Film(2, Credit("Mary Keane", Viaf(7))), "b");
        await gateway.PutAsync("3", Film(3, Credit("M. Keane")), "c");
        await gateway.SettleAsync();
        var review = gateway.Get<AgentReview>();
        var a = await gateway.AgentAsync("a", "Keane, Mary");
        var b = await gateway.AgentAsync("b", "Mary Keane");
        var c = await gateway.AgentAsync("c", "M. Keane");

        Assert.Empty(await DatedAsync(() => review.DecideAsync(a, c, true, "staff", default)));
        Assert.Empty(await DatedAsync(() => review.UndoAsync(a, c, default)));
        Assert.Equal([plain], await DatedAsync(() => review.DecideAsync(a, b, true, "staff", default)));
        Assert.Equal(2, await LinksAsync("pbcore"));
        Assert.Equal(2, await LinksAsync("frbroo"));
        Assert.Equal(1, await LinksAsync("pbcore", "/oai"));
        Assert.Contains("http://viaf.org/viaf/7", await gateway.PageAsync($"/works/{plain}/download/en15907"));

        // A record that only describes the agent is in no log of works.
        var described = Agent("Keane, Mary", "<identifier>(DE-588)118509519</identifier>");
        Assert.Equal([plain, stating], await DatedAsync(() => gateway.PutAsync("mary", described, "a")));
        Assert.Empty(await DatedAsync(() => gateway.DeleteAsync("mary", "a"), "/oai"));
        Assert.Contains(plain, await DatedAsync(() => gateway.DeleteAsync("2", "b")));
        Assert.DoesNotMatch("viaf|d-nb", $"{await gateway.OaiAsync("verb=ListRecords&metadataPrefix=filmgate", Union)}");
    }

    [Fact]
    public async Task Decisions_outlast_imports_replays_and_backups_and_cannot_contradict_each_other()
    {
        await using var gateway = new TestGateway();
        var file = gateway.Folder.Write(
            "a.csv", "Title,Director\nThe Quiet Pier,\"Keane, Mary\"\nSalt Meadows,Mary Keane\nLow Tide,M. Keane\n");
        await gateway.JsonAsync("import", file, "--source", "a");
        var pairs = (await gateway.JsonAsync("people", "doubtful")).At("pairs");
        string[] likeliest = [$"{pairs.At("0/firstId")}", $"{pairs.At("0/secondId")}"];
        var third = $"{pairs.At("1/secondId")}";
        async Task<string> GroupsAsync() => string.Join(' ', (await gateway.JsonAsync("people")).At("groups").EnumerateArray()
            .Select(group => string.Join('+', group.EnumerateArray().Select(agent => agent.At("name")))));

        await gateway.JsonAsync(["people", "same", .. likeliest]);
        await gateway.JsonAsync("people", "different", likeliest[0], third);
        Assert.Contains("both the same and different", (await gateway.RunAsync("people", "same", likeliest[1], third)).Error);
        Assert.Contains("no person or organisation 999", (await gateway.RunAsync("people", "same", third, "999")).Error);
        Assert.Contains("nothing to undo", (await gateway.RunAsync("people", "undo", likeliest[1], third)).Error);
        Assert.Contains("Staff confirmed", (await gateway.RunAsync("people", "why", likeliest[0])).Output);

        await gateway.JsonAsync("import", file, "--source", "a");
        await gateway.JsonAsync("replay");
        await gateway.JsonAsync("backup", gateway.Folder["copy.backup"]);
        await gateway.JsonAsync(["people", "undo", .. likeliest]);
        Assert.Equal("", await GroupsAsync());
        await gateway.JsonAsync("restore", gateway.Folder["copy.backup"], "--force");
        Assert.Equal("Keane, Mary+Mary Keane", await GroupsAsync());
        Assert.Equal(0, (await gateway.JsonAsync("people")).At("doubtful").GetInt32());

        var removal = await gateway.JsonAsync("source", "remove", "a");
        Assert.Equal("", await GroupsAsync());
        await gateway.JsonAsync("undo", $"{removal.At("run")}");
        Assert.Equal("Keane, Mary+Mary Keane", await GroupsAsync());
    }

    private static List<string> Listed(string page) =>
        [.. Regex.Matches(page.Split("id=\"elsewhere\"")[0], @"dir=""auto"">(Film \d+)</a>").Select(title => title.Groups[1].Value)];
}
