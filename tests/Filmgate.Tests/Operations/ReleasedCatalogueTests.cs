using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>An archive that upgrades finds all that it had, and goes on working. Releases/make says what its staff had done.</summary>
public sealed class ReleasedCatalogueTests
{
    public static TheoryData<string> Versions => [.. ReleasedCatalogue.Versions];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_data_folder_is_whole_and_work_goes_on_in_it(string version)
    {
        var released = new ReleasedCatalogue($"{version}/sqlite");

        await using var gateway = await released.OpenDataFolderAsync();

        await WorkInAsync(gateway, released);
    }

    [TheoryNeeding(Need.Postgres)]
    [MemberData(nameof(Versions))]
    public async Task A_PostgreSQL_database_is_whole_and_work_goes_on_in_it(string version)
    {
        var released = new ReleasedCatalogue($"{version}/postgres");
        await using var postgres = new TestDatabase(DatabaseKind.Postgres);

        await using var gateway = await released.OpenDumpAsync(postgres);

        await WorkInAsync(gateway, released);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_backup_is_whole_and_work_goes_on_in_it(string version)
    {
        var released = new ReleasedCatalogue($"{version}/sqlite");

        await using var gateway = await released.RestoreAsync(DatabaseKind.Sqlite);

        await WorkInAsync(gateway, released);
    }

    [TheoryNeeding(Need.Postgres)]
    [MemberData(nameof(Versions))]
    public async Task A_backup_is_whole_on_PostgreSQL_and_work_goes_on_in_it(string version)
    {
        var released = new ReleasedCatalogue($"{version}/postgres");

        await using var gateway = await released.RestoreAsync(DatabaseKind.Postgres);

        await WorkInAsync(gateway, released);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_restored_backup_has_the_same_rows_as_the_upgraded_data_folder(string version)
    {
        var released = new ReleasedCatalogue($"{version}/sqlite");

        await using var upgraded = await released.OpenDataFolderAsync();

        Assert.Equal(await upgraded.DumpAsync(), await TableDump.OfBackupAsync(released.Backup));
    }

    /// <summary>A backup goes through SQLite's migrations, so this fails if PostgreSQL's do something else to the data.</summary>
    [TheoryNeeding(Need.Postgres)]
    [MemberData(nameof(Versions))]
    public async Task A_restored_backup_has_the_same_rows_as_the_upgraded_PostgreSQL_database(string version)
    {
        var released = new ReleasedCatalogue($"{version}/postgres");
        await using var postgres = new TestDatabase(DatabaseKind.Postgres);

        await using var upgraded = await released.OpenDumpAsync(postgres);

        Assert.Equal(await upgraded.DumpAsync(), await TableDump.OfBackupAsync(released.Backup));
    }

    private static async Task WorkInAsync(TestGateway gateway, ReleasedCatalogue released)
    {
        await AssertEveryValueIsKeptAsync(gateway, released);
        await gateway.ServeAsync();
        var staff = new ODataCalls(gateway, released.Key);
        Assert.NotNull(await Caller.SignedInAsync(gateway, "archivist", "a made-up password"));
        await AssertHarvestersGoOnAsync(gateway, released, staff);
        await AssertStaffsWorkStandsAsync(gateway, staff);

        await ResumeHarvestAsync(gateway);
        await ImportAndMatchAsync(gateway, staff);
        await ImportOverEditsAsync(gateway, staff);
        await EditAsync(gateway, staff);

        await AssertStaffsWorkStandsAsync(gateway, staff);
    }

    private static async Task AssertEveryValueIsKeptAsync(TestGateway gateway, ReleasedCatalogue released)
    {
        var export = XElement.Parse((await gateway.JsonAsync("export", "--to", "filmgate")).At("xml").GetString());

        var before = ValuesOf(released.Export);
        Assert.True(before.Count > 1000, $"The release's export has only {before.Count} values.");
        Assert.Empty(before.Except(ValuesOf(export)));
    }

    /// <summary>Every text and attribute, with the ids of the entities above it.</summary>
    private static List<string> ValuesOf(XElement export)
    {
        var values = new List<string>();
        foreach (var element in export.Descendants())
        {
            var steps = element.AncestorsAndSelf().Reverse().Select(step => $"{step.Name.LocalName}{step.Attribute("id")}");
            var path = string.Join('/', steps);
            values.AddRange(element.Attributes().Select(attribute => $"{path} {attribute}"));
            values.AddRange(element.Nodes().OfType<XText>().Select(text => $"{path} {text.Value}"));
        }

        return values;
    }

    /// <summary>A harvester that was in the middle of a list finishes it with the release's token.</summary>
    private static async Task AssertHarvestersGoOnAsync(TestGateway gateway, ReleasedCatalogue released, ODataCalls staff)
    {
        await gateway.Get<Derivations>().CatchUpAsync(default);
        var rest = await gateway.OaiHeadersAsync($"resumptionToken={Uri.EscapeDataString(released.FirstPage.Token())}");

        var all = await gateway.OaiHeadersAsync();

        // One record named an unpublished one as its target, and others have gained the titles of theirs. These have moved to the end, and
        // come with the next visit.
        var redated = (await gateway.OaiPagesAsync("ListRecords", "metadataPrefix=filmgate")).SelectMany(page => page.Elements().Elements())
            .Where(record => record.Descendants().Attributes("targetTitle").Any())
            .Select(record => $"{record.Headers()[0].Id}")
            .Append(Assert.Single(await staff.ListAsync("Relations?$filter=TargetKey eq 'hamlet-costume'", "RecordId")))
            .ToHashSet();
        var next = await gateway.OaiHeadersAsync($"metadataPrefix=oai_dc&from={released.FirstPage.ResponseDate()}");
        var harvested = released.FirstPage.Headers().Concat(rest).Where(header => !redated.Contains($"{header.Id}"))
            .Concat(next.TakeLast(redated.Count));
        Assert.Equal(all.Select(header => header.Identifier), harvested.Select(header => header.Identifier));
        var deleted = all.Where(header => header.IsDeleted).Select(header => $"{header.Id}").ToList();
        Assert.Equal(2, deleted.Count);
        Assert.Contains(await WorkIdAsync(staff, "hamlet-costume"), deleted);
    }

    private static async Task AssertStaffsWorkStandsAsync(TestGateway gateway, ODataCalls staff)
    {
        var harbour = await WorkIdAsync(staff, "own-harbour");
        Assert.Equal("Harbour at Daybreak", (await staff.GetAsync($"Works({harbour})"))["Title"]);
        Assert.Contains("COPY-1", await staff.ListAsync($"Works({harbour})/Items", "Identifier"));
        Assert.Equal("COPY-1", (await gateway.JsonAsync("holdings", "Vault 9")).At("items/0/identifier").GetString());
        Assert.Contains("mouldy", (await gateway.RunAsync("workflow", "trace", "CAV-004")).Output);
        Assert.Single(await staff.ListAsync("Agents?$filter=Name eq 'Sam Sample' and IsPrivate", "Id"));
        Assert.Equal(1, await HitsAsync(gateway, "daybreak"));

        var published = string.Concat(await gateway.OaiPagesAsync("ListRecords", "metadataPrefix=filmgate"));
        Assert.Contains("Typed In by Staff", published);
        Assert.DoesNotContain("hamlet-costume", published);
        foreach (var hidden in new[] { "Sam Sample", "Vault 9", "A Wedding in Confidence", "Example costume for", "Entered by Mistake" })
        {
            Assert.DoesNotContain(hidden, published);
        }

        // Staff joined two records that the rules leave apart, and parted two that they would join.
        var groups = await GroupsAsync(gateway);
        Assert.Contains(await WorkIdAsync(staff, "own-goat"), groups[await WorkIdAsync(staff, "other-goat")]);
        Assert.Empty(groups[await WorkIdAsync(staff, "other-tower")]);
        Assert.Contains(await WorkIdAsync(staff, "fanny-och-alexander"), groups[await WorkIdAsync(staff, "other-fanny")]);
    }

    private static async Task ResumeHarvestAsync(TestGateway gateway)
    {
        await using var partner = await TestPartner.StartAsync(records: 10);

        // The port is another each time, and `source edit --url` would forget the checkpoint.
        await using (var db = gateway.Get<CatalogueStore>().Staff())
        {
            await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.Url, partner.Url));
        }

        var resumed = await gateway.JsonAsync("harvest", "partner");

        Assert.Equal("4||", partner.ListRequests.First().GetValueOrDefault("resumptionToken"));
        Assert.Equal(6, resumed.At("added").GetInt32());
        Assert.Equal(10, (await gateway.JsonAsync("search", "--source", "partner")).At("total").GetInt32());

        partner.Change(1, record => record with { Title = "Film 1, restored" });
        Assert.Equal(1, (await gateway.JsonAsync("harvest", "partner")).At("updated").GetInt32());
    }

    private static async Task ImportAndMatchAsync(TestGateway gateway, ODataCalls staff)
    {
        var corrected = gateway.Folder.Write("other.csv", "Identifier,Title,Date,Director\nother-tower,Black Tower,1987,John Smith\n");
        var newcomer = gateway.Folder.Write("new.csv", "Identifier,Title,Date\nnew-harbour,Harbour at Daybreak,1961\n");

        Assert.Equal(1, (await gateway.JsonAsync("import", corrected, "--source", "other")).At("updated").GetInt32());
        Assert.Equal(1, (await gateway.JsonAsync("import", newcomer, "--source", "new")).At("added").GetInt32());

        var groups = await GroupsAsync(gateway);
        Assert.Contains(await WorkIdAsync(staff, "own-harbour"), groups[await WorkIdAsync(staff, "new-harbour")]);
    }

    /// <summary>The edits that the release stored are decisions now, so neither a corrected sheet nor a replay undoes them.</summary>
    private static async Task ImportOverEditsAsync(TestGateway gateway, ODataCalls staff)
    {
        var corrected = gateway.Folder.Write("own.csv", """
            Identifier,Title,Date,Director,Genre
            own-harbour,Harbour at Daybrake,1961,Sam Sample,Documentary
            own-mistake,Entered by Mistake,1980,,Drama
            own-new,A New Film,1970,Sam Sample,
            """);

        var report = await gateway.JsonAsync("import", corrected);
        await gateway.JsonAsync("replay");

        Assert.Equal((1, 1, 0), (report.At("added").GetInt32(), report.At("updated").GetInt32(), report.At("conflicts").GetInt32()));
        Assert.Equal(["Documentary"], await staff.ListAsync($"Works({await WorkIdAsync(staff, "own-harbour")})/Genres", "Text"));
    }

    private static async Task EditAsync(TestGateway gateway, ODataCalls staff)
    {
        var harbour = await WorkIdAsync(staff, "own-harbour");
        var wedding = await WorkIdAsync(staff, "own-wedding");

        await staff.PostAsync($"Works({harbour})/Items", """{ "Identifier": "COPY-2" }""");
        await staff.PatchAsync($"Works({wedding})", """{ "Title": "Nuptials for All to See", "IsPrivate": false }""");

        Assert.Equal(["COPY-1", "COPY-2"], await staff.ListAsync($"Works({harbour})/Items", "Identifier"));
        Assert.Equal(1, await HitsAsync(gateway, "nuptials"));
    }

    private static async Task<string> WorkIdAsync(ODataCalls staff, string identifier) =>
        Assert.Single(await staff.ListAsync($"Works?$filter=Identifiers/any(i: i/Text eq '{identifier}')", "Id"));

    private static async Task<int> HitsAsync(TestGateway gateway, string query) =>
        (await gateway.JsonAsync("search", query)).At("total").GetInt32();

    /// <summary>For each work that is linked to another, the ids in its group.</summary>
    private static async Task<ILookup<string, string>> GroupsAsync(TestGateway gateway)
    {
        var groups = (await gateway.JsonAsync("matches")).At("groups").EnumerateArray()
            .Select(group => group.EnumerateArray().Select(record => record.At("workId").ToString()).ToList());
        var links = groups.SelectMany(ids => ids.SelectMany(_ => ids, (id, other) => new { Id = id, Other = other }));
        return links.ToLookup(link => link.Id, link => link.Other);
    }
}
