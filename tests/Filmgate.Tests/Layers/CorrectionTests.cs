using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests.Layers;

public class CorrectionTests : LayersRig
{
    private static readonly string First = TestPartner.Id(1);

    [Fact]
    public async Task A_correction_outlasts_harvests_and_replays_and_goes_out_as_altered_until_it_is_dropped()
    {
        var id = await HarvestedAsync();
        var asReceived = await ServedAsync(id);
        Assert.Equal(("Film 1", "false"), asReceived);

        await Staff.PatchAsync($"Works({id})", """{"Title": "Mended"}""");
        await HarvestAsync("complete unchanged=10", "--full");
        await ExpectAsync("complete unchanged=10", "replay");

        Assert.Equal(("Mended", "true"), await ServedAsync(id));
        Assert.Contains("Film 1", System.Text.Encoding.UTF8.GetString((await RecordAsync(First)).Layers.Original.Bytes));

        await Gateway.Get<Corrections>().DropAllAsync(id, null, "ann", default);

        Assert.Equal(asReceived, await ServedAsync(id));
    }

    [Fact]
    public async Task A_conflict_waits_until_staff_keep_their_value_or_take_the_partners()
    {
        var id = await HarvestedAsync();
        var title = new Slot(id, "title");
        await Staff.PatchAsync($"Works({id})", """{"Title": "Mended"}""");

        Partner.Change(1, record => record with { Title = "Film One" });
        var harvest = await HarvestAsync("complete updated=1");
        Assert.Equal(1, harvest.Json.At("conflicts").GetInt32());
        Assert.Equal([title], (await RecordAsync(First)).Layers.Conflicts);

        await Gateway.Get<Corrections>().KeepOwnValueAsync(id, null, title, "ann", default);
        Assert.Empty((await RecordAsync(First)).Layers.Conflicts);
        Assert.Equal(("Mended", "true"), await ServedAsync(id));

        await Gateway.Get<Corrections>().TakeSourceValueAsync(id, null, title, "ann", default);
        Partner.Change(1, record => record with { Title = "Film the First" });
        await Gateway.JsonAsync("harvest", "p");
        Assert.Equal(("Film the First", "false"), await ServedAsync(id));
    }

    [Fact]
    public async Task What_staff_hid_or_deleted_stays_so_and_what_they_added_is_not_swept()
    {
        var hidden = await HarvestedAsync();
        var deleted = (await RecordAsync(TestPartner.Id(2))).Id;
        var credited = (await RecordAsync(TestPartner.Id(3))).Id;
        await Staff.PatchAsync($"Works({hidden})", """{"IsPrivate": true}""");
        await Staff.DeleteAsync($"Works({deleted})");
        var credit = await Staff.PostAsync($"Works({credited})/Credits", """{"Agent": {"Name": "Cleo"}}""");
        await Staff.PostAsync($"Agents({credit["AgentId"]})/Descriptions", """{"Text": "Our own words"}""");

        Partner.Change(1, record => record with { Title = "Film 1, new" });
        Partner.Change(2, record => record with { Title = "Film 2, new" });
        var harvest = await HarvestAsync("complete updated=1 unchanged=9", "--full");
        await Gateway.Get<Corrections>().DropAllAsync(hidden, null, "ann", default);

        Assert.Contains("stays deleted", harvest.Error);
        Assert.DoesNotContain(", new", await PublishedAsync("oai_dc"));
        Assert.Equal(["Our own words"], await Staff.ListAsync($"Agents({credit["AgentId"]})/Descriptions", "Text"));

        // The deleted record has followed the partner, so that it comes back up to date.
        var record = await RecordAsync(TestPartner.Id(2));
        await Gateway.Get<RecordHistory>().RestoreAsync(deleted, record.Version, null, "ann", default);
        Assert.Equal(("Film 2, new", "false"), await ServedAsync(deleted));
    }

    [Fact]
    public async Task A_person_stays_as_staff_named_or_hid_them_also_in_records_that_come_later()
    {
        await ServeAsync();
        static string By(string key, string more = "") =>
            $"<work key='{key}'>{more}<credit><agent><name>Jon</name></agent></credit>"
            + "<credit><agent><name>Sam</name></agent></credit></work>";
        await ImportAsync(By("one"));
        var ids = await Staff.ListAsync("Agents?$orderby=Name", "Id");
        await Staff.PatchAsync($"Agents({ids[0]})", """{"Name": "John"}""");
        await Staff.PatchAsync($"Agents({ids[1]})", """{"IsPrivate": true}""");

        await ImportAsync(By("one", "<note>N</note>"), By("two"));

        Assert.Equal("note=N credit(agent(name=John)) credit(!agent(name=Sam))", await SaysAsync("one"));
        Assert.Equal("credit(agent(name=John)) credit(!agent(name=Sam))", await SaysAsync("two"));
        Assert.Equal(ids, await Staff.ListAsync("Agents?$orderby=Name", "Id"));
        Assert.DoesNotContain("Sam", await PublishedAsync());

        await Staff.PatchAsync($"Agents({ids[1]})", """{"IsPrivate": false}""");
        await ImportAsync(By("three"));
        Assert.Equal("credit(agent(name=John)) credit(agent(name=Sam))", await SaysAsync("three"));
    }

    private async Task<long> HarvestedAsync()
    {
        await ServeAsync();
        await AddAsync();
        await HarvestAsync("complete added=10");
        return (await RecordAsync(First)).Id;
    }

    private async Task<(string Title, string Altered)> ServedAsync(long id)
    {
        var record = await Gateway.OaiAsync($"verb=GetRecord&metadataPrefix=oai_dc&identifier={Gateway.OaiIdentifier(id)}");
        return (record.Values("title").Single(), record.Descendants().Attributes("altered").Single().Value);
    }
}
