using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Tests.Harvesting;
using Filmgate.Tests.Layers;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Rules;

public class SourceRuleTests : LayersRig
{
    private static readonly Rule OnlyOnes = new(RuleKind.Keep, "title") { Match = RuleMatch.Contains, Values = ["1"] };
    private static readonly Rule Rights = new(RuleKind.Add, "rights") { Text = "CC0" };

    // Applying it twice would show.
    private static readonly Rule Plural = new(RuleKind.ReplaceText, "title") { Values = ["Film"], Text = "Films" };

    [Fact]
    public async Task Records_that_are_left_out_come_back_with_their_corrections_and_no_request()
    {
        await HarvestedAsync();
        var ids = (await RecordsAsync()).ConvertAll(row => row.Id);
        await EditAsync(TestPartner.Id(2), document => document.Root.Statements.Add(new Statement(Field.Note, "Ours")));

        var run = await SetAsync("p", OnlyOnes);
        Assert.Equal((8, 8, 2), (run.Deleted, run.LeftOut, run.Unchanged));
        Assert.Equal(["Film 1", "Film 10"], await TitlesAsync());
        await Assert.ThrowsAnyAsync<FilmgateException>(() => EditAsync(TestPartner.Id(2), _ => { }));

        Partner.Change(2, record => record with { Title = "Second" });
        var harvest = await HarvestAsync("complete unchanged=2", "--full");
        Assert.Equal(8, harvest.Json.At("leftOut").GetInt32());
        var requests = Partner.Requests.Count;
        await SetAsync("p");

        Assert.Equal(ids, (await RecordsAsync()).Select(row => row.Id));
        Assert.StartsWith("title=Second note=Ours", await SaysAsync(TestPartner.Id(2)), StringComparison.Ordinal);
        Assert.Equal(requests, Partner.Requests.Count);
        Assert.All((await RecordsAsync()).Skip(2), row => Assert.True(row.ServesOriginal));
    }

    [Fact]
    public async Task A_record_that_never_came_in_is_never_published_and_stays_out_once_the_partner_drops_it()
    {
        Partner.Retitle(5, "Thesis</dc:title><dc:creator>Student, A.</dc:creator><dc:title>");
        await ServeAsync();
        await AddAsync();
        await SetAsync("p", OnlyOnes);
        await HarvestAsync("complete added=2");
        Assert.DoesNotContain("deleted", await PublishedAsync(), StringComparison.Ordinal);
        await using var db = await DatabaseAsync();
        Assert.Empty(await db.Set<AgentRow>().ToListAsync());

        Partner.Change(2, record => record with { IsDeleted = true });
        Partner.Records.RemoveAt(2);
        await HarvestAsync("complete unchanged=2", "--full");
        var shown = await ShowAsync();
        Assert.Equal(6, shown.At("leftOut").GetInt32());
        Assert.Equal("Keep only records whose title contains “1”", shown.At("rules/0").GetString());

        Assert.Equal(6, (await SetAsync("p")).Added);
        Assert.Equal("Student, A.", (await db.Set<AgentRow>().SingleAsync()).Name);
    }

    [Fact]
    public async Task A_sweep_does_not_fetch_what_is_left_out()
    {
        Partner.DeletedRecord = "no";
        await HarvestedAsync();
        await SetAsync("p", OnlyOnes);
        await using var db = await DatabaseAsync();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.SweptAt, (DateTime?)null));
        Partner.Requests.Clear();

        await HarvestAsync("complete");

        var verbs = Partner.Requests.Select(request => request.Query["verb"]).ToList();
        Assert.Contains("ListIdentifiers", verbs);
        Assert.DoesNotContain("GetRecord", verbs);
        Assert.Equal(8, (await ShowAsync()).At("leftOut").GetInt32());
    }

    [Fact]
    public async Task A_changed_record_is_not_served_as_received_and_nothing_applies_a_rule_twice()
    {
        await HarvestedAsync();
        await SetAsync("p", Plural);
        var published = await PublishedAsync("oai_dc");
        Assert.Contains(">Films 1<", published, StringComparison.Ordinal);
        Assert.DoesNotContain("altered=\"false\"", published, StringComparison.Ordinal);
        var stamps = (await RecordsAsync()).ConvertAll(row => row.Stamp);

        Assert.Equal(10, (await SetAsync("p", Plural)).Unchanged);
        await HarvestAsync("complete unchanged=10", "--full");
        await ExpectAsync("complete unchanged=10", "replay", "p");

        Assert.Equal(stamps, (await RecordsAsync()).Select(row => row.Stamp));
        Assert.All(await RecordsAsync(), row => Assert.False(row.IsCorrected));
    }

    [Fact]
    public async Task Staff_have_the_last_word()
    {
        await HarvestedAsync();
        await EditAsync(TestPartner.Id(1), document => document.Root.Retype(Field.Title, "Ours"));

        var run = await SetAsync("p", Plural, Rights);

        Assert.Equal(1, run.Conflicts);
        Assert.StartsWith("title=Ours rights=CC0", await SaysAsync(TestPartner.Id(1)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_undo_brings_back_the_earlier_rules_also_for_records_that_came_since()
    {
        await HarvestedAsync();
        await SetAsync("p", Rights);
        var run = await SetAsync("p", Plural, OnlyOnes);
        Partner.Change(1, record => record with { Title = "Film 1 again" });
        Partner.Records.Add(new PartnerRecord(TestPartner.Id(22), "Film 22", Partner.Now, []));
        await HarvestAsync("complete updated=1");

        var undo = await Gateway.JsonAsync("undo", $"{run.Id}");

        Assert.Equal(["Add the rights “CC0”"], await RulesAsync());
        Assert.Equal(["Film 1 again", .. AllTitles[1..], "Film 22"], await TitlesAsync());
        Assert.Contains("rights=CC0", await SaysAsync(TestPartner.Id(22)), StringComparison.Ordinal);

        await UndoAsync(undo);
        Assert.Equal(["Films 1 again", "Films 10"], await TitlesAsync());
    }

    [Fact]
    public async Task Undoing_an_earlier_change_of_rules_keeps_a_later_one()
    {
        await HarvestedAsync();
        var first = await SetAsync("p", Plural);
        await SetAsync("p", Plural, Rights);

        await Gateway.JsonAsync("undo", $"{first.Id}");

        Assert.Equal(["Add the rights “CC0”"], await RulesAsync());
        Assert.StartsWith("title=Film 1 rights=CC0", await SaysAsync(TestPartner.Id(1)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_import_from_before_the_rules_can_still_be_undone()
    {
        await ServeAsync();
        var first = await ImportAsync(Film("a", "Film 1", "1931", "Ships"), Film("b", "Film 2", "1931", "Ships"));
        var wrong = await ImportAsync(Film("a", "Film 1", "1999", "Ships"));
        await SetAsync("local", Plural, OnlyOnes);
        await ImportAsync(Film("a", "Film 1", "1999", "Boats"));

        await UndoAsync(wrong);
        Assert.Equal("title=Films 1 date=1931 subject=Boats", await SaysAsync("a"));
        await UndoAsync(first);
        await SetAsync("local");

        Assert.Equal("title=Film 1 date=1931 subject=Boats", await SaysAsync("a"));
        Assert.True((await RecordAsync("b")).IsDeleted);
    }

    [Fact]
    public async Task A_later_sheet_is_laid_over_what_the_source_said_and_not_over_what_rules_made_of_it()
    {
        await ServeAsync();
        await SheetAsync("Identifier,Title,Date\nA,Film 1,1931\nB,Film 2,1932\n");
        await SetAsync("local", Plural, OnlyOnes);

        await SheetAsync("Identifier,Date\nA,1941\nB,1942\n");
        await ExpectAsync("complete unchanged=1", "replay", "local");
        Assert.Equal(["Films 1"], await TitlesAsync());
        await SetAsync("local");

        Assert.Equal(["Film 1", "Film 2"], await TitlesAsync());
        Assert.Contains("date=1942", await SaysAsync("B"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Rows_without_identifiers_find_the_records_that_rules_have_retitled_or_left_out()
    {
        var retitle = new Rule(RuleKind.Map, "title") { Values = ["Quay"], Replacements = ["Harbour lights 1"] };
        await ServeAsync();
        await SheetAsync("Title,Date\nQuay,1931\nMeadow,1932\n");
        await SetAsync("local", retitle, OnlyOnes);

        await SheetAsync("Title,Date,Subject\nQuay,1931,Ships\nMeadow,1932,Cows\n");
        Assert.Equal(["Harbour lights 1"], await TitlesAsync());
        await SetAsync("local");

        Assert.Equal(["Quay", "Meadow"], await TitlesAsync());
    }

    [Fact]
    public async Task A_source_whose_records_are_all_left_out_is_still_there_until_it_is_removed()
    {
        await ServeAsync();
        await Gateway.JsonAsync("import", Gateway.Folder.Write("a.csv", "Title\nOther\n"), "--source", "s");
        await SetAsync("s", OnlyOnes);
        Assert.Contains("Rule 1:", (await Gateway.RunAsync("source", "show", "s")).Output, StringComparison.Ordinal);

        await Gateway.JsonAsync("source", "remove", "s");

        Assert.Equal(0, (await SetAsync("s")).Added);
    }

    private static string Film(string key, string title, string date, string subject) =>
        $"<work key='{key}'><title>{title}</title><date>{date}</date><subject>{subject}</subject></work>";

    private Task<JsonElement> SheetAsync(string csv) => Gateway.JsonAsync("import", Gateway.Folder.Write("films.csv", csv));

    private async Task<IEnumerable<string>> RulesAsync() => (await ShowAsync()).At("rules").EnumerateArray().Select(rule => $"{rule}");

    private async Task HarvestedAsync()
    {
        await ServeAsync();
        await AddAsync();
        await HarvestAsync("complete added=10");
    }

    private async Task<RunRow> SetAsync(string source, params Rule[] rules)
    {
        var editor = Gateway.Get<RuleEditor>();
        var id = (await Gateway.Get<CatalogueWriter>().EnsureSourceAsync(source, default)).Id;
        return await editor.ChangeAsync(new RuleChange(id, await editor.RulesAsync(id, default), rules, "Test"), "ann", null, default);
    }
}
