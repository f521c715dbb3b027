using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Admin;

public class RunPageTests : CurationRig
{
    [Fact]
    public async Task An_undo_says_what_will_happen_and_names_the_later_edits_that_it_keeps()
    {
        using var editor = await SignInAsync();
        await ImportAsync("<work key='one'><title>Harbour</title><date>1931</date></work>");
        var wrong = await ImportAsync(
            "<work key='one'><title>Harbour</title><date>1932</date></work>", "<work key='two'><title>Stray</title></work>");
        await EditAsync("one", document => document.Root.Retype(Field.Title, "Ours"));
        var run = $"runs/{wrong.At("run")}";
        (await editor.GetAsync("runs")).Says(run);
        (await editor.GetAsync($"records/{(await RecordAsync("one")).Id}/history")).Says(run);

        var question = await AskToUndoAsync(editor, run);
        Assert.Contains("1 record that it added will be deleted. 1 record will be changed back.", question.Text);
        Assert.Contains("Ours ann Loses only what the run did", question.Text);
        Assert.False((await RecordAsync("two")).IsDeleted);

        var undo = await PressAsync(editor, question, "Undo the run");
        Assert.Contains("Ours ann Loses only what the run did", undo.Text);
        Assert.Equal("title=Ours date=1931", await SaysAsync("one"));
        Assert.Equal(undo.Path, (await PressAsync(editor, question, "Undo the run")).Path);
        Assert.DoesNotContain("Undo this run", (await editor.GetAsync(run)).Text);
        Assert.Equal(404, (await editor.GetAsync("runs/999999")).Status);
    }

    [Fact]
    public async Task Only_an_admin_takes_back_the_removal_of_a_source_or_its_undo()
    {
        using var admin = await SignInAsync(StaffRole.Admin);
        using var editor = await SignInAsync();
        await AddAsync();
        await HarvestAsync("complete added=10");
        await admin.SendAsync($"sources/{(await ShowAsync()).At("id")}/remove", "Remove the source", ("name", "p"));
        var removal = $"runs/{(await Gateway.JsonAsync("runs")).At("runs/0/run")}";
        await admin.AwaitAsync(await admin.GetAsync(removal));

        (await AskToUndoAsync(editor, removal)).Says("Only an admin");
        var question = await AskToUndoAsync(admin, removal);
        Assert.Contains("10 records that it deleted will come back", question.Text);
        var undo = await PressAsync(admin, question, "Undo the run");

        Assert.Equal(AllTitles, await TitlesAsync());
        (await AskToUndoAsync(editor, undo.Path)).Says("Only an admin");
    }

    [Fact]
    public async Task A_bulk_edit_or_an_undo_is_not_taken_for_the_last_harvest()
    {
        using var editor = await SignInAsync();
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.OnListRequest(_ => true, context => Task.FromResult(context.Response.StatusCode = 404));
        await HarvestAsync("failed");
        await EditAsync(TestPartner.Id(1), document => document.Root.AndDescendants()[^1].Children.Add(new Entity(EntityKind.Item)));

        var preview = await PreviewAsync(editor, "do=set", ("Field", "holder"), ("Value", "Our archive"));
        var run = await PressAsync(editor, preview, "Change 1 record");
        await PressAsync(editor, await AskToUndoAsync(editor, run.Path), "Undo the run");

        var dashboard = (await editor.GetAsync("")).Text;
        Assert.Contains("9 cannot take it", preview.Text);
        Assert.Contains("Last run failed", dashboard);
        Assert.Contains("Rejected records None.", dashboard);
        Assert.Equal("failed", (await ShowAsync()).At("lastRun/status").GetString());
        Assert.Matches(@"consecutive_failures\{[^}]*source=""p""[^}]*\} 1", await Gateway.Http.GetStringAsync("/metrics"));
    }

    [Fact]
    public async Task Undoing_a_bulk_edit_gives_what_the_source_says_by_now()
    {
        using var editor = await SignInAsync();
        Task Says(string title, string state) =>
            Gateway.JsonAsync("import", Gateway.Folder.Write("own.csv", $"Identifier,Title,Date,Visibility\none,{title},1931,{state}"));
        await Says("Harbour", "public");
        var preview = await PreviewAsync(editor, "do=set", ("Field", "title"), ("Value", "X"));
        var retitled = await PressAsync(editor, preview, "Change 1 record");
        var withdrawn = await PressAsync(editor, await PreviewAsync(editor, "do=unpublish"), "Change 1 record");
        await Says("Harbour II", "private");

        await PressAsync(editor, await AskToUndoAsync(editor, retitled.Path), "Undo the run");
        await PressAsync(editor, await AskToUndoAsync(editor, withdrawn.Path), "Undo the run");

        Assert.StartsWith("unpublished ", await SaysAsync("one"));
        Assert.Contains("title=Harbour II", await SaysAsync("one"));
        Assert.Empty((await RecordAsync("one")).Layers.Conflicts);
    }
}
