using Filmgate.Catalogue;
using Filmgate.Gateway;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Harvesting;

/// <summary>Sweeps, periodic full harvests and periods, and the count of what is listed and held.</summary>
public class CompletenessTests : HarvestRig
{
    [Fact]
    public async Task A_sweep_fetches_what_is_missing_or_restamped_and_nothing_twice()
    {
        Partner.Retitle(9, "<broken>");
        await AddAsync();
        await HarvestAsync("partial added=9 rejected=1");
        var late = Partner.Now.AddHours(-5);
        Partner.Records.Add(new PartnerRecord(TestPartner.Id(11), "Late", late, []));
        Partner.Records[0] = Partner.Records[0] with { Title = "Renamed", Stamp = late };
        Partner.Records[1] = Partner.Records[1] with { Stamp = late };
        Partner.Records.RemoveAt(2);
        await HarvestAsync("complete");

        await HarvestAsync("complete added=1 updated=1 unchanged=1 deleted=1", "--sweep");
        await HarvestAsync("complete", "--sweep");

        var asked = Partner.Requests.Select(request => request.Query.GetValueOrDefault("identifier")).OfType<string>();
        Assert.Equal([TestPartner.Id(1), TestPartner.Id(11), TestPartner.Id(2), TestPartner.Id(3)], asked.Order(StringComparer.Ordinal));
        Assert.Equal("10 9 rejected=1", await CensusAsync());
    }

    [Fact]
    public async Task Every_partner_is_swept_weekly_and_harvested_in_full_as_often_as_is_set()
    {
        await AddAsync("--full-days", "10");
        await HarvestAsync("complete added=10");
        Partner.Records.Add(new PartnerRecord(TestPartner.Id(11), "Late", Partner.Now.AddHours(-5), []));
        Partner.Retitle(1, "Changed under its old datestamp");

        await LetDaysPassAsync(8);
        await HarvestAsync("complete added=1");
        await LetDaysPassAsync(11);
        var full = await HarvestAsync("complete updated=1 unchanged=10");
        await HarvestAsync("complete");

        Assert.Equal("full", full.Json.GetProperty("kind").GetString());
    }

    [Fact]
    public async Task The_count_says_why_listed_and_held_differ()
    {
        Gateway.Environment["FILMGATE_REPOSITORY_IDENTIFIER"] = "us.example";
        Partner.Records[0] = Partner.Records[0] with { Id = "oai:us.example:7" };
        Partner.Records[1] = Partner.Records[1] with { IsDeleted = true };
        await AddAsync();
        await HarvestAsync("complete added=8 skipped=1");
        await Gateway.ServeAsync();
        var staff = new ODataCalls(Gateway, await Gateway.Get<ApiKeys>().AddAsync("editor", StaffRole.Editor, default));
        await staff.DeleteAsync($"Works({(await RecordsAsync())[0].Id})");
        Partner.Records.RemoveRange(7, 3);

        await HarvestAsync("partial", "--sweep");

        Assert.Equal("6 7 deletedByStaff=1 own=1 vanished=3", await CensusAsync());
        Assert.Equal(0, Partner.Asked("GetRecord"));
        Assert.Contains($"not held: 1 deleted by staff ({TestPartner.Id(3)})", (await Gateway.RunAsync("source", "show", "p")).Output);
    }

    [Theory]
    [InlineData("sound")]
    [InlineData("ignores dates")]
    [InlineData("fails on dates")]
    public async Task A_period_takes_only_its_records_and_neither_moves_the_place_nor_sweeps(string partner)
    {
        Partner.Stock(10, TimeSpan.FromDays(1));
        await AddAsync();
        Partner.Faults = new PartnerFaults { IgnoresDates = partner == "ignores dates", FailsOnDates = partner == "fails on dates" };
        await HarvestAsync("complete added=3", "--from", "2020-05-08", "--until", "2020-05-10");
        Partner.Behave();
        await HarvestAsync("complete added=7 unchanged=3");
        Partner.Change(1, record => record with { Title = "Renamed" });
        Partner.Now = Partner.Now.AddDays(5);
        Partner.Records.RemoveAt(2);

        await HarvestAsync("complete unchanged=2", "--full", "--until", "2020-05-10T12:00:00Z");

        await HarvestAsync("complete updated=1");
        Assert.Equal(10, (await RecordsAsync()).Count);
    }

    [Fact]
    public async Task A_period_leaves_an_unfinished_harvest_as_it_is()
    {
        await AddAsync();
        Partner.OnListRequest(number => number > 1, context => Task.FromResult(context.Response.StatusCode = 500));
        await HarvestAsync("failed added=4");
        Partner.Behave();

        await HarvestAsync("complete", "--from", "2020-06-01");

        await HarvestAsync("complete added=6");
    }

    [Theory]
    [InlineData("--from 31.5.2020", "is not a date")]
    [InlineData("--from 2020-06-02 --until 2020-06-01", "before it begins")]
    [InlineData("--sweep --from 2020-06-02", "cannot go with --from")]
    public async Task A_period_that_makes_no_sense_is_wrong_usage(string options, string message)
    {
        var result = await Gateway.RunAsync(["harvest", "p", .. options.Split(' ')]);

        Assert.Equal(Exit.WrongUsage, result.Code);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public async Task A_checkpoint_of_the_first_release_is_taken_up_and_its_records_are_not_fetched_again()
    {
        await AddAsync();
        Partner.OnListRequest(number => number > 1, context => Task.FromResult(context.Response.StatusCode = 500));
        var run = (await HarvestAsync("failed added=4")).Json.GetProperty("run").GetInt64();
        var checkpoint = $$"""
            {"Kind":"Full","FirstRun":{{run}},"Since":null,"Began":"2020-06-15T12:00:00Z","ListsDone":0,"Token":"4||","InList":4,
            "InEarlierLists":0,"HasGaps":false,"Failures":1}
            """;
        await using var db = await DatabaseAsync();
        await db.Set<ListingRow>().ExecuteDeleteAsync();
        await db.Set<TallyRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.Listed, 0));
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set
            .SetProperty(row => row.Checkpoint, checkpoint)
            .SetProperty(row => row.Formats, (string)null));
        Partner.Behave();

        await HarvestAsync("complete added=6");

        Assert.Contains("not counted yet", (await Gateway.RunAsync("source", "show", "p")).Output);
        await HarvestAsync("complete", "--sweep");
        Assert.Equal(0, Partner.Asked("GetRecord"));
        Assert.Equal("10 10", await CensusAsync());
    }

    private async Task LetDaysPassAsync(int days)
    {
        var then = DateTime.UtcNow.AddDays(-days);
        await using var db = await DatabaseAsync();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set
            .SetProperty(row => row.SweptAt, then)
            .SetProperty(row => row.FullAt, then));
    }
}
