using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Admin;

public class EntryFormTests : CurationRig
{
    private const string Tapes = "forms/interview-tapes";

    private static readonly (string, string)[] Mandatory =
    [
        ("row0-identifier-0", "MX1"),
        ("row0-title-0", "Tide Study"),
        ("row0-creator-0", "Example Artist"),
        ("row0-date-0", "2011"),
        ("row0-medium-0", "Moving Image"),
        ("row0-description-0", "Three monitors.\r\nOne harbour."),
        ("row0-rights-0", "Example Artist; all rights reserved"),
    ];

    [Fact]
    public async Task A_MExIndex_entry_is_typed_in_under_its_rules_and_joins_the_set_when_published()
    {
        using var client = await SignInAsync();
        var form = await client.SendAsync("forms/mexindex", "Save", ("row0-title-0", "Tide Study"), ("row0-date-0", "about 2011"));
        form.Says("Creator is mandatory and has no value.", 422);
        form.Says("Write one year in four digits", 422);
        form.Says("value=\"about 2011\"", 422);

        (string, string)[] further =
        [
            ("row0-language-0", "English"), ("row0-language-0-type", "Subtitles"),
            ("row0-genre-0", "Seascape"), ("row0-collectedby-0", "Kit"),
        ];
        var page = await client.SendAsync(form, "Save", [.. Mandatory, .. further]);
        page.Says("\"Seascape\" is not a term for Genre.");
        page.Says("Not in the MExIndex set");
        page.Says("It is not published.");
        (await client.SendAsync(page, "Publish")).Says("In the MExIndex set");
        var set = string.Concat(await Gateway.OaiPagesAsync("ListRecords", "metadataPrefix=filmgate&set=profile:mexindex"));
        Assert.Contains("Example Artist; all rights reserved", set);
        Assert.DoesNotContain("Kit", set);

        var saved = await RecordAsync("MX1");
        var language = saved.Document.Root.AndDescendants().SelectMany(entity => entity.All(Field.Language)).Single();
        Assert.Equal(("eng", "Subtitles"), (language.Code, language.Type));
        var edit = $"forms/mexindex?record={saved.Id}";
        (await client.SendAsync(edit, "Save")).Says("The record was saved.");
        Assert.Equal(saved.Version, (await RecordAsync("MX1")).Version);
        await client.SendAsync(edit, "Save", ("row0-language-0", ""));
        Assert.DoesNotContain("Subtitles", await SaysAsync("MX1"));
        (await client.SendAsync("forms/mexindex", "Save", Mandatory)).Says("Another record, perhaps a deleted one, has \"MX1\".", 422);
    }

    [Fact]
    public async Task An_imported_record_says_what_it_lacks_and_its_correction_outlasts_the_next_import()
    {
        using var client = await SignInAsync();
        var sheet = Gateway.Folder.Write("list.csv", "Identifier,Title,Date,Country\nA1,Harbour,ca. 1961,Sweden\n");
        await Gateway.JsonAsync("import", sheet);
        await EditAsync("A1", document => document.Root.Statements.Add(new Statement(Field.Rights, "The heirs") { IsPrivate = true }));
        var id = (await RecordAsync("A1")).Id;
        var page = await client.GetAsync($"records/{id}");
        page.Says("Creator is mandatory and has no value.");
        page.Says("Rights is mandatory, and only staff may see its value.");

        page = await client.SendAsync($"forms/mexindex?record={id}", "Save", ("row0-creator-0", "Ann Example"));
        page.Says("Corrected");
        Assert.DoesNotContain("Creator is mandatory", page.Text);
        await Gateway.JsonAsync("import", Gateway.Folder.Write("list.csv", "Identifier,Title,Date,Creator\nA1,The Harbour,ca. 1961,\n"));
        var says = await SaysAsync("A1");
        Assert.All(["Ann Example", "The Harbour", "ca. 1961", "Sweden", "The heirs"], value => Assert.Contains(value, says));
        Assert.DoesNotContain("The heirs", await PublishedAsync());
    }

    [Fact]
    public async Task Two_people_keep_each_others_changes_and_are_told_of_a_cell_that_both_changed()
    {
        using var client = await SignInAsync();
        await client.SendAsync("forms/mexindex", "Save", Mandatory);
        var edit = $"forms/mexindex?record={(await RecordAsync("MX1")).Id}";
        var early = await client.GetAsync(edit);
        await client.SendAsync(edit, "Save", ("row0-title-0", "Their title"), ("row0-date-0", "2012"));

        var refused = await client.SendAsync(early, "Save", ("row0-title-0", "My title"), ("row0-sound-0", "Silent"));
        refused.Says("Someone changed Title to \"Their title\"", 422);
        await client.SendAsync(refused, "Save");
        var says = await SaysAsync("MX1");
        Assert.All(["My title", "2012", "Silent"], value => Assert.Contains(value, says));
    }

    [Fact]
    public async Task Tapes_are_typed_in_with_their_interviewees_locations_and_copies()
    {
        using var client = await SignInAsync();
        var form = await client.SendAsync(
            Tapes,
            "Add to Protection copies",
            ("row0-pkcmcode-0", "EG01"),
            ("row0-fkpersoninitials-new-pkpersonidinitials-0", "EG_1"),
            ("row0-fkpersoninitials-new-lastname-0", "Guitarist"),
            ("row0-fkpersoninitials-new-firstname-0", "Example"),
            ("row0-fklocationcm-new-pkloccode-0", "a_wood"),
            ("row0-fklocationcm-new-locale-0", "apt"),
            ("row0-mictotrk-0", "standard"),
            ("row0-duration-0", "60"));
        form = await client.SendAsync(
            form, "Save", ("row1-pkprotcode-0", "EG01_PC1"), ("row1-fklocationpc-new-pkloccode-0", "a_wood"), ("row1-digclone-0", "yes"));
        form.Says("Cabinet is mandatory", 422);
        form.Says("Format is mandatory", 422);
        var page = await client.SendAsync(
            form, "Save", ("row0-fklocationcm-new-cabinet-0", "walnut"), ("row1-protformat-0", "DVCAM"), ("Publish", "true"));
        page.Says("Interview with Example Guitarist, tape EG01");
        Assert.Contains("EG01_PC1", await PublishedAsync());
        Assert.DoesNotContain("walnut", await PublishedAsync());

        form = await client.GetAsync(Tapes);
        form.Says("EG_1: Guitarist, Example");
        form.Says("a_wood: apt, walnut");
        (string, string)[] second = [("row0-pkcmcode-0", "EG02"), ("row0-fkpersoninitials-0", "EG_1"), ("row0-mictotrk-0", "switched")];
        var taken = await client.SendAsync(
            form, "Save", [.. second, ("row0-fklocationcm-new-pkloccode-0", "A_WOOD"), ("row0-fklocationcm-new-cabinet-0", "oak")]);
        taken.Says("is taken: apt, walnut.", 422);
        await client.SendAsync(form, "Save", [.. second, ("row0-fklocationcm-0", "a_wood")]);
        Assert.Equal(Interviewee(await RecordAsync("EG01")).Id, Interviewee(await RecordAsync("EG02")).Id);

        var exported = Gateway.Folder["out"];
        await Gateway.JsonAsync("export", "--to", "csv", "--profile", "interview-tapes", "--out", exported);
        Assert.Contains("EG01_PC1,EG01,a_wood,DVCAM,yes", await File.ReadAllTextAsync(Path.Combine(exported, "protection-copies.csv")));
    }

    [Fact]
    public async Task An_imported_tape_is_given_another_interviewee_and_location_and_loses_a_copy()
    {
        using var client = await SignInAsync();
        await Gateway.JsonAsync("import", Surroundings.Sample("interview-tapes"));
        var before = await RecordAsync("EG01");
        var edit = $"{Tapes}?record={before.Id}";
        (await client.SendAsync(edit, "Save")).Says("The record was saved.");
        Assert.Equal(before.Version, (await RecordAsync("EG01")).Version);

        var page = await client.SendAsync(
            edit, "Save", ("row0-fkpersoninitials-0", "SP_1"), ("row0-fklocationcm-0", "st_grey"), ("row2.remove", "true"));
        page.Says("Interview with Sample Promoter, tape EG01");
        var after = await RecordAsync("EG01");
        Assert.Equal("SP_1", Interviewee(after).Key);
        Assert.Equal(Interviewee(before).Id, Interviewee(await RecordAsync("EG02")).Id);
        Assert.Contains("Example Guitarist", await SaysAsync("EG02"));
        var says = Outline.Of(after.Document);
        Assert.All(["EG01_PC1", "st_grey"], value => Assert.Contains(value, says));
        Assert.All(["EG01_PC2", "a_wood", "Guitarist"], value => Assert.DoesNotContain(value, says));
    }

    private static Entity Interviewee(StoredRecord record) =>
        record.Document.Root.AndDescendants().Single(entity => entity.Kind is EntityKind.Agent);
}
