using System.Text;
using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>Names are withheld exactly while they give something away, and datestamps move exactly when that changes.</summary>
public class PrivateNameTests
{
    private const string Titled = "harbour-lights-3fa85f645717";

    [Theory]
    [InlineData(Titled, "<title>HARBOUR  Lights!</title>", true)]
    [InlineData("ete-a-16-mm-un-3fa85f645717", "<title>Été à 16mm: 東京 un film</title>", true)]
    [InlineData("mary-keane-3fa85f645717", "<credit><agent><name>Mary Keane</name></agent></credit>", true)]
    [InlineData("reel-000000001234", "<title>Other</title>", true)]
    [InlineData("12345678-1234-4234-8234-3fa85f645717", "<title>Other</title>", true)]
    [InlineData("3fa85f645717", "<title>Other</title>", true)]
    [InlineData(Titled, "<title>Harbour</title>", false)]
    [InlineData(Titled, "<title>Harbour Lights Again</title>", false)]
    [InlineData(Titled, "<title private='true'>Harbour Lights</title>", false)]
    [InlineData("a-b-c-d-e-385716457172", "<title>Other</title>", false)]
    public void An_identifier_made_from_a_title_is_shown_while_the_record_says_its_words(string identifier, string more, bool isShown)
    {
        var document = Documents.Parse($"<work><identifier>{identifier}</identifier>{more}</work>");

        Assert.Equal(isShown, Privacy.PublicView(document).Root.First(Field.Identifier) is not null);
        Assert.Equal(isShown, Privacy.ShowsName(identifier, document));
    }

    [Fact]
    public async Task A_target_comes_and_goes_with_its_name_while_the_link_and_staffs_view_stay()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var anonymous = new ODataCalls(gateway, null);
        var staff = new ODataCalls(gateway, await gateway.Get<ApiKeys>().AddAsync("reader", StaffRole.Reader, default));
        const string Sequel = $"<work><title>Sequel</title><relation type='based on' target='{Titled}'/></work>";
        var film = await gateway.PutAsync(Titled, Film("Harbour Lights"));
        var sequel = await gateway.PutAsync("sequel", Sequel);
        var first = await StampAsync(gateway, sequel);
        await gateway.PutAsync(Titled, Film("Harbour Lights", "<genre>Drama</genre>"));
        Assert.Equal(first, await StampAsync(gateway, sequel));
        Assert.Equal([Titled], await anonymous.ListAsync("Relations", "TargetKey"));
        Assert.Contains(Titled, await gateway.PageAsync($"/works/{film}"));

        await gateway.PutAsync(Titled, Film("The Quay"));
        var second = await StampAsync(gateway, sequel);
        Assert.True(second > first);
        Assert.Contains("The Quay", await gateway.PageAsync($"/works/{sequel}"));
        Assert.Single(await anonymous.ListAsync($"Relations?$filter=TargetKey eq null and Target/Id eq {film}", "Id"));
        Assert.Equal([Titled], await staff.ListAsync($"Relations?$filter=TargetKey eq '{Titled}'", "TargetKey"));

        await gateway.PutAsync("sequel", Sequel.Replace("</work>", "<enteredBy>Ann</enteredBy></work>", StringComparison.Ordinal));
        Assert.Equal(second, await StampAsync(gateway, sequel));

        // The sequel loses the title of what it is based on, and the name stays hidden.
        await gateway.DeleteAsync(Titled);
        var third = await StampAsync(gateway, sequel);
        Assert.True(third > second);
        Assert.Single(await anonymous.ListAsync("Relations?$filter=TargetKey eq null", "Id"));

        await gateway.PutAsync(Titled, Film("Harbour Lights"));
        Assert.True(await StampAsync(gateway, sequel) > third);
        Assert.Equal([Titled], await anonymous.ListAsync("Relations", "TargetKey"));
    }

    [Fact]
    public async Task The_key_of_an_unpublished_record_is_not_brought_out_by_its_deletion_or_by_a_next_link()
    {
        await using var gateway = await TestGateway.ServingAsync();
        const string Pointing = "<work><title>Open</title><relation type='based on' target='in-confidence'/></work>";
        await gateway.PutAsync("draft", "<work key='in-confidence'><title>Draft</title></work>", published: false);
        await gateway.PutAsync("one", Pointing);
        await gateway.DeleteAsync("draft");
        await gateway.PutAsync("two", Pointing);

        var reply = await new Caller("Prefer: odata.maxpagesize=1").GetAsync(gateway, "/odata/Relations?$orderby=TargetKey desc");

        Assert.Contains("nextLink", reply.Body);
        Assert.DoesNotContain("confidence", reply.Body + await gateway.Http.GetStringAsync("/oai?verb=ListRecords&metadataPrefix=oai_dc"));
    }

    [Fact]
    public async Task An_upgrade_dates_again_just_the_records_that_gave_something_away()
    {
        await using var gateway = await TestGateway.ServingAsync();
        var origin = new RecordOrigin("https://example.org/oai", "oai:example.org:1", "2020-01-01", "urn:example", "2020-01-02");
        var harvested = await gateway.WriteAsync("partner", Harvested("plain"), Harvested("keyed"), Harvested("passed on"));
        long[] ids =
        [
            .. harvested.Select(result => result.Id),
            await gateway.PutAsync("sequel", $"<work><title>Sequel</title><relation type='based on' target='{Titled}'/></work>"),
            await gateway.PutAsync(Titled, Film("Harbour Lights")),
            await gateway.PutAsync(Titled, Film("Harbour Lights"), "other"),
        ];
        var before = await Task.WhenAll(ids.Select(id => StampAsync(gateway, id)));
        await gateway.StopAsync();
        await using (var db = (await gateway.OpenStoreAsync()).Staff())
        {
            var contents = await db.Set<RecordContentRow>().AsTracking().OrderBy(row => row.RecordId).ToListAsync();
            contents[1].Origin = contents[1].Origin.Replace("org/oai", "org/oai?apikey=vrellikant", StringComparison.Ordinal);
            contents[2].Origin = contents[2].Origin.Replace("//up", "//ann:vrellikant@up", StringComparison.Ordinal);
            var retitled = Encoding.UTF8.GetString(contents[4].Document).Replace("Harbour Lights", "The Quay", StringComparison.Ordinal);
            contents[4].Document = Encoding.UTF8.GetBytes(retitled);
            await db.SaveChangesAsync();
            await db.Set<DerivationRow>().ExecuteDeleteAsync();
        }

        await gateway.ServeAsync();
        await gateway.Get<Derivations>().CatchUpAsync(default);

        var after = await Task.WhenAll(ids.Select(id => StampAsync(gateway, id)));
        Assert.Equal([false, true, true, true, true, false], before.Zip(after, (old, now) => now != old));
        Assert.DoesNotMatch("vrellikant", await gateway.Http.GetStringAsync("/oai?verb=ListRecords&metadataPrefix=filmgate"));
        Assert.DoesNotMatch(Titled, await gateway.Http.GetStringAsync("/oai?verb=ListRecords&metadataPrefix=filmgate&set=source:local"));

        RecordUpsert Harvested(string name) => Documents.Upsert(name, $"<work><title>{name}</title></work>") with
        {
            Origin = origin with { Upstream = origin with { BaseUrl = "https://upstream.example/feed" } },
        };
    }

    private static string Film(string title, string more = "") =>
        $"<work><identifier>{Titled}</identifier><title>{title}</title>{more}</work>";

    private static async Task<long?> StampAsync(TestGateway gateway, long id) =>
        (await gateway.Get<StaffRecords>().FindAsync(id, default)).Stamp;
}
