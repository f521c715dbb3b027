using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Gateway;
using Filmgate.Gateway.Admin;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Admin;

/// <summary>What is made in one node's console holds on the other, and for commands.</summary>
public class SharedConsoleTests(TwoNodes nodes) : IClassFixture<TwoNodes>
{
    private const string SaveSettings = "Save the settings";
    private const string SaveWorkflow = "Save the workflow";

    private ConsoleClient Admin => nodes.Admin;

    private TestGateway Other => nodes.Other;

    [Fact]
    public async Task A_name_and_a_contact_reach_partners_at_once_and_move_the_datestamps_of_formats_that_state_them()
    {
        (await Admin.GetAsync("")).Says("are told neither the archive's name nor whom to write to");
        Assert.Equal(2, Other.LogText.Split("are told neither").Length);
        var mods = await DatestampAsync("mods");
        var dublinCore = await DatestampAsync("oai_dc");
        Assert.DoesNotContain("Harbour", await RecordsAsync("mods"));

        nodes.Advance(TimeSpan.FromMinutes(1));
        (await nodes.SaveSettingsAsync(("Name", "Harbour & Co"), ("AdminEmail", "films@harbour.example"))).Says("saved, and in effect");

        var identify = (await Other.OaiAsync("verb=Identify")).ToString();
        Assert.Contains("<repositoryName>Harbour &amp; Co<", identify);
        Assert.Contains("<adminEmail>films@harbour.example<", identify);
        Assert.Contains("Harbour &amp; Co", await RecordsAsync("mods"));
        Assert.NotEqual(mods, await DatestampAsync("mods"));
        Assert.Equal(dublinCore, await DatestampAsync("oai_dc"));
        Assert.Equal("films@harbour.example", Other.Get<HarvestSettings>().From);
        Assert.Equal("Harbour & Co", Other.Get<HarvestSettings>().Alerts.Name);
        Assert.DoesNotContain("Partners who harvest you", (await nodes.AtOtherAsync("")).Text);

        // There and back, with no harvester at the other node in between.
        mods = await DatestampAsync("mods");
        nodes.Advance(TimeSpan.FromMinutes(1));
        await nodes.SaveSettingsAsync(("Name", "Slip"));
        await nodes.One.OaiHeadersAsync("metadataPrefix=mods");
        await nodes.SaveSettingsAsync(("Name", "Harbour & Co"));
        await nodes.One.OaiHeadersAsync("metadataPrefix=mods");
        Assert.NotEqual(mods, await DatestampAsync("mods"));
    }

    [Fact]
    public async Task A_wrong_public_address_changes_links_in_records_but_shuts_no_way_into_the_console()
    {
        var before = await DatestampAsync("oai_dc");
        nodes.Advance(TimeSpan.FromMinutes(1));
        (await nodes.SaveSettingsAsync(("BaseUrl", "https://flims.example.org/admin"))).Says("saved, and in effect");

        Assert.Contains($"https://flims.example.org/admin/works/{nodes.Work}", await RecordsAsync("oai_dc"));
        Assert.NotEqual(before, await DatestampAsync("oai_dc"));
        (await nodes.AtOtherAsync("settings")).Says("href=\"/admin/records\"");
        (await nodes.SaveSettingsAsync(("BaseUrl", nodes.One.Url.Replace("http:", "https:")))).Says("this address would shut", 422);
        (await nodes.SaveSettingsAsync(("BaseUrl", $"{nodes.One.Url}/films"))).Says("this address would shut", 422);

        // At its own host, the address's path goes before every link.
        await nodes.SaveSettingsAsync(("BaseUrl", $"{Other.Url}/films"));
        await Other.OaiAsync("verb=Identify");
        (await nodes.AtOtherAsync("settings")).Says("href=\"/films/admin/records\"");
        await nodes.SaveSettingsAsync(("BaseUrl", ""));
        await Other.OaiAsync("verb=Identify");
        Assert.Contains($"{Other.Url}/works/", await RecordsAsync("oai_dc"));
    }

    [Fact]
    public async Task A_new_repository_identifier_is_asked_about_and_the_former_one_is_still_known_for_ours()
    {
        var former = Other.Get<Identity>().RepositoryIdentifier;
        Assert.Contains(former, await RecordsAsync("oai_dc"));

        var asked = await nodes.SaveSettingsAsync(("RepositoryIdentifier", "harbour.example"));
        asked.Says("changes the OAI identifier of every one", 422);
        Assert.Contains(former, await RecordsAsync("oai_dc"));
        (await Admin.SendAsync(asked, SaveSettings, ("renames", "true"))).Says("Former repository identifiers");

        var records = await RecordsAsync("oai_dc");
        Assert.Contains($"oai:harbour.example:{nodes.Work}", records);
        Assert.DoesNotContain(former, records);
        Assert.Equal(["harbour.example", former], Other.Get<HarvestSettings>().OwnIdentifiers);
    }

    [Fact]
    public async Task Bad_values_are_refused_beside_their_fields_and_nothing_is_saved()
    {
        var stamp = nodes.One.Get<CatalogueStore>().ConsoleFiles.Current.Stamp;
        var refused = await nodes.SaveSettingsAsync(
            ("Site:Tagline", "Sound, and kept in the form"),
            ("Name", "Two\nlines"),
            ("AdminEmail", "nobody"),
            ("BaseUrl", "films.example.org"),
            ("RepositoryIdentifier", "my archive"),
            ("Site:Colour", "reddish"),
            ("Backup:Keep", "0"),
            ("Backup:Folder", Path.Combine(nodes.One.Folder.Write("a-file", ""), "backups")),
            ("Schedule.Repeat", "cron"),
            ("Schedule.Cron", "now and then"));

        refused.Says("value=\"Sound, and kept in the form\"", 422);
        refused.Says("Contact address must be an e-mail address, not \"nobody\".", 422);
        Assert.All(
            ["Name", "AdminEmail", "BaseUrl", "RepositoryIdentifier", "Site:Colour", "Backup:Keep", "Backup:Folder", "Schedule.Cron"],
            control => Assert.Contains($"id=\"{control}-error\"", refused.Html));
        Assert.Equal(stamp, nodes.One.Get<CatalogueStore>().ConsoleFiles.Current.Stamp);
    }

    [Fact]
    public async Task The_look_and_the_backup_plan_reach_a_node_that_no_one_asks_and_a_stale_form_undoes_nothing()
    {
        var stale = await Admin.GetAsync("settings");
        await nodes.SaveSettingsAsync(("Site:Colour", "#1f5f8b"), ("Backup:Keep", "3"), ("Schedule.Repeat", "weekly"));
        await Admin.SendAsync(stale, SaveSettings, ("Backup:Folder", "elsewhere"));

        await Eventually.TrueAsync(
            "the other node has heard",
            () => Task.FromResult(Other.Get<ScheduledBackups>().Plan().Folder == Path.Combine(Other.Data, "elsewhere")));
        Assert.Contains("--accent: #1f5f8b", await Other.Http.GetStringAsync("/assets/theme.css"));
        Assert.Equal(3, Other.Get<ScheduledBackups>().Plan().Keep);
        Assert.Equal("0 2 * * 0", Other.Get<ScheduledBackups>().Plan().When);
        await nodes.SaveSettingsAsync(("Schedule.Repeat", "never"));
        (await nodes.AtOtherAsync("backups")).Says("No backups are scheduled.");
    }

    [Fact]
    public async Task Outside_media_are_turned_off_and_on_for_every_node()
    {
        const string Key = MediaAddresses.SettingKey;
        (await nodes.SaveSettingsAsync((Key, "perhaps"))).Says("must be on or off, not \"perhaps\"", 422);

        await nodes.SaveSettingsAsync((Key, "off"));
        Assert.Matches("<option selected=\"\" value=\"off\">", (await nodes.AtOtherAsync("settings")).Html);
        Assert.False(Other.Get<MediaAddresses>().ShowsOutsideMedia);

        await nodes.SaveSettingsAsync((Key, "on"));
        Assert.True(nodes.One.Get<MediaAddresses>().ShowsOutsideMedia);
    }

    [Fact]
    public async Task A_term_is_checked_then_used_by_the_other_node_and_by_a_command_that_needs_no_catalogue()
    {
        const string Roles = "vocabularies/roles";
        (await Admin.SendAsync(Roles, "Add the term", ("Label", "director"))).Says("has this term already", 422);
        (await Admin.SendAsync(Roles, "Add the term", ("Label", "Benshi"), ("Spellings", "a|b"))).Says("may not hold a |", 422);
        (await Admin.SendAsync("vocabularies/languages", "Add the term", ("Label", "Ours"), ("Code", "x"))).Says("three small", 422);
        (await Admin.SendAsync("vocabularies/gauges", "Add the term", ("Label", "22mm"))).Says("already, as “22 mm”", 422);
        await Admin.SendAsync("vocabularies/genres", "Add the term", ("Label", "Jidaigeki"));
        Assert.Matches("(?s)\"Comedy\".*\"Jidaigeki\"", (await nodes.AtOtherAsync("records/new/work")).Html);
        Assert.DoesNotContain("Add the term", (await Admin.GetAsync("vocabularies/months")).Text);
        var asked = await Admin.SendAsync(Roles, "Add the term", ("Label", "Benshi"), ("Spellings", "katsuben\r\nRegie"));
        asked.Says("“Regie” now means “Director”", 422);
        (await Admin.SendAsync(asked, "Add the term", ("Spellings", "katsuben"))).Says("“Benshi” is added.");
        (await Admin.SendAsync($"{Roles}/term?code=director", "Save the term", ("Spellings", "katsuben")))
            .Says("“katsuben” means “Benshi”, and must be taken away there first", 422);
        await Admin.SendAsync($"{Roles}/term?code=director", "Save the term", ("Spellings", "Stiúrthóir"));

        (await nodes.AtOtherAsync($"{Roles}?q=stiurthoir")).Says("<small>director</small>");
        Assert.Equal("benshi", Other.Get<CrosswalkSet>().Values.Vocabularies.Get("roles").Find("KATSUBEN").Code);
        var file = Other.Folder.Write("credit.xml", """
            <record xmlns="urn:filmgate:catalogue:1"><work><title>Orochi</title>
              <credit><role>katsuben</role><agent><name>Ann Example</name></agent></credit></work></record>
            """);
        Assert.Contains("code=\"benshi\"", (await Other.RunAsync("convert", file, "--to", "filmgate")).Output);

        await Admin.SendAsync(Roles, "Take it all away");
        Assert.DoesNotContain("Benshi", (await nodes.AtOtherAsync(Roles)).Text);
        Assert.Null(Other.Get<CrosswalkSet>().Values.Vocabularies.Get("roles").Find("Stiúrthóir"));
    }

    [Fact]
    public async Task A_workflow_is_made_ordered_and_checked_and_a_built_in_one_comes_back()
    {
        var form = await Admin.SendAsync("workflows/edit", "Add a step", ("Title", "Imaging a disc"), ("Steps[0].Name", "imaging"));
        form = await Admin.SendAsync(form, "Move step 2 up", ("Steps[1].Name", "Imaging"), ("Steps[0].Required", "drive\r\nspeed"));
        form = await Admin.SendAsync(form, SaveWorkflow);
        form.Says("Two steps are called “imaging”.", 422);
        (await Admin.SendAsync(form, SaveWorkflow, ("Steps[0].Name", "cleaning"), ("Steps[0].Parameters", "Step")))
            .Says("id=\"Steps[0].Parameters-error\"", 422);
        await Admin.SendAsync(form, SaveWorkflow, ("Steps[0].Name", "cleaning"), ("Steps[0].Optional", "true"));

        (await nodes.AtOtherAsync("workflows")).Says("cleaning → imaging");
        Assert.Matches(
            @"imaging-a-disc: Imaging a disc\s+cleaning \(optional\)\s+imaging\s+drive, speed",
            (await Other.RunAsync("workflow", "list")).Output);

        const string Videotape = "workflows/edit?name=videotape";
        var stale = await Admin.GetAsync(Videotape);
        await Admin.SendAsync(await Admin.SendAsync(stale, "Remove step 3"), SaveWorkflow);
        Assert.DoesNotContain("baking", (await nodes.AtOtherAsync("workflows")).Text);
        (await Admin.SendAsync(stale, SaveWorkflow)).Says("Someone has changed this workflow", 422);
        await Admin.SendAsync(Videotape, "Use the built-in one");
        Assert.Contains("baking", (await nodes.AtOtherAsync("workflows")).Text);
    }

    [Fact]
    public async Task An_import_may_change_nodes_at_every_step_and_its_mapping_is_saved_for_both()
    {
        var file = nodes.One.Folder.Write("films.csv", "ID,Nimeke,Duration\nA,Satama,10 min\nB,Majakka,a while\nB,Laituri,5 min\n");
        var step = await Admin.UploadAsync(await Admin.GetAsync("import"), file);
        var path = step.Path.Replace("/columns", "");
        var unmapped = await Admin.AwaitAsync(await Admin.GetAsync(path));
        Assert.DoesNotContain("2 records can be imported", unmapped.Text);

        step = await Admin.SendAsync(await nodes.AtOtherAsync(step.Path), "Update the preview", ("column1-to", "Title"));
        await Admin.AwaitAsync(await Admin.SendAsync(step, "Go on to the check", ("SaveAs", "ours")));
        var check = await Admin.AwaitAsync(await Admin.GetAsync(path));
        check.Says("2 records can be imported");
        var done = await Admin.AwaitAsync(await Admin.SendAsync(AtOther(check), "Import only 2 records"));
        done.Says("2 records went into the catalogue");

        // The same button again, now at the first node, imports nothing and shows the same.
        Assert.Equal(done.Text, (await Admin.SendAsync(check, "Import only 2 records")).Text);
        await nodes.One.Get<Uploads>().SweepAsync(default);
        Assert.False(Directory.Exists(Path.Combine(nodes.One.Data, "uploads", Upload.KeyOf(Guid.Parse(path.Split('/')[1])))));
        await using var db = nodes.One.Get<CatalogueStore>().Staff();
        Assert.Equal(0, await db.Set<UploadPieceRow>().CountAsync());
        Assert.Equal(1, await db.Set<RunRow>().CountAsync());

        Assert.Contains("ours", (await nodes.One.RunAsync("profiles")).Output);
        await Admin.SendAsync("import/mappings", "Remove ours");
        (await nodes.AtOtherAsync("import/mappings")).Says("None is saved yet.");
    }

    [Fact]
    public async Task Large_files_travel_in_pieces_and_an_import_whose_node_has_died_says_so()
    {
        byte[][] contents = [new byte[(2 * Uploads.PieceBytes) + 5], [], Encoding.UTF8.GetBytes("Title")];
        new Random(1).NextBytes(contents[0]);
        var files = contents.Select((bytes, at) => new FormFile(new MemoryStream(bytes), 0, bytes.Length, "files", $"{at}.csv")).ToList();
        var sent = await nodes.One.Get<Uploads>().SaveAsync(files, "admin", "local", null, default);

        var uploads = Other.Get<Uploads>();
        Assert.Null(await uploads.FindAsync(sent.Id, "someone else", default));
        var paths = uploads.PathsOf(await uploads.FindAsync(sent.Id, "admin", default));
        Assert.All(paths.Zip(contents), pair => Assert.True(File.ReadAllBytes(pair.First).AsSpan().SequenceEqual(pair.Second)));
        await using var db = Other.Get<CatalogueStore>().Staff();
        Assert.Equal(4, await db.Set<UploadPieceRow>().CountAsync());

        var now = Other.Clock.UtcSecond();
        await Uploads.RowOf(db, sent.Id).ExecuteUpdateAsync(set => set.SetProperty(row => row.ImportSeenAt, now));
        (await Admin.GetAsync($"import/{sent.Id}")).Says("Working…");
        nodes.Advance(TimeSpan.FromMinutes(3));
        (await Admin.GetAsync($"import/{sent.Id}")).Says("The server that was importing the file has stopped.");
        await uploads.RemoveAsync(sent.Id);
    }

    private ConsoleReply AtOther(ConsoleReply page) => page with { Url = new Uri(Other.Url + page.Url.PathAndQuery) };

    private async Task<string> RecordsAsync(string prefix) =>
        (await Other.OaiAsync($"verb=ListRecords&metadataPrefix={prefix}")).ToString();

    private async Task<string> DatestampAsync(string prefix) =>
        (await Other.OaiHeadersAsync($"metadataPrefix={prefix}")).Single(header => header.Id == nodes.Work).Datestamp;
}
