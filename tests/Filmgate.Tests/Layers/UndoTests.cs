using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Tests.Harvesting;

namespace Filmgate.Tests.Layers;

public class UndoTests : LayersRig
{
    [Fact]
    public async Task An_import_is_taken_back_as_one_step_and_can_be_brought_back()
    {
        await ServeAsync();
        await ImportAsync(Film("one", "Harbour", "1931"));
        var before = await RecordAsync("one");
        var wrong = await ImportAsync(Film("one", "Harbour", "1999"), Film("two", "Stray", "2000"));

        var undo = await UndoAsync(wrong);

        Assert.Equal((1, 1), (undo.At("updated").GetInt32(), undo.At("deleted").GetInt32()));
        Assert.True(before.Layers.IsSameAs((await RecordAsync("one")).Layers));
        Assert.Equal(0, await SearchableAsync("stray"));
        Assert.Contains("undone already", (await Gateway.RunAsync("undo", $"{wrong.At("run")}")).Error);
        var runs = (await Gateway.JsonAsync("runs")).At("runs").EnumerateArray().Select(run => $"{run.At("kind")} {run.At("undoneBy")}");
        Assert.Equal(["undo ", $"import {undo.At("run")}", "import "], runs);

        await UndoAsync(undo);
        Assert.Equal("title=Harbour date=1999", await SaysAsync("one"));
        Assert.Equal(1, await SearchableAsync("stray"));

        await UndoAsync(wrong);
        Assert.Equal(1, (await ImportAsync(Film("two", "Stray", "2000"))).At("added").GetInt32());
    }

    [Fact]
    public async Task Later_edits_are_kept_and_named()
    {
        await ServeAsync();
        await ImportAsync(Film("one", "Harbour", "1931"));
        var wrong = await ImportAsync(Film("one", "Harbour!", "1999"), Film("two", "Stray", "2000"));
        await EditAsync("one", document => document.Root.Retype(Field.Title, "Ours"));
        await EditAsync("two", document => document.IsPublished = false);

        var undo = await UndoAsync(wrong);

        Assert.Equal("title=Ours date=1931", await SaysAsync("one"));
        Assert.False((await RecordAsync("two")).IsDeleted);
        var kept = undo.At("kept").EnumerateArray().Select(edit => $"{edit.At("identifier")} {edit.At("changedBy/0")} {edit.At("isLeft")}");
        Assert.Equal(["one ann False", "two ann True"], kept);
    }

    [Fact]
    public async Task A_harvest_is_taken_back_and_the_next_one_misses_nothing()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Change(1, record => record with { Title = "Spoilt" });
        Partner.Change(2, record => record with { IsDeleted = true });
        Partner.Change(3, record => record with { Title = "Improved" });
        Partner.Now = Partner.Now.AddDays(5);
        var bad = await HarvestAsync("complete updated=2 deleted=1");

        await UndoAsync(bad.Json);

        Assert.Equal(AllTitles, await TitlesAsync());
        Assert.All(await RecordsAsync(), record => Assert.True(record.ServesOriginal));
        Partner.Change(1, record => record with { Title = "Film 1" });
        await HarvestAsync("complete updated=1 unchanged=8 deleted=1");
    }

    [Fact]
    public async Task A_removed_source_comes_back_with_its_settings_and_corrections_but_not_its_password()
    {
        await ServeAsync();
        await AddAsync("--set", "all", "--username", "u", "--password", "open-sesame");
        await HarvestAsync("complete added=10");
        await EditAsync(TestPartner.Id(1), document => document.IsPublished = false);
        await Staff.DeleteAsync($"Works({(await RecordAsync(TestPartner.Id(2))).Id})");

        var removal = await Gateway.JsonAsync("source", "remove", "p");
        Assert.DoesNotContain(await Gateway.DumpAsync(), row => row.Contains("open-sesame", StringComparison.Ordinal));
        var undo = await UndoAsync(removal);

        Assert.Equal(9, undo.At("added").GetInt32());
        Assert.Contains("password", undo.At("warnings/0").GetString());
        Assert.Equal(8, await SearchableAsync());
        Assert.Equal("all", (await ShowAsync()).At("sets/0").GetString());
    }

    [Fact]
    public async Task An_undo_that_was_cut_short_goes_on_where_it_stopped()
    {
        await ServeAsync();
        var import = await ImportAsync([.. Enumerable.Range(1, 300).Select(number => Film($"film-{number}", $"Reel {number}", "1950"))]);
        using var stop = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => Gateway.Get<RunUndo>().UndoAsync(import.At("run").GetInt64(), "ann", _ => stop.Cancel(), stop.Token));
        var rest = await UndoAsync(import);

        Assert.Equal((50, 0), (rest.At("deleted").GetInt32(), rest.At("kept").GetArrayLength()));
        Assert.Empty(await RecordsAsync());
    }

    [Fact]
    public async Task A_record_that_an_undo_had_to_leave_goes_once_the_later_run_is_undone()
    {
        var first = await ImportAsync(Film("one", "Harbour", "1931"));
        var second = await ImportAsync(Film("one", "Harbour", "1932"));

        await UndoAsync(first);
        await UndoAsync(second);
        Assert.Single(await RecordsAsync());
        await UndoAsync(first);

        Assert.Empty(await RecordsAsync());
    }

    [Fact]
    public async Task A_film_that_a_later_sheet_still_withdraws_is_not_published()
    {
        Task<System.Text.Json.JsonElement> SheetAsync(string cells) =>
            Gateway.JsonAsync("import", Gateway.Folder.Write("a.csv", $"Identifier,Title,Rights,Visibility\n1,Harbour,{cells}"));
        await SheetAsync(",");
        var withdrawal = await SheetAsync(",private");
        await SheetAsync("Court order,private");

        await UndoAsync(withdrawal);

        Assert.False(Assert.Single(await RecordsAsync()).IsPublic);
    }

    [Fact]
    public async Task A_removal_that_is_brought_back_removes_the_partner_again()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        var undo = await UndoAsync(await Gateway.JsonAsync("source", "remove", "p"));

        var redo = await UndoAsync(undo);
        Assert.Equal(1, (await Gateway.RunAsync("harvest", "p")).Code);
        Assert.Empty(await RecordsAsync());

        await UndoAsync(redo);
        await HarvestAsync("complete unchanged=10");
    }

    [Fact]
    public async Task A_run_that_does_not_exist_is_named()
    {
        var result = await Gateway.RunAsync("undo", "77");

        Assert.Equal(1, result.Code);
        Assert.Contains("There is no run 77", result.Error);
    }

    private static string Film(string key, string title, string date) =>
        $"<work key='{key}'><title>{title}</title><date>{date}</date></work>";
}
