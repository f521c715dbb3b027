using System.Net;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.Extensions.Time.Testing;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>What a feed's harvester sees.</summary>
public class FeedTests : IAsyncLifetime
{
    private const string Sea = "/oai/feeds/sea";
    private const string OfTheSea = "<subject>Sea</subject>";

    private readonly FakeTimeProvider clock = new(new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero));
    private readonly TestGateway gateway;

    public FeedTests() => gateway = new TestGateway { Clock = clock, Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "2" } };

    private FeedEditor Editor => gateway.Get<FeedEditor>();

    public Task InitializeAsync() => gateway.ServeAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task A_record_that_leaves_is_a_deletion_and_one_that_never_was_in_is_unknown()
    {
        var tide = await gateway.PutAsync("tide", Work("Tide", more: OfTheSea));
        var hill = await gateway.PutAsync("hill", Work("Hill", more: "<subject>Land</subject><storage>Sea</storage>"));
        var draft = await gateway.PutAsync("draft", Work("Draft", more: OfTheSea), published: false);
        await Editor.AddAsync("sea", new FeedDefinition { Query = "sea" }, default);
        Assert.Equal([$"+{tide}"], await ListAsync());
        foreach (var outsider in new[] { hill, draft })
        {
            Assert.Equal(["idDoesNotExist"], (await GetAsync(outsider)).ErrorCodes());
        }

        Assert.Empty(await ChangesAsync(() => gateway.PutAsync("tide", Work("Tide", more: OfTheSea + "<storage>Vault</storage>"))));
        Assert.Empty(await ChangesAsync(() => gateway.PutAsync("hill", Work("Hills", more: "<subject private='true'>Sea</subject>"))));
        Assert.Equal([$"+{tide}"], await ChangesAsync(() => gateway.PutAsync("tide", Work("Tides", more: OfTheSea))));
        Assert.Equal([$"-{tide}"], await ChangesAsync(() => gateway.PutAsync("tide", Work("Tides"))));
        Assert.Empty(await ChangesAsync(() => gateway.PutAsync("tide", Work("Tides", 1950))));
        Assert.DoesNotContain("Tides", (await GetAsync(tide)).ToString());
        Assert.Equal([$"+{tide}"], await ChangesAsync(() => gateway.PutAsync("tide", Work("Tides", more: OfTheSea))));
        Assert.Equal([$"-{tide}"], await ChangesAsync(() => gateway.PutAsync("tide", Work("Tides", more: OfTheSea), published: false)));
        Assert.Equal([$"+{tide}"], await ChangesAsync(() => gateway.PutAsync("tide", Work("Tides", more: OfTheSea))));

        Assert.Empty(await ChangesAsync(() => EditAsync(feed => feed with { Query = "tides" })));
        Assert.Equal([$"+{hill}", $"-{tide}"], await ChangesAsync(() => EditAsync(feed => feed with { Query = "hills" })));
        Assert.Equal([$"-{hill}"], await ChangesAsync(() => gateway.DeleteAsync("hill")));
        Assert.Empty(await ListAsync("&until=2030-01-01T00:02:00Z"));

        await Editor.RemoveAsync("sea", default);
        using var closed = await gateway.Http.GetAsync($"{Sea}?verb=Identify");
        Assert.Equal(HttpStatusCode.NotFound, closed.StatusCode);
        await Editor.AddAsync("sea", new FeedDefinition(), default);
        Assert.Equal([$"-{hill}", $"+{tide}"], await ListAsync());
    }

    [Fact]
    public async Task A_feed_of_merged_works_follows_the_matching()
    {
        await Editor.AddAsync("sea", new FeedDefinition { Query = "sea", IsMerged = true }, default);
        var ours = await gateway.PutAsync("1", Work("Black Tower", more: "<subject>London</subject>"), "a");
        var theirs = await gateway.PutAsync("1", Work("Dark Spire", more: OfTheSea), "b");
        Assert.Equal([$"+{theirs}"], await ListAsync());

        var joined = await ChangesAsync(() => gateway.PutAsync("1", Work("Black Tower", more: OfTheSea), "b"));

        Assert.Equal([$"+{ours}", $"-{theirs}"], joined);
        Assert.Equal(["London", "Sea"], (await GetAsync(ours)).Named("subject").Select(subject => subject.Value));
        Assert.Equal([$"+{theirs}", $"-{ours}"], await ChangesAsync(() => EditAsync(feed => feed with { IsMerged = false })));
        Assert.Equal([$"+{ours}", $"-{theirs}"], await ChangesAsync(() => EditAsync(feed => feed with { IsMerged = true })));
        Assert.Equal([$"+{theirs}", $"-{ours}"], await ChangesAsync(() => gateway.Get<MatchReview>().SplitAsync(theirs, "staff", default)));
    }

    [Theory]
    [InlineData(false, "", "Mary Keane")]
    [InlineData(false, "person:mary", "")]
    [InlineData(true, "", "Mary Keane")]
    public async Task A_feed_finds_a_person_by_every_name_as_the_search_does(bool isMerged, string query, string creator)
    {
        var initials = await gateway.PutAsync("1", Cast.Film(1, Cast.Credit("Keane, M.", Cast.Viaf(7))), "a");
        var full = await gateway.PutAsync("2", Cast.Film(2, Cast.Credit("Mary Keane", Cast.Viaf(8))), "b");
        var definition = new FeedDefinition { Query = query, Filters = [new("creator", creator)], IsMerged = isMerged };
        await Editor.AddAsync("sea", definition, default);
        Assert.Equal([$"+{full}"], await ListAsync());
        var review = gateway.Get<AgentReview>();
        var first = await gateway.AgentAsync("a", "Keane, M.");
        var second = await gateway.AgentAsync("b", "Mary Keane");

        Assert.Contains($"+{initials}", await ChangesAsync(() => review.DecideAsync(first, second, true, "staff", default)));
        Assert.Contains($"-{initials}", await ChangesAsync(() => review.UndoAsync(first, second, default)));

        // The feed may judge a new record before its agent has been joined to anyone.
        var married = await gateway.PutAsync("3", Cast.Film(3, Cast.Credit("Mrs Walsh", Cast.Viaf(8))), "c");
        await gateway.Get<FeedFollower>().FollowAsync(default);
        Assert.Contains($"+{married}", await ListAsync());
        Assert.Equal([$"-{full}", $"-{married}"], await ChangesAsync(() => gateway.DeleteAsync("2", "b")));
    }

    [Fact]
    public async Task A_shared_carrier_counts_for_merged_works_only_and_brings_its_peoples_identifiers()
    {
        var bonus = await gateway.PutAsync("bonus", "<work key='bonus'><title>Bonus short</title></work>", "partner");
        var disc = await gateway.PutAsync("disc", Work("Main feature", more: $"""
            {Cast.Credit("Mary Keane")}
            <variant><manifestation>
              {Cast.Credit("Tin House")}<relation type='embodies' target='source:partner:bonus'/>
            </manifestation></variant>
            """));
        await gateway.SettleAsync();
        await Editor.AddAsync("sea", new FeedDefinition { Filters = [new("source", "local")] }, default);
        Assert.Equal([$"+{disc}"], await ListAsync());

        Assert.Equal([$"+{bonus}", $"+{disc}"], await ChangesAsync(() => EditAsync(feed => feed with { IsMerged = true })));
        Assert.Equal([$"+{disc}"], await ChangesAsync(() => gateway.PutAsync("mary", Cast.Agent("Mary Keane", Cast.Viaf(7)))));
        Assert.Equal([$"+{bonus}", $"+{disc}"], await ChangesAsync(() => gateway.PutAsync("tin", Cast.Agent("Tin House", Cast.Viaf(8)))));
        var record = await gateway.OaiAsync($"verb=GetRecord&metadataPrefix=filmgate&identifier={gateway.OaiIdentifier(bonus)}", Sea);
        Assert.Equal(["http://viaf.org/viaf/8"], record.Named("agent").SelectMany(agent => agent.Values("identifier")));
    }

    [Fact]
    public async Task A_record_that_goes_out_as_received_again_is_dated_anew()
    {
        CardFormat.Install(gateway.Folder, "data/crosswalks", needs: null);
        clock.Advance(TimeSpan.FromMinutes(1));
        var origin = new RecordOrigin("https://partner.example.org/oai", "c", "2029-01-01", "urn:example:cards", "2030-01-01");
        var card = "<card xmlns='urn:example:cards' by='Partner'/>"u8.ToArray();
        var upsert = new RecordUpsert("c", Documents.Parse(Work("Chisel")), "cards", card) { Origin = origin, ServesOriginal = true };
        var received = (await gateway.WriteAsync("partner", upsert))[0].Id;
        await Editor.AddAsync("sea", new FeedDefinition { Provider = "Jones" }, default);
        Assert.Equal("Jones", await ProviderAsync());

        Assert.Equal([$"+{received}"], await ChangesAsync(() => EditAsync(feed => feed with { Provider = null }), "cards"));
        Assert.Equal("Partner", await ProviderAsync());

        async Task<string> ProviderAsync() =>
            (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=cards", Sea)).Named("card")[0].Attribute("by").Value;
    }

    [Fact]
    public async Task It_is_a_repository_of_its_own_with_its_own_formats_and_tokens()
    {
        await gateway.WriteAsync("a", [.. Enumerable.Range(0, 3).Select(number => Documents.Upsert($"{number}", Work($"Film {number}")))]);
        await Editor.AddAsync("sea", new FeedDefinition { Formats = ["pbcore"] }, default);
        await Editor.AddAsync("land", new FeedDefinition(), default);
        string[] paths = ["/oai", Sea, "/oai/feeds/land"];

        foreach (var issuer in paths)
        {
            var token = (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=oai_dc", issuer)).Token();
            foreach (var asked in paths)
            {
                var page = await gateway.OaiAsync($"verb=ListRecords&resumptionToken={token}", asked);
                Assert.Equal(asked == issuer ? [] : ["badResumptionToken"], page.ErrorCodes());
            }
        }

        Assert.Equal(gateway.Url + Sea, (await gateway.OaiAsync("verb=Identify", Sea)).Named("baseURL")[0].Value);
        var formats = await gateway.OaiAsync("verb=ListMetadataFormats", Sea);
        Assert.Equal(["oai_dc", "pbcore"], formats.Named("metadataPrefix").Select(prefix => prefix.Value));
        Assert.Equal(["cannotDisseminateFormat"], await ErrorsAsync("verb=ListRecords&metadataPrefix=efg"));
        Assert.Equal(["noSetHierarchy"], await ErrorsAsync("verb=ListSets"));
        Assert.Equal(["noSetHierarchy"], await ErrorsAsync("verb=ListRecords&metadataPrefix=oai_dc&set=source"));
        Assert.Empty(await ChangesAsync(() => EditAsync(feed => feed with { Formats = ["pbcore", "efg"] }), "pbcore"));
        Assert.Equal(3, (await ChangesAsync(() => EditAsync(feed => feed with { Formats = ["en15744"] }), "en15744")).Length);

        async Task<string[]> ErrorsAsync(string query) => (await gateway.OaiAsync(query, Sea)).ErrorCodes();
    }

    [Fact]
    public async Task A_new_provider_reaches_the_writers_and_dates_only_the_formats_that_name_it()
    {
        gateway.Folder.Write("data/crosswalks/slip/crosswalk.json", """{ "namespace": "urn:slip" }""");
        gateway.Folder.Write("data/crosswalks/slip/write.xsl", """
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:param name="provider"/>
              <xsl:template match="/"><slip xmlns="urn:slip"><xsl:value-of select="$provider"/></slip></xsl:template>
            </xsl:stylesheet>
            """);
        clock.Advance(TimeSpan.FromMinutes(1));
        var tide = await gateway.PutAsync("tide", Work("Tide"));
        await Editor.AddAsync("sea", new FeedDefinition { Provider = "Smith & <Sons>" }, default);
        Assert.Equal("Smith & <Sons>", await ProviderAsync(Sea));
        Assert.Equal("", await ProviderAsync("/oai"));

        // Within the same second, so that no date tells the cached record from the new one.
        await EditAsync(feed => feed with { Provider = "Jones" });
        Assert.Equal("Jones", await ProviderAsync(Sea));
        await EditAsync(feed => feed with { Provider = "Brown" });
        Assert.Equal("Brown", await ProviderAsync(Sea));

        Assert.Equal([$"+{tide}"], await ChangesAsync(() => EditAsync(feed => feed with { Provider = "Green" }), "slip"));
        Assert.Empty(await ChangesAsync(() => EditAsync(feed => feed with { Provider = "Green" }), "slip"));
        Assert.Empty(await ChangesAsync(() => EditAsync(feed => feed with { Provider = "White" }), "oai_dc"));

        async Task<string> ProviderAsync(string path) =>
            (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=slip", path)).Named("slip")[0].Value;
    }

    [Fact]
    public async Task A_changed_profile_changes_the_feed_and_a_broken_one_holds_it_still()
    {
        var dated = await gateway.PutAsync("dated", Work("Dated", 1950));
        var plain = await gateway.PutAsync("plain", Work("Plain", more: OfTheSea));
        await SaveProfileAsync(Demanding("date"));
        await Editor.AddAsync("sea", new FeedDefinition { Profile = "ours" }, default);
        Assert.Equal([$"+{dated}"], await ListAsync());

        Assert.Equal([$"+{plain}", $"-{dated}"], await ChangesAsync(() => SaveProfileAsync(Demanding("subject"))));
        Assert.Empty(await ChangesAsync(() => SaveProfileAsync("{")));
        Assert.Empty(await ChangesAsync(() => gateway.PutAsync("dated", Work("Dated", 1950, more: OfTheSea))));
        Assert.Equal([$"-{plain}"], await ChangesAsync(() => gateway.DeleteAsync("plain")));
        Assert.Equal([$"+{dated}"], await ChangesAsync(() => SaveProfileAsync(Demanding("subject"))));

        static string Demanding(string path) => $$"""
            { "title": "Ours", "tables": [{ "name": "Films", "columns": [{ "name": "A", "to": "{{path}}", "obligation": "mandatory" }] }] }
            """;

        Task SaveProfileAsync(string json)
        {
            gateway.Folder.Write("data/crosswalks/profiles/ours.json", json);
            clock.Advance(TimeSpan.FromMinutes(1));
            return gateway.Get<FeedFollower>().CatchUpAsync(default);
        }
    }

    private Task EditAsync(Func<FeedDefinition, FeedDefinition> change) => Editor.EditAsync("sea", change, default);

    private Task<XElement> GetAsync(long id) =>
        gateway.OaiAsync($"verb=GetRecord&metadataPrefix=oai_dc&identifier={gateway.OaiIdentifier(id)}", Sea);

    /// <summary>"+1" for a live record, and "-1" for a deletion.</summary>
    private async Task<string[]> ListAsync(string dates = "", string prefix = "oai_dc")
    {
        // A request waits only so long for the feed, which a busy machine may overrun.
        await gateway.Get<FeedFollower>().CatchUpAsync(default);
        var pages = await gateway.OaiPagesAsync("ListRecords", $"metadataPrefix={prefix}{dates}", Sea);
        return [.. pages.SelectMany(OaiCalls.Headers).Select(header => $"{(header.IsDeleted ? '-' : '+')}{header.Id}")];
    }

    private async Task<string[]> ChangesAsync(Func<Task> change, string prefix = "oai_dc")
    {
        clock.Advance(TimeSpan.FromMinutes(1));
        var from = Gateway.Datestamp.Format(clock.GetUtcNow().UtcDateTime);
        await change();
        return await ListAsync($"&from={from}", prefix);
    }
}
