using System.Net;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests;

/// <summary>A record that cannot be valid in a format is not in it, and one that stops being valid is a deletion.</summary>
public class OfferTests : IAsyncLifetime
{
    private const string Crosswalks = "data/crosswalks";
    private const string Free = "<rights>Free</rights>";

    private readonly SetClock clock = new("2030-01-01T00:00:00Z");
    private TestGateway gateway;

    public Task InitializeAsync()
    {
        gateway = new() { Clock = clock, Environment = { ["FILMGATE_OAI__PAGE_SIZE"] = "2" } };
        return Task.CompletedTask;
    }

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task Every_repository_lists_what_is_valid_and_deletes_what_was()
    {
        await ServeAsync(CardFormat.Title + CardFormat.Rights);
        await gateway.JsonAsync("feed", "add", "all");
        var never = await PutAsync("Anvil", "");
        var hidden = await PutAsync("Bellows", "<rights private='true'>Free</rights>");
        var stays = await PutAsync("Chisel", Free);
        await PutAsync("Drill", Free);
        var unseen = await PutAsync("Drill", "");
        var lapses = await PutAsync("Forge", Free);
        var goes = await PutAsync("Gouge", Free);
        await PutAsync("Hammer", "");
        await gateway.DeleteAsync("Hammer");
        string[] paths = ["/oai", "/oai/union", "/oai/feeds/all"];
        await gateway.SettleAsync();
        foreach (var path in paths)
        {
            var pages = await gateway.OaiPagesAsync("ListRecords", "metadataPrefix=cards", path);
            Assert.Equal([stays, -unseen, lapses, goes], Signed(pages.SelectMany(OaiCalls.Headers)));
            Assert.Equal(["Chisel", "Forge", "Gouge"], pages.SelectMany(page => page.Values("heading")));
            Assert.Equal(["4", "4"], pages.Select(page => page.Named("resumptionToken")[0].Attribute("completeListSize").Value));
        }

        clock.Now = "2030-01-02T00:00:00Z";
        await PutAsync("Forge", "");
        await gateway.DeleteAsync("Gouge");
        await PutAsync("Anvil", "<note>Still without rights</note>");
        await PutAsync("Drill", Free);
        await gateway.SettleAsync();
        foreach (var path in paths)
        {
            Assert.Equal([-goes, -lapses, unseen], (await ListAsync("&from=2030-01-02", path)).Order());
        }

        Assert.Equal([stays, -lapses, -goes, unseen], await ListAsync("&set=source:local"));
        Assert.Equal(["cannotDisseminateFormat"], (await GetAsync(never)).ErrorCodes());
        Assert.Equal(["cannotDisseminateFormat"], (await GetAsync(hidden)).ErrorCodes());
        Assert.Equal([-lapses], Signed((await GetAsync(lapses)).Headers()));
        Assert.Empty((await GetAsync(lapses)).Named("metadata"));
        Assert.Contains("cards", await FormatsOfAsync(stays));
        Assert.DoesNotContain("cards", await FormatsOfAsync(lapses));
        Assert.Contains("oai_dc", await FormatsOfAsync(lapses));
        Assert.Equal(HttpStatusCode.NotFound, (await gateway.Http.GetAsync($"/works/{never}/download/cards")).StatusCode);
        Assert.DoesNotContain("download/cards", await gateway.Http.GetStringAsync($"/works/{never}"));
        Assert.Contains("download/cards", await gateway.Http.GetStringAsync($"/works/{stays}"));

        var export = await gateway.RunAsync("export", "--to", "cards");
        Assert.Equal(Exit.Partly, export.Code);
        Assert.Equal(["Chisel", "Drill"], XElement.Parse(export.Output).Values("heading"));
        Assert.Contains($"Record {never}: \"Anvil\" is not offered in cards, because it lacks a rights statement", export.Error);
    }

    [Fact]
    public async Task A_deletion_keeps_its_date_and_place_until_the_record_is_valid_again_or_its_sets_change()
    {
        await ServeAsync(CardFormat.Rights);
        await gateway.JsonAsync("feed", "add", "all");
        var lapses = await PutAsync("Anvil", Free);
        await AssertChangesAsync("2030-01-02", "", -lapses);
        await AssertChangesAsync("2030-01-03", "<note>Still without rights</note>");

        Assert.Equal([-lapses], await ListAsync("&until=2030-01-02&set=source:local"));
        Assert.Equal([-lapses], await ListAsync("&until=2030-01-02", "/oai/union"));
        Assert.Equal([-lapses], await ListAsync("&until=2030-01-02", "/oai/feeds/all"));
        Assert.Empty(await ListAsync("&set=source:other"));
        Assert.Equal("2030-01-02T00:00:00Z", (await GetAsync(lapses)).Headers()[0].Datestamp);
        Assert.Equal("2030-01-02T00:00:00Z", (await gateway.OaiHeadersAsync("metadataPrefix=cards"))[0].Datestamp);

        await AssertChangesAsync("2030-01-04", Free, lapses);
        await AssertChangesAsync("2030-01-05", "", -lapses);
        clock.Now = "2030-01-06T00:00:00Z";
        await PutAsync("Anvil", "<collection><title>Tools</title></collection>");
        Assert.Equal([-lapses], await ListAsync("&from=2030-01-06"));

        async Task AssertChangesAsync(string day, string more, params long[] expected)
        {
            clock.Now = $"{day}T00:00:00Z";
            await PutAsync("Anvil", more);
            await gateway.SettleAsync();
            foreach (var path in new[] { "/oai", "/oai/union", "/oai/feeds/all" })
            {
                Assert.Equal(expected, await ListAsync($"&from={day}", path));
            }
        }
    }

    [Fact]
    public async Task A_harvester_learns_of_changed_needs_and_settings()
    {
        await ServeAsync(needs: null);
        var bare = await PutAsync("Anvil", "");
        var full = await PutAsync("Bellows", Free);
        var origin = new RecordOrigin("https://partner.example.org/oai", "c", "2029-01-01", "urn:example:cards", "2030-01-01");
        var card = "<card xmlns='urn:example:cards'><heading>Chisel</heading></card>"u8.ToArray();
        var upsert = new RecordUpsert("c", Documents.Parse("<work><title>Chisel</title></work>"), "cards", card);
        var received = (await gateway.WriteAsync("partner", upsert with { Origin = origin, ServesOriginal = true }))[0].Id;
        Assert.Equal([bare, full, received], await ListAsync(""));

        await ChangeAsync("2030-02-01T00:00:00Z", CardFormat.Rights);
        await PutAsync("Drill", "");
        Assert.Equal([-bare, full, -received], await ListAsync("&from=2030-02-01"));
        Assert.Empty(await ListAsync("&until=2030-01-31"));

        const string Named = """<need name="name" setting="Name" test="$archiveName">a name</need>""";
        await ChangeAsync("2030-03-01T00:00:00Z", Named);
        Assert.Equal([-bare, -full, -received], await ListAsync("&from=2030-03-01"));

        gateway.Environment["FILMGATE_NAME"] = "Tin House";
        await ChangeAsync("2030-04-01T00:00:00Z", Named);
        var headers = await gateway.OaiHeadersAsync("metadataPrefix=cards&from=2030-04-01");
        Assert.Equal(4, headers.Count(header => header is { IsDeleted: false, Datestamp: "2030-04-01T00:00:00Z" }));
    }

    [Fact]
    public async Task A_list_has_no_empty_page_and_a_harvester_is_asked_to_wait_for_the_verdicts()
    {
        await ServeAsync(CardFormat.Rights);
        await PutAsync("Anvil", Free);
        await PutAsync("Bellows", Free);
        var last = await PutAsync("Chisel", Free);

        // While a writer holds the ledger, no verdict can be stored.
        var offers = gateway.Get<FormatOffers>();
        var patience = offers.Patience;
        offers.Patience = TimeSpan.Zero;
        using var busy = await gateway.Get<Ledger>()
            .WriteAsync(_ => gateway.Http.GetAsync("/oai?verb=ListRecords&metadataPrefix=cards"), default);
        offers.Patience = patience;
        Assert.Equal(HttpStatusCode.ServiceUnavailable, busy.StatusCode);
        Assert.NotNull(busy.Headers.RetryAfter);

        var token = (await gateway.OaiAsync("verb=ListRecords&metadataPrefix=cards")).Token();
        await PutAsync("Chisel", "");
        Assert.Equal([-last], Signed((await gateway.OaiAsync($"verb=ListRecords&resumptionToken={token}")).Headers()));

        // A token may name sequences that are still to be given, which must not pass for judged.
        var issuer = $"{gateway.Get<CatalogueStore>().CatalogueId} /oai ListRecords";
        await gateway.OaiAsync($"verb=ListRecords&resumptionToken={new ListToken("cards", null, 0, 1000).Encode(issuer)}");
        Assert.Contains(await PutAsync("Drill", Free), await ListAsync(""));
    }

    /// <summary>Ids, with those of deletions below zero.</summary>
    private static List<long> Signed(IEnumerable<OaiHeader> headers) => [.. headers.Select(head => head.IsDeleted ? -head.Id : head.Id)];

    private Task ServeAsync(string needs)
    {
        CardFormat.Install(gateway.Folder, Crosswalks, needs);
        return gateway.ServeAsync();
    }

    private async Task ChangeAsync(string time, string needs)
    {
        await gateway.StopAsync();
        clock.Now = time;
        await ServeAsync(needs);
        clock.Now = time.Replace("T00", "T01", StringComparison.Ordinal);
    }

    private Task<long> PutAsync(string title, string more) => gateway.PutAsync(title, $"<work><title>{title}</title>{more}</work>");

    private async Task<List<long>> ListAsync(string arguments, string path = "/oai") =>
        Signed(await gateway.OaiHeadersAsync($"metadataPrefix=cards{arguments}", path));

    private Task<XElement> GetAsync(long id) =>
        gateway.OaiAsync($"verb=GetRecord&metadataPrefix=cards&identifier={gateway.OaiIdentifier(id)}");

    private async Task<string[]> FormatsOfAsync(long id) =>
        (await gateway.OaiAsync($"verb=ListMetadataFormats&identifier={gateway.OaiIdentifier(id)}")).Values("metadataPrefix");
}
