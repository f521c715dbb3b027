using System.Text;
using ClosedXML.Excel;
using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Admin;

public class CorrectionPageTests : CurationRig
{
    private static readonly string First = TestPartner.Id(1);

    [Fact]
    public async Task A_harvested_record_is_corrected_added_to_hidden_and_deleted_in_the_forms_and_goes_back_in_one_click()
    {
        using var editor = await SignInAsync();
        var id = await HarvestedAsync();
        var asReceived = await SaysAsync(First);
        Assert.DoesNotContain("Corrected", (await editor.GetAsync($"records/{id}")).Text);

        await editor.SendAsync($"records/{id}/edit/{id}", "Save", ("title-0-0", "Mended <b>"));
        await editor.SendAsync($"records/{id}/add/{id}/event", "Save", ("title-0-0", "Premiere"));
        var page = await editor.SendAsync($"records/{id}/publishing", "Unpublish");

        Assert.Contains("Corrected here: 3 differences", page.Text);
        Assert.Contains("Title work Film 1 Mended <b>", page.Text);
        Assert.Contains("Event work — event title: Premiere", page.Text);
        using var reader = await SignInAsync(StaffRole.Reader);
        Assert.DoesNotMatch("Take theirs|Go back", (await reader.GetAsync($"records/{id}")).Text);

        (await editor.SendAsync(page, "Go back to the source's word")).Says("says what its source says again");
        Assert.Equal($"unpublished {asReceived}", await SaysAsync(First));

        await editor.SendAsync($"records/{id}/delete", "Delete the record");
        await Gateway.JsonAsync("harvest", "p", "--full");
        Assert.True((await RecordAsync(First)).IsDeleted);
    }

    [Fact]
    public async Task A_conflict_is_counted_and_waits_until_it_is_settled_on_a_version_that_was_seen()
    {
        using var editor = await SignInAsync();
        await HarvestedAsync();
        await EditAsync(First, document => document.Root.Retype(Field.Title, "Ours"));
        await PartnerSaysAsync("Theirs");

        var dashboard = await editor.GetAsync("");
        Assert.Contains("Conflicts with a source 1", dashboard.Text);
        Assert.Matches(@"Conflicts\s+<span class=""tag bad"">1<", dashboard.Html);
        var list = await editor.GetAsync("conflicts");
        Assert.Contains("Title Conflict work Theirs Ours", list.Text);

        await PartnerSaysAsync("Theirs again");
        var stale = await editor.SendAsync(list, "Take theirs");
        stale.Says("has changed since you opened the page");
        (await editor.SendAsync(stale, "Keep ours")).Says("No conflicts are waiting");
        Assert.StartsWith("title=Ours", await SaysAsync(First));

        await PartnerSaysAsync("Theirs at last");
        (await editor.SendAsync("conflicts", "Take theirs")).Says("No conflicts are waiting");
        Assert.StartsWith("title=Theirs at last", await SaysAsync(First));
        Assert.False((await RecordAsync(First)).IsCorrected);
    }

    [Fact]
    public async Task Many_conflicts_are_paged_and_can_be_settled_as_one_run()
    {
        using var editor = await SignInAsync();
        string[] Films(string title) => [.. Enumerable.Range(1, 21).Select(at => $"<work key='k{at}'><title>{title}</title></work>")];
        await ImportAsync(Films("Old"));
        await PressAsync(editor, await PreviewAsync(editor, "do=set", ("Field", "title"), ("Value", "Ours")), "Change 21 records");
        await ImportAsync(Films("New"));
        var next = $"conflicts?from={(await RecordAsync("k20")).Id}";

        (await editor.GetAsync("conflicts")).Says(next);
        var after = await editor.SendAsync(next, "Take theirs");

        after.Says("20 conflicts");
        Assert.Equal("title=New", await SaysAsync("k21"));

        var kept = await PressAsync(editor, await PreviewAsync(editor, "corrections=conflicting&do=keep"), "Change 20 records");
        (await editor.GetAsync("conflicts")).Says("No conflicts are waiting");
        Assert.Equal("title=Ours", await SaysAsync("k1"));
        await PressAsync(editor, await AskToUndoAsync(editor, kept.Path), "Undo the run");
        await PressAsync(editor, await PreviewAsync(editor, "corrections=conflicting&do=take"), "Change 20 records");
        (await editor.GetAsync("records?corrections=corrected")).Says("No records were found");
        Assert.Equal("title=New", await SaysAsync("k1"));
    }

    [Fact]
    public async Task A_credit_that_was_taken_back_follows_the_source_again_but_a_name_is_decided_for_all_records()
    {
        using var editor = await SignInAsync();
        const string Credited = "<work key='one'><title>A</title><credit><agent><name>Jon</name></agent></credit></work>";
        await ImportAsync(Credited);
        var page = $"records/{(await RecordAsync("one")).Id}";
        await EditAsync("one", document => document.Root.Children.Clear());
        await editor.SendAsync(page, "Take theirs");
        Assert.Contains("Jon", await SaysAsync("one"));

        await ImportAsync("<work key='one'><title>A</title></work>");
        Assert.Equal("title=A", await SaysAsync("one"));

        await ImportAsync(Credited);
        await Staff.PatchAsync($"Agents({(await Staff.ListAsync("Agents", "Id")).Single()})", """{"Name": "John"}""");
        (await editor.SendAsync(page, "Take theirs")).Says("The name of the agent John stays as staff have it");
    }

    [Fact]
    public async Task The_sheet_for_the_partner_has_the_corrections_as_text_and_nothing_private()
    {
        using var reader = await SignInAsync(StaffRole.Reader);
        await HarvestedAsync();
        const string More = "Film 1</dc:title><dc:creator>Secret person</dc:creator><dc:subject>Secret matter</dc:subject><dc:title>Also";
        await PartnerSaysAsync(More);
        await EditAsync(First, document =>
        {
            var work = document.Root;
            work.Retype(Field.Title, "=1+1");
            work.Statements.RemoveAll(said => said.Field is Field.Subject);
            work.Statements.Add(new(Field.Subject, "Secret, reworded") { IsPrivate = true });
            work.Statements.Add(new(Field.Storage, "Secret shelf"));
            work.Statements.Add(new(Field.Genre, "Drama"));
            work.All(EntityKind.Credit).Single().IsPrivate = true;
        });
        await EditAsync(TestPartner.Id(2), document => document.Root.Retype(Field.Title, "Secret title"));
        await EditAsync(TestPartner.Id(2), document => document.IsPublished = false);
        var page = $"sources/{(await RecordAsync(First)).Source.Id}/corrections";

        var csv = await reader.DownloadAsync($"{page}?handler=Sheet&format=csv");
        using var workbook = new XLWorkbook(new MemoryStream(await reader.DownloadAsync($"{page}?handler=Sheet&format=xlsx")));

        string[] rows =
        [
            "Identifier,Title,Where,Field,Your value,Our value",
            $"{First},'=1+1,work,title,Film 1,'=1+1",
            $"{First},'=1+1,work,genre,,Drama",
        ];
        Assert.Equal(rows, Encoding.UTF8.GetString(csv).Trim('\uFEFF', '\r', '\n').Split("\r\n"));
        var cell = workbook.Worksheet(1).Cell("F2");
        Assert.Equal(("=1+1", false), (cell.GetText(), cell.HasFormula));
        Assert.Equal(csv, (await Gateway.RunAsync("source", "corrections", "p")).Bytes);
        Assert.Equal(2, (await Gateway.RunAsync("source", "corrections", "p", "--out", Gateway.Folder["sheet.pdf"])).Code);
        Assert.Contains("Corrected records 2", (await reader.GetAsync(page)).Text);
    }

    [Fact]
    public async Task The_sheet_names_no_record_by_a_private_identifier_and_no_withheld_target()
    {
        await ServeAsync();
        await ImportAsync(
            "<work key='Secret-1'><identifier private='true'>Secret-1</identifier><title>A</title></work>",
            "<work key='Secret-2'><title>B</title></work>");
        await EditAsync("Secret-2", document => document.IsPublished = false);
        await EditAsync("Secret-1", document => document.Root.Children.Add(new(EntityKind.Relation) { Type = "of", Target = "Secret-2" }));
        await EditAsync("Secret-1", document => document.Root.Retype(Field.Title, "Mended"));

        var sheet = (await Gateway.RunAsync("source", "corrections", "local")).Output;

        Assert.Contains(",Mended,work,title,A,Mended", sheet);
        Assert.DoesNotContain("Secret", sheet);
    }

    private async Task PartnerSaysAsync(string title)
    {
        Partner.Change(1, record => record with { Title = title });
        await Gateway.JsonAsync("harvest", "p");
    }

    private async Task<long> HarvestedAsync()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        return (await RecordAsync(First)).Id;
    }
}
