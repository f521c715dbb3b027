using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

/// <summary>Lists that always fail, and the other ways to their records.</summary>
public sealed class DetourTests : HarvestRig
{
    private static readonly TimeSpan Apart = TimeSpan.FromHours(25);

    [Theory]
    [InlineData(Symptom.ServerError, 1)]
    [InlineData(Symptom.ServerError, 6)]
    [InlineData(Symptom.ServerError, 10)]
    [InlineData(Symptom.BadArgument, 6)]
    [InlineData(Symptom.BadToken, 6)]
    [InlineData(Symptom.CannotDisseminate, 2)]
    [InlineData(Symptom.HtmlPage, 6)]
    [InlineData(Symptom.CutOff, 2)]
    [InlineData(Symptom.Dropped, 6)]
    public async Task A_poisoned_record_costs_one_record_which_is_named_and_asked_for_again(Symptom symptom, int number)
    {
        await AddAsync();
        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(number)], Symptom = symptom };

        var first = await HarvestAsync("partial added=9 rejected=1");

        Assert.Equal(TestPartner.Id(number), first.Json.GetProperty("rejections")[0].GetProperty("identifier").GetString());
        Assert.Equal("10 9 undelivered=1", await CensusAsync());
        Assert.InRange(Partner.Requests.Count, 10, 40);
        Partner.Requests.Clear();
        await HarvestAsync("partial rejected=1");
        Assert.Equal(3, Partner.Requests.Count);
        Partner.Behave();
        await HarvestAsync("complete added=1");
        Assert.Equal("10 10", await CensusAsync());
    }

    [Fact]
    public async Task A_poisoned_change_is_not_taken_for_a_fault_of_dates_and_leaves_the_earlier_version()
    {
        Partner.Stock(10, TimeSpan.Zero);
        Partner.Now = Partner.Now.AddDays(-30).AddHours(2);
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Change(9, record => record with { Title = "Renamed" });
        Partner.Change(10, record => record with { Title = "Poisoned" });
        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(10)] };

        await HarvestAsync("partial updated=1 rejected=1");

        Assert.Equal("10 10 undelivered=1", await CensusAsync());
        var habit = Assert.Single((await ShowAsync()).GetProperty("habits").EnumerateArray());
        Assert.Contains("ListRecords in oai_dc with dates", habit.GetString());
    }

    [Fact]
    public async Task An_empty_list_of_records_is_checked_against_the_identifiers()
    {
        await AddAsync();
        Partner.Rewrite = text => text.Contains("<ListRecords>") ? Partner.Envelope(TestPartner.Error("noRecordsMatch")) : text;

        await HarvestAsync("complete added=10");
    }

    [Fact]
    public async Task A_page_that_hangs_is_gone_round_too()
    {
        Gateway.Environment["FILMGATE_HARVEST__TIMEOUT_SECONDS"] = "1";
        Gateway.Environment["FILMGATE_HARVEST__RETRIES"] = "0";
        await AddAsync();
        Partner.Faults = new PartnerFaults { BrokenVerbs = ["ListRecords"], Symptom = Symptom.Silence };

        await HarvestAsync("complete added=10");
    }

    [Fact]
    public async Task Of_a_long_list_only_the_neighbours_of_a_poisoned_record_are_fetched_one_by_one()
    {
        Partner.Stock(400, Apart);
        Partner.PageSize = 25;
        await AddAsync();
        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(70)] };

        await HarvestAsync("partial added=399 rejected=1");

        Assert.InRange(Partner.Asked("GetRecord"), 1, 30);
        Assert.InRange(Partner.Requests.Count, 1, 90);
    }

    [Theory]
    [InlineData("YYYY-MM-DDThh:mm:ssZ", 1)]
    [InlineData("YYYY-MM-DDThh:mm:ssZ", 17)]
    [InlineData("YYYY-MM-DD", 17)]
    public async Task Where_ListIdentifiers_fails_too_windows_close_in_on_the_datestamp(string granularity, int number)
    {
        Partner.Stock(30, Apart);
        Partner.Granularity = granularity;
        await AddAsync();
        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(number)], PoisonsHeaders = true };

        var first = await HarvestAsync("partial added=29");

        Assert.Contains($"{Partner.Records[number - 1].Stamp:yyyy-MM-dd}", first.Error);
        Assert.InRange(Partner.Requests.Count, 1, 120);
        Partner.Requests.Clear();
        Partner.Change(30, record => record with { Title = "Renamed" });
        await HarvestAsync("partial updated=1");
        Assert.InRange(Partner.Requests.Count, 1, 20);
        Partner.Behave();
        await HarvestAsync("complete added=1 unchanged=1");
        Assert.Empty((await ShowAsync()).GetProperty("census").GetProperty("unread").EnumerateArray());
    }

    [Fact]
    public async Task Where_all_share_one_datestamp_too_sets_bring_what_they_can_and_nothing_is_swept()
    {
        await AddAsync("--sweep-limit", "100");
        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(5)], PoisonsHeaders = true };
        await HarvestAsync("partial added=7");
        Partner.Behave();
        await HarvestAsync("complete added=3 unchanged=7");

        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(5)], PoisonsHeaders = true };
        await HarvestAsync("partial unchanged=7", "--full");

        Assert.Equal(10, (await RecordsAsync()).Count);
    }

    [Theory]
    [InlineData(Symptom.ServerError, false)]
    [InlineData(Symptom.BadArgument, false)]
    [InlineData(Symptom.TooLarge, true)]
    public async Task A_list_that_is_too_large_comes_in_windows_which_are_remembered(Symptom symptom, bool stopsBeforeUntil)
    {
        Partner.Stock(40, Apart);
        Partner.Granularity = stopsBeforeUntil ? "YYYY-MM-DD" : Partner.Granularity;
        Partner.Records[0] = Partner.Records[0] with { Stamp = Partner.Now.AddYears(-20) };
        await AddAsync();
        Partner.Faults = new PartnerFaults { LargestList = 12, Symptom = symptom, StopsBeforeUntil = stopsBeforeUntil };

        await HarvestAsync("complete added=40");

        var failures = Partner.Faults.Shown;
        Assert.InRange(failures, 1, 40);
        await HarvestAsync("complete unchanged=40", "--full");
        Assert.Equal(failures, Partner.Faults.Shown);
    }

    [Fact]
    public async Task A_partner_that_wants_both_dates_close_together_gets_them()
    {
        Partner.Stock(10, TimeSpan.FromDays(100));
        await AddAsync();
        Partner.Faults = new PartnerFaults { LongestSpan = TimeSpan.FromDays(366), Symptom = Symptom.BadArgument };
        await HarvestAsync("complete added=10");
        Partner.Change(1, record => record with { Title = "Renamed" });

        await HarvestAsync("complete updated=1");
    }

    [Theory]
    [InlineData(12)]
    [InlineData(10)]
    public async Task A_list_that_is_capped_without_a_word_is_found_out_by_its_size(int cap)
    {
        Partner.Stock(30, Apart);
        await AddAsync();
        Partner.Faults = new PartnerFaults { Cap = cap };

        await HarvestAsync("complete added=30");

        Assert.DoesNotContain("may not be whole", (await Gateway.RunAsync("source", "show", "p")).Output);
    }

    [Fact]
    public async Task A_capped_window_that_cannot_be_cut_leaves_harvests_partial_until_its_records_come()
    {
        Partner.Records.Add(new PartnerRecord(TestPartner.Id(11), "Later", Partner.Now.AddDays(-5), []));
        await AddAsync();
        Partner.Faults = new PartnerFaults { Cap = 6 };

        await HarvestAsync("partial added=7");

        await HarvestAsync("partial unchanged=6");
        Partner.Behave();
        await HarvestAsync("complete added=4 unchanged=6");
    }

    [Fact]
    public async Task A_size_that_no_way_bears_out_is_a_warning_and_the_count_tells_of_it()
    {
        Partner.Stock(10, Apart);
        Partner.Rewrite = text => text.Replace("completeListSize=\"", "completeListSize=\"1");
        await AddAsync();

        Assert.Contains("announced 110 records and sent 10", (await HarvestAsync("complete added=10")).Error);

        Assert.Contains("may not be whole", (await Gateway.RunAsync("source", "show", "p")).Output);
        Partner.Rewrite = text => text;
        await HarvestAsync("complete", "--sweep");
        Assert.DoesNotContain("may not be whole", (await Gateway.RunAsync("source", "show", "p")).Output);
    }

    [Fact]
    public async Task A_record_that_ListRecords_passes_over_is_fetched()
    {
        await AddAsync();
        Partner.Faults = new PartnerFaults { Omitted = [TestPartner.Id(3)] };

        await HarvestAsync("complete added=10");

        Assert.Equal(1, Partner.Asked("GetRecord"));
    }

    [Fact]
    public async Task Without_GetRecord_narrow_lists_bring_the_neighbours()
    {
        Partner.Stock(10, Apart);
        await AddAsync();
        Partner.Faults = new PartnerFaults { Poisoned = [TestPartner.Id(6)], BrokenVerbs = ["GetRecord"] };

        Assert.Contains(TestPartner.Id(6), (await HarvestAsync("partial added=9 rejected=1")).Error);
    }

    [Theory]
    [InlineData(Symptom.ServerError)]
    [InlineData(Symptom.BadArgument)]
    [InlineData(Symptom.CutOff)]
    public async Task Where_dates_fail_everything_is_asked_for_and_that_is_remembered(Symptom symptom)
    {
        await AddAsync();
        Partner.Faults = new PartnerFaults { FailsOnDates = true, Symptom = symptom };
        await HarvestAsync("complete added=10");
        Partner.Change(1, record => record with { Title = "Renamed" });

        await HarvestAsync("complete updated=1 unchanged=9");

        var failures = Partner.Faults.Shown;
        await HarvestAsync("complete unchanged=10");
        Assert.Equal(failures, Partner.Faults.Shown);
        Assert.Contains("fails on dates", (await Gateway.RunAsync("source", "show", "p")).Output);
    }

    [Fact]
    public async Task An_outage_blames_no_record_teaches_nothing_and_keeps_the_place()
    {
        await AddAsync();
        var isDown = false;
        Partner.Intercept = (context, number) =>
        {
            isDown |= number == 2;
            context.Response.StatusCode = isDown ? 500 : 200;
            return Task.FromResult(isDown);
        };

        await HarvestAsync("failed added=4");

        Assert.Equal(8, Partner.ListRequests.Count());
        Partner.Behave();
        Partner.Requests.Clear();
        await HarvestAsync("complete added=6");
        Assert.Equal("4||", Partner.ListRequests.First()["resumptionToken"]);
        Assert.Empty((await ShowAsync()).GetProperty("habits").EnumerateArray());
    }

    [Fact]
    public async Task A_partner_that_lists_identifiers_while_its_store_is_down_has_no_poisoned_records()
    {
        Partner.Stock(200, Apart);
        Partner.PageSize = 50;
        await AddAsync();
        Partner.Faults = new PartnerFaults { BrokenVerbs = ["ListRecords", "GetRecord"] };

        await HarvestAsync("failed");

        Assert.InRange(Partner.Requests.Count, 1, 70);
        Partner.Behave();
        await HarvestAsync("complete added=200");
    }

    [Fact]
    public async Task An_outage_among_single_records_ends_the_run_and_the_next_fetches_the_rest()
    {
        await AddAsync();
        Partner.Faults = new PartnerFaults { BrokenVerbs = ["ListRecords"] };
        Partner.Intercept = async (context, _) =>
        {
            var isDown = Partner.Asked("GetRecord") > 3;
            await (isDown ? context.Response.WriteAsync("<html>Back soon</html>") : Task.CompletedTask);
            return isDown;
        };

        await HarvestAsync("failed added=3");

        Partner.Behave();
        await HarvestAsync("complete added=7");
    }
}
