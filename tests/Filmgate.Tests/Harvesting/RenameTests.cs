using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Tests.Layers;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Harvesting;

public class RenameTests : LayersRig
{
    [Theory]
    [InlineData("vanish", true)]
    [InlineData("vanish", false)]
    [InlineData("before", true)]
    [InlineData("before", false)]
    [InlineData("after", false)]
    [InlineData("between", false)]
    public async Task Renamed_records_keep_their_ids(string tombstones, bool isFull)
    {
        var before = await FirstHarvestAsync();
        var renamed = Renamed(number => $"urn:new:{100 - number}");
        var gone = Tombstones();
        Partner.Records.Clear();
        Partner.Records.AddRange(tombstones switch
        {
            "before" => [.. gone, .. renamed],
            "after" => [.. renamed, .. gone],
            "between" => gone.Zip(renamed).SelectMany(pair => new[] { pair.First, pair.Second }),
            _ => renamed,
        });

        var report = await Gateway.JsonAsync(isFull ? ["harvest", "p", "--full"] : ["harvest", "p"]);

        Assert.Equal(10, report.At("renamed").GetInt32());
        var after = await RecordsAsync();
        Assert.Equal(before.Select(row => row.Id), after.Select(row => row.Id));
        Assert.Equal(renamed.Select(record => record.Id), after.Select(row => row.Identifier));
        await HarvestAsync("complete unchanged=10", "--full");
        Assert.Equal(10, await SearchableAsync());
    }

    [Fact]
    public async Task Records_that_an_earlier_harvest_deleted_come_back_under_their_new_names()
    {
        var before = await FirstHarvestAsync();
        var renamed = Renamed(NewName);
        Offer(Tombstones());
        await HarvestAsync("complete deleted=10");
        Partner.Now = Partner.Now.AddDays(1);
        Offer([.. renamed.Select(record => record with { Stamp = Partner.Now })]);

        await HarvestAsync("complete added=10");

        Assert.Equal(before.Select(row => row.Id), (await RecordsAsync()).Select(row => row.Id));
    }

    [Fact]
    public async Task Corrections_deletions_and_relations_stay_and_an_undo_brings_back_the_old_names()
    {
        Say(2, "Film 2", $"<dc:relation>{TestPartner.Id(1)}</dc:relation>");
        await ServeAsync();
        var before = await FirstHarvestAsync();
        await EditAsync(TestPartner.Id(1), document => document.Root.Retype(Field.Title, "Ours"));
        await Gateway.WriteAsync("p", new RecordDeletion(TestPartner.Id(3)) { IsByStaff = true });
        Offer(Renamed(NewName));

        var report = await Gateway.JsonAsync("harvest", "p");

        Assert.Equal(10, report.At("renamed").GetInt32());
        Assert.StartsWith("title=Ours", await SaysAsync(NewName(1)), StringComparison.Ordinal);
        Assert.True((await RecordAsync(NewName(3))).IsDeleted);
        Assert.Equal(before[0].Id, await RelationTargetAsync());
        Assert.Contains(NewName(4), await PublishedAsync("oai_dc"), StringComparison.Ordinal);
        Assert.True((await RecordsAsync())[^1].Stamp > before[^1].Stamp);

        var undo = await UndoAsync(report);
        Assert.Equal(before.Where((_, at) => at != 2).Select(row => row.Identifier), (await RecordsAsync()).Select(row => row.Identifier));
        Assert.DoesNotContain(NewName(4), await PublishedAsync("oai_dc"), StringComparison.Ordinal);
        Assert.Equal(before[0].Id, await RelationTargetAsync());

        var redo = await UndoAsync(undo);
        Assert.Equal(before[0].Id, (await RecordAsync(NewName(1))).Id);
        await UndoAsync(redo);
        Assert.Equal(10, (await Gateway.JsonAsync("harvest", "p")).At("renamed").GetInt32());
    }

    [Fact]
    public async Task A_sweep_finds_records_that_were_renamed_without_a_new_datestamp_and_match_decisions_stay()
    {
        var before = await FirstHarvestAsync();
        await Gateway.JsonAsync("matches", "same", $"{before[0].Id}", $"{before[1].Id}");
        Offer([.. Partner.Records.Select((record, index) => record with { Id = NewName(index + 1) })]);

        await HarvestAsync("complete updated=10", "--sweep");

        var group = (await Gateway.JsonAsync("matches")).At("groups/0").EnumerateArray();
        Assert.Equal([NewName(1), NewName(2)], group.Select(member => member.At("identifier").GetString()));
        Assert.Equal(before.Select(row => row.Id), (await RecordsAsync()).Select(row => row.Id));
    }

    [Fact]
    public async Task A_record_at_another_address_that_says_more_is_another_record()
    {
        const string Values = "<dc:date>1950</dc:date><dc:creator>Lind, Ada</dc:creator>";
        Say(1, "Harbour", $"{Values}<dc:identifier>https://old.example/1</dc:identifier>");
        await FirstHarvestAsync();
        Say(1, "Harbour", $"{Values}<dc:identifier>https://old.example/77</dc:identifier><dc:language>Swedish</dc:language>");
        Partner.Change(1, record => record with { Id = TestPartner.Id(77) });

        await HarvestAsync("complete added=1");
    }

    [Fact]
    public async Task Records_that_the_partner_has_side_by_side_stay_two()
    {
        await FirstHarvestAsync();
        Partner.Records.AddRange(Renamed(NewName));

        await HarvestAsync("complete added=10");

        Assert.Equal(20, (await RecordsAsync()).Count);
    }

    [Fact]
    public async Task A_partner_that_denies_every_identifier_is_not_believed()
    {
        await FirstHarvestAsync();
        Partner.Records.Add(Renamed(NewName)[0]);
        AnswerGetRecord(TestPartner.Error("idDoesNotExist"));

        await HarvestAsync("complete added=1");
    }

    [Fact]
    public async Task Without_GetRecord_the_list_of_identifiers_tells()
    {
        await FirstHarvestAsync();
        Offer(Renamed(NewName));
        AnswerGetRecord(TestPartner.Error("badVerb"));

        await HarvestAsync("complete updated=10");
    }

    [Fact]
    public async Task Twins_are_told_apart_by_their_numbers_and_otherwise_not_guessed()
    {
        Say(1, "Twin");
        Say(2, "Twin");
        var before = await FirstHarvestAsync();
        Offer(Renamed(NewName));
        await HarvestAsync("complete updated=10");
        Assert.Equal(before[1].Id, (await RecordsAsync()).Single(row => row.Identifier == NewName(2)).Id);

        Offer(Renamed(number => $"urn:third:{100 - number}"));
        var result = await HarvestAsync("complete added=2 updated=8 deleted=2", "--full");

        Assert.Equal(8, result.Json.At("renamed").GetInt32());
    }

    [Theory]
    [InlineData("<dc:date>1950</dc:date><dc:identifier>https://new.example/77</dc:identifier>", "urn:new:77", 1)]
    [InlineData("<dc:date>1950</dc:date><dc:subject>Ships</dc:subject>", "urn:new:1", 1)]
    [InlineData("<dc:date>1987</dc:date><dc:identifier>https://old.example/1</dc:identifier>", "urn:new:1", 0)]
    [InlineData("<dc:date>1950</dc:date><dc:description>Second issue</dc:description>", "urn:new:77", 0)]
    public async Task A_moved_or_revised_record_is_recognised_but_a_namesake_is_not(string values, string identifier, int renamed)
    {
        Say(1, "Harbour", "<dc:date>1950</dc:date><dc:identifier>https://old.example/1</dc:identifier>");
        await FirstHarvestAsync();
        Say(1, "Harbour", values);
        Partner.Change(1, record => record with { Id = identifier });

        Assert.Equal(renamed, (await Gateway.JsonAsync("harvest", "p")).At("renamed").GetInt32());
    }

    [Fact]
    public async Task A_record_whose_title_changed_too_follows_the_pattern_of_the_others()
    {
        const string Values = "<dc:date>1950</dc:date><dc:creator>Lind, Ada</dc:creator>";
        Say(7, "Harbor", Values);
        await FirstHarvestAsync();
        Say(7, "The Harbour", Values);
        Offer(Renamed(NewName));

        await HarvestAsync("complete updated=10");
    }

    [Fact]
    public async Task New_records_cost_no_request_and_many_renames_cost_few()
    {
        await FirstHarvestAsync();
        Partner.PageSize = 100;
        Partner.Records.AddRange(
            Enumerable.Range(11, 190).Select(number => new PartnerRecord(TestPartner.Id(number), $"Film {number}", Partner.Now, [])));
        await HarvestAsync("complete added=190");
        Assert.Equal(0, Asked("GetRecord"));

        Offer(Renamed(NewName));
        await HarvestAsync("complete updated=200");

        Assert.InRange(Asked("GetRecord"), 1, 30);
    }

    [Fact]
    public async Task A_record_that_staff_deleted_is_not_renamed_to_a_look_alike_while_the_partner_has_it()
    {
        await ServeAsync();
        await FirstHarvestAsync();
        await Gateway.WriteAsync("p", new RecordDeletion(TestPartner.Id(1)) { IsByStaff = true });
        Partner.PageSize = 1;
        Partner.Records.Add(Renamed(NewName)[0]);

        var report = await Gateway.JsonAsync("harvest", "p", "--full");
        await Gateway.JsonAsync("harvest", "p", "--full");

        Assert.Equal(0, report.At("renamed").GetInt32());
        Assert.True((await RecordAsync(TestPartner.Id(1))).IsDeleted);
    }

    [Fact]
    public async Task Old_names_that_still_resolve_but_are_not_listed_are_gone()
    {
        var before = await FirstHarvestAsync();
        var former = Partner.Records.ToDictionary(record => record.Id);
        Offer(Renamed(NewName));
        Partner.Intercept = async (context, _) =>
        {
            if (!former.TryGetValue(context.Request.Query["identifier"].ToString(), out var record))
            {
                return false;
            }

            await context.Response.WriteAsync(Partner.Envelope($"<GetRecord>{TestPartner.Record(record)}</GetRecord>"));
            return true;
        };

        await HarvestAsync("complete updated=10");

        Assert.Equal(before.Select(row => row.Id), (await RecordsAsync()).Select(row => row.Id));
    }

    [Fact]
    public async Task A_part_that_release_0_1_0_named_is_renamed_with_its_record()
    {
        const string Works = "<pbcoreCollection xmlns='http://www.pbcore.org/PBCore/PBCoreNamespace.html'>"
            + "<pbcoreDescriptionDocument><pbcoreTitle>One</pbcoreTitle></pbcoreDescriptionDocument>"
            + "<pbcoreDescriptionDocument><pbcoreTitle>Two</pbcoreTitle></pbcoreDescriptionDocument></pbcoreCollection>";
        Partner.Rewrite = text => Regex.Replace(text, "<oai_dc:dc [^>]*><dc:title>Film 1</dc:title></oai_dc:dc>", Works);
        await AddAsync();
        await HarvestAsync("complete added=11");
        var before = await RecordsAsync();
        var part = before[1].Id;
        var formerName = $"{TestPartner.Id(1)} (part 2)";
        await using var db = await DatabaseAsync();
        await db.Set<RecordRow>().Where(row => row.Id == part)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Identifier, formerName));
        Offer(Renamed(NewName));

        await HarvestAsync("complete updated=11");

        Assert.Equal(before.Select(row => row.Id), (await RecordsAsync()).Select(row => row.Id));
    }

    private static string NewName(int number) => $"oai:moved.example:{number}";

    private int Asked(string verb) => Partner.Requests.Count(request => request.Query.GetValueOrDefault("verb") == verb);

    private void Say(int number, string title, string elements = "") => Partner.Retitle(number, $"{title}</dc:title>{elements}<dc:title>");

    private async Task<List<RecordRow>> FirstHarvestAsync()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Now = Partner.Now.AddHours(1);
        return await RecordsAsync();
    }

    private List<PartnerRecord> Renamed(Func<int, string> name) =>
        [.. Partner.Records.Select((record, index) => record with { Id = name(index + 1), Stamp = Partner.Now })];

    private List<PartnerRecord> Tombstones() => Partner.Records.ConvertAll(record => record with { IsDeleted = true, Stamp = Partner.Now });

    private void Offer(List<PartnerRecord> records)
    {
        Partner.Records.Clear();
        Partner.Records.AddRange(records);
    }

    private void AnswerGetRecord(string content) => Partner.Intercept = async (context, _) =>
    {
        if (context.Request.Query["verb"] != "GetRecord")
        {
            return false;
        }

        await context.Response.WriteAsync(Partner.Envelope(content));
        return true;
    };

    private async Task<long?> RelationTargetAsync()
    {
        await using var db = await DatabaseAsync();
        return await db.Set<RelationRow>().Select(row => row.TargetId).SingleAsync();
    }
}
