using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Filmgate.Tests.Layers;

namespace Filmgate.Tests.Admin;

public class BulkEditTests : CurationRig
{
    private const string Shelved =
        "<variant><manifestation><item><storage>Vault 1, rack 4</storage></item></manifestation></variant>";

    [Fact]
    public async Task A_change_is_previewed_made_as_one_run_across_sources_and_undone()
    {
        using var editor = await SignInAsync();
        await ImportAsync("<work key='one'><title>Harbour</title><rights>Unknown</rights></work>");
        await AddAsync();
        await HarvestAsync("complete added=10");
        var before = await SaysAsync("one");

        var preview = await PreviewAsync(editor, "do=set", ("Field", "rights"), ("Value", "CC BY <4.0>"));
        Assert.Contains("11 records would change", preview.Text);
        Assert.Contains("Rights 11 10 1 — CC BY <4.0>", preview.Text);
        Assert.DoesNotContain("<4.0>", preview.Html);
        Assert.DoesNotContain("CC BY", await PublishedAsync());

        var run = await PressAsync(editor, preview, "Change 11 records");
        Assert.Contains("Set rights to “CC BY <4.0>” (also in local)", run.Text);
        Assert.Equal(run.Path, (await PressAsync(editor, preview, "Change 11 records")).Path);
        await HarvestAsync("complete unchanged=10", "--full");
        Assert.Equal("title=Harbour rights=CC BY <4.0>", await SaysAsync("one"));
        Assert.Contains("rights=CC BY", await SaysAsync(TestPartner.Id(7)));
        var again = await PreviewAsync(editor, "do=set", ("Field", "rights"), ("Value", "CC BY <4.0>"));
        Assert.Contains("0 records would change. 11 need no change", again.Text);

        var question = await AskToUndoAsync(editor, run.Path);
        Assert.Contains("11 records will be changed back", question.Text);
        await PressAsync(editor, question, "Undo the run");
        Assert.Equal(before, await SaysAsync("one"));
        Assert.DoesNotContain("CC BY", await PublishedAsync());
        Assert.False((await RecordAsync(TestPartner.Id(7))).IsCorrected);
    }

    [Fact]
    public async Task A_record_that_cannot_take_the_change_is_named_and_the_rest_go_on()
    {
        using var editor = await SignInAsync();
        await ImportAsync(
            "<work key='bare'><title>No copy</title></work>",
            $"<work key='held'><title>Held</title>{Shelved}</work>",
            $"<work key='moved'><title>Moved meanwhile</title>{Shelved}</work>");

        var preview = await PreviewAsync(editor, "do=set", ("Field", "storage"), ("Value", "Vault 9"));
        Assert.Contains("No copy It has no item", preview.Text);
        await EditAsync("moved", document => document.Root.AndDescendants()[^1].Retype(Field.Storage, "On loan"));
        await ImportAsync($"<work key='late'><title>Late</title>{Shelved}</work>");
        var run = await PressAsync(editor, preview, "Change 2 records");

        Assert.Contains("No copy It has no item", run.Text);
        Assert.Contains("Moved meanwhile It was changed by someone else after the preview", run.Text);
        Assert.Contains("storage=Vault 9", await SaysAsync("held"));
        Assert.Contains("storage=On loan", await SaysAsync("moved"));
        Assert.Contains("storage=Vault 1", await SaysAsync("late"));
        Assert.Equal(0, (await ShowAsync("local")).At("waitingRejections").GetInt32());
    }

    [Fact]
    public async Task Ticked_records_are_withdrawn_and_both_publishing_and_undo_say_what_would_become_public()
    {
        using var editor = await SignInAsync();
        await ImportAsync("<work key='one'><title>Harbour</title></work>", "<work key='two'><title>Orchard</title></work>");
        var id = (await RecordAsync("one")).Id;
        (await editor.GetAsync("records/bulk?ticked=true")).Says("Tick the records");

        var run = await PressAsync(editor, await PreviewAsync(editor, $"ticked=true&id={id}&do=unpublish"), "Change 1 record");

        Assert.DoesNotContain("Harbour", await PublishedAsync());
        Assert.Contains("Orchard", await PublishedAsync());
        const string Warning = "This publishes what is now hidden, in 1 record";
        Assert.Contains(Warning, (await AskToUndoAsync(editor, run.Path)).Text);
        var preview = await PreviewAsync(editor, "do=publish");
        Assert.Contains(Warning, preview.Text);
        await PressAsync(editor, preview, "Change 1 record");
        Assert.Contains("Harbour", await PublishedAsync());
    }

    [Fact]
    public async Task Works_join_one_collection_and_a_person_who_was_hidden_stays_so_in_new_credits()
    {
        using var editor = await SignInAsync();
        await ImportAsync(
            "<work key='one'><title>A</title><credit><agent><name>Sam</name></agent></credit></work>",
            "<work key='two'><title>B</title></work>");
        await Staff.PatchAsync($"Agents({(await Staff.ListAsync("Agents", "Id")).Single()})", """{"IsPrivate": true}""");

        await PressAsync(editor, await PreviewAsync(editor, "do=collect", ("Value", "Harbour films")), "Change 2 records");
        var credited = await PreviewAsync(editor, "do=add", ("Field", "credit"), ("Sort", "Director"), ("Value", "Sam"));
        await PressAsync(editor, credited, "Change 2 records");

        var collection = Assert.Single(await Staff.ListAsync("Collections", "Id"));
        Assert.Contains("name Harbour films. Show all 2 records", (await editor.GetAsync($"records?naming={collection}")).Text);
        Assert.Contains("Credit — 2 —", credited.Text);
        Assert.Single(await Staff.ListAsync("Agents", "Id"));
        Assert.DoesNotContain("Sam", await PublishedAsync());
    }

    [Fact]
    public async Task The_kind_of_work_is_set_where_it_is_lacking()
    {
        using var editor = await SignInAsync();
        await ImportAsync("<work key='one' type='text'><title>A</title></work>", "<work key='two'><title>B</title></work>");

        await PressAsync(editor, await PreviewAsync(editor, "field=type&match=lacks", ("Value", "installation")), "Change 1 record");

        Assert.Equal(["text", "installation"], await Staff.ListAsync("Works?$orderby=Title", "Type"));
    }

    [Fact]
    public async Task A_wrong_request_is_refused_beside_its_box_and_a_reader_gets_no_form()
    {
        using var editor = await SignInAsync();
        await ImportAsync("<work key='one'><title>A</title></work>");

        (await PreviewAsync(editor, "do=set", ("Value", "x"))).Says("Choose a field.", 422);
        (await PreviewAsync(editor, "do=add", ("Field", "genre"))).Says("Type the new value.", 422);
        (await PreviewAsync(editor, "do=add", ("Field", "genre"), ("Value", "a\u0001"))).Says("U+0001", 422);
        (await PreviewAsync(editor, "do=add", ("Field", "link"), ("Value", "example.org"))).Says("whole web address", 422);
        (await PreviewAsync(editor, "do=set", ("Field", "credit"), ("Value", "Ann"))).Says("Give the role", 422);
        (await editor.GetAsync("records/bulk?source=local")).Says("not understood");
        (await editor.GetAsync($"records/bulk/{Guid.NewGuid()}")).Says("no longer kept");

        using var reader = await SignInAsync(StaffRole.Reader);
        Assert.DoesNotContain("Change all", (await reader.GetAsync("records")).Text);
        Assert.DoesNotContain("Preview the change", (await reader.GetAsync("records/bulk")).Html);
    }
}
