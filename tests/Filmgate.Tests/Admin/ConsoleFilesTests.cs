using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Gateway;
using Filmgate.Gateway.Admin;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Admin;

/// <summary>What the console makes, beside files, variables and backups.</summary>
public sealed class ConsoleFilesTests : CurationRig
{
    private const string Svg = "<svg xmlns='http://www.w3.org/2000/svg'";

    [Fact]
    public async Task Files_and_variables_win_and_the_pages_say_where_they_are()
    {
        Gateway.Environment["FILMGATE_NAME"] = "By variable";
        Gateway.Folder.Write("data/filmgate.json", """{ "Site": { "Color": "#1f5f8b" } }""");
        Gateway.Folder.Write("data/crosswalks/vocabularies/roles.tsv", "director\tFilm maker\tkatsuben\n");
        Gateway.Folder.Write("data/crosswalks/workflows/film.json", """{ "title": "On disk", "steps": [{ "name": "look" }] }""");
        using var admin = await SignInAsync(StaffRole.Admin);
        await Gateway.Get<ConsoleFileWriter>().ChangeAsync(
            files => files.WithText("settings/Name", "By console").WithText("settings/Site:Colour", "#00aa00")
                .WithText("crosswalks/vocabularies/roles.tsv", "benshi\tBenshi\tkatsuben\n")
                .WithText("crosswalks/workflows/film.json", """{ "title": "By console", "steps": [{ "name": "look" }] }"""),
            default);

        var page = await admin.SendAsync("settings", "Save the settings", ("Name", "Typed"));
        page.Says("Fixed: it is set by the variable FILMGATE_NAME.");
        page.Says($"Fixed: it is set in {Path.Combine(Gateway.Data, "filmgate.json")}.");
        Assert.Equal("By variable", Gateway.Get<Identity>().Name);
        Assert.Equal("#1f5f8b", Gateway.Get<Branding>().Colour.ToString());
        var roles = Gateway.Get<CrosswalkSet>().Values.Vocabularies.Get("roles");
        Assert.Equal(new Term("director", "Film maker"), roles.Find("katsuben"));
        Assert.NotNull(roles.Find("Benshi"));
        (await admin.GetAsync("vocabularies/roles")).Says(Path.Combine(Gateway.Data, "crosswalks", "vocabularies", "roles.tsv"));
        (await admin.GetAsync("workflows/edit?name=film")).Says("The workflow is fixed");
        Assert.Equal("On disk", Gateway.Get<WorkflowSet>().Get("film").Title);

        using var editor = await SignInAsync();
        foreach (var path in new[] { "settings", "vocabularies", "vocabularies/roles/term?code=director", "workflows", "workflows/edit" })
        {
            Assert.Equal("denied", (await editor.GetAsync(path)).Path);
        }
    }

    [Fact]
    public async Task A_term_brings_records_into_the_set_of_a_profile_that_names_its_vocabulary()
    {
        Gateway.Folder.Write("data/crosswalks/profiles/ours.json", """
            { "title": "Ours", "set": true, "tables": [{ "name": "Works", "columns": [
              { "name": "Genre", "to": "genre", "vocabulary": "roles", "obligation": "mandatory" }] }] }
            """);
        await Gateway.ServeAsync();
        await Gateway.PutAsync("a", "<work><title>Orochi</title><genre>Benshi</genre></work>");
        Assert.DoesNotContain("profile:ours", Assert.Single(await Gateway.OaiHeadersAsync()).Sets);

        await Gateway.Get<VocabularyEditor>().AddAsync("roles", new TermDraft { Label = "Benshi" }, default);
        await Gateway.Get<Derivations>().CatchUpAsync(default);

        Assert.Contains("profile:ours", Assert.Single(await Gateway.OaiHeadersAsync()).Sets);
    }

    [Fact]
    public async Task A_backup_holds_what_was_made_but_no_upload_and_an_upload_does_not_keep_a_restore_out()
    {
        await using var target = await TestGateway.ServingAsync();
        await Gateway.ServeAsync();
        await Gateway.Get<ConsoleFileWriter>().ChangeAsync(files => files.WithText("settings/Name", "Harbour Films"), default);
        foreach (var each in new[] { Gateway, target })
        {
            await each.Get<Uploads>().SaveAsync([new FormFile(new MemoryStream([1]), 0, 1, "files", "a.csv")], "a", "local", null, default);
        }

        var path = Gateway.Folder["backup.zip"];
        await Gateway.JsonAsync("backup", path);
        await target.StopAsync();
        await target.JsonAsync("restore", path);

        using var backup = BackupFile.Open(path);
        Assert.DoesNotContain(backup.Manifest.Tables, table => table.Name.StartsWith("Upload", StringComparison.Ordinal));
        await target.ServeAsync();
        Assert.Equal("Harbour Films", target.Get<Identity>().Name);
    }

    [Fact]
    public async Task A_command_that_needs_no_catalogue_goes_on_without_one_that_it_cannot_read()
    {
        Gateway.Folder.Write("data/catalogue.db", new string('x', 5000));

        var result = await Gateway.RunAsync("profiles");

        Assert.Equal(Exit.Done, result.Code);
        Assert.StartsWith("Warning: Going on without", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Svg + "><script>alert(1)</script></svg>", "has a script")]
    [InlineData(Svg + "><g onload='alert(1)'/></svg>", "has a script")]
    [InlineData(Svg + "><a href='JavaScript:alert(1)'/></svg>", "has a script")]
    [InlineData(Svg + "><g></svg>", "this file is none")]
    [InlineData("<html><body>Not found</body></html>", "this file is none")]
    [InlineData("\u0089PNG\r\n\u001a\n cut short", "this file is none")]
    [InlineData("", "this file is none")]
    public void A_logo_is_judged_by_what_it_holds(string content, string reason) =>
        Assert.Contains(reason, Assert.Throws<FilmgateException>(() => Logo.Checked(Encoding.Latin1.GetBytes(content))).Message);

    [Fact]
    public void A_drawing_is_kept_without_what_was_not_read_and_a_picture_as_it_is()
    {
        var drawing = Logo.Checked(Encoding.UTF8.GetBytes($"<!DOCTYPE svg [<!ATTLIST svg onload CDATA 'alert(1)'>]>{Svg}/>"));
        var png = File.ReadAllBytes(Path.Combine(Surroundings.Checkout, "docs", "images", "tutorial-columns.png"));

        Assert.Equal("<svg xmlns=\"http://www.w3.org/2000/svg\" />", Encoding.UTF8.GetString(drawing.Bytes));
        Assert.Equal(new Logo(png, "image/png"), Logo.Checked(png));
    }
}
