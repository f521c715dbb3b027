using Filmgate.Catalogue;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests.Harvesting;

/// <summary>How later harvests find what has changed or gone.</summary>
public class ChangeTests : HarvestRig
{
    [Theory]
    [InlineData("YYYY-MM-DDThh:mm:ssZ", false, new[] { "2020-06-15T11:59:00Z" })]
    [InlineData("YYYY-MM-DD", false, new[] { "2020-06-14" })]
    [InlineData("YYYY-MM-DDThh:mm:ssZ", true, new[] { "2020-06-15T11:59:00Z", "2020-06-14", "2020-06-15T11:58:59Z" })]
    public async Task Changes_are_asked_for_by_the_partners_clock_and_granularity(string granularity, bool refusesSeconds, string[] froms)
    {
        (Partner.Granularity, Partner.RefusesSeconds) = (granularity, refusesSeconds);
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Change(1, record => record with { Title = "Renamed" });
        Partner.Change(2, record => record with { IsDeleted = true });
        Partner.Requests.Clear();

        await HarvestAsync("complete updated=1 deleted=1");

        Assert.Equal(froms, Partner.ListRequests.Select(query => query["from"]));
        Assert.Equal((9, 1), (await SearchableAsync(), await SearchableAsync("renamed")));
    }

    [Fact]
    public async Task A_change_during_a_harvest_comes_with_the_next()
    {
        await AddAsync();
        Partner.Intercept = (_, number) =>
        {
            if (number == 2)
            {
                Partner.Change(1, record => record with { Title = "Renamed" });
                Partner.Now = Partner.Now.AddHours(5);
            }

            return Task.FromResult(false);
        };
        await HarvestAsync("complete added=10");

        await HarvestAsync("complete updated=1");
    }

    [Fact]
    public async Task A_clock_that_was_set_back_loses_nothing()
    {
        await AddAsync();
        Partner.Now = Partner.Now.AddYears(10);
        await HarvestAsync("complete added=10");
        Partner.Now = Partner.Now.AddYears(-10);
        Partner.Change(1, record => record with { Title = "Renamed" });

        await HarvestAsync("complete updated=1 unchanged=9");
    }

    [Fact]
    public async Task Only_a_full_harvest_finds_a_change_whose_datestamp_did_not_move_and_it_moves_no_other()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        var before = (await RecordsAsync()).ConvertAll(record => record.Stamp);
        Partner.Retitle(1, "Renamed");

        await HarvestAsync("complete");
        await HarvestAsync("complete updated=1 unchanged=9", "--full");

        Assert.Equal(before[1..], (await RecordsAsync())[1..].Select(record => record.Stamp));
    }

    [Fact]
    public async Task A_full_harvest_deletes_what_has_vanished_but_not_what_it_had_to_reject()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Records.RemoveRange(8, 2);
        Partner.Retitle(1, "<broken>");

        await HarvestAsync("partial unchanged=7 deleted=2 rejected=1", "--full");

        Assert.Equal(AllTitles[..8], await TitlesAsync());
        Partner.Change(1, record => record with { Title = "Mended" });
        await HarvestAsync("complete updated=1");
        await ExpectAsync("complete", "replay", "--rejected");
    }

    [Theory]
    [InlineData(true, "complete deleted=1")]
    [InlineData(false, "complete unchanged=9 deleted=1")]
    public async Task A_partner_without_tombstones_is_swept_once_a_week(bool listsIdentifiers, string outcome)
    {
        Partner.DeletedRecord = "no";
        Partner.Rewrite = text => !listsIdentifiers && text.Contains("<ListIdentifiers>")
            ? Partner.Envelope(TestPartner.Error("badVerb"))
            : text;
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Records.RemoveAt(0);
        await HarvestAsync("complete");
        await using var db = await DatabaseAsync();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.SweptAt, DateTime.UtcNow.AddDays(-8)));

        await HarvestAsync(outcome);

        Assert.Equal(AllTitles[1..], await TitlesAsync());
    }

    [Fact]
    public async Task A_large_sweep_waits_for_confirmation_which_covers_no_more_than_was_shown()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Records.RemoveRange(0, 3);

        Assert.Contains("--confirm-sweep", (await HarvestAsync("partial unchanged=7", "--full")).Error);
        Assert.Equal(3, (await ShowAsync()).GetProperty("heldDeletions").GetInt32());

        Partner.Records.Clear();
        await HarvestAsync("partial", "--confirm-sweep");
        await HarvestAsync("complete deleted=10", "--confirm-sweep");
    }

    [Fact]
    public async Task A_list_that_ends_early_or_fails_deletes_nothing()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");

        Partner.Rewrite = text =>
            text.Contains("<ListRecords>") && text.Contains("Film 9") ? Partner.Envelope(TestPartner.Error("noRecordsMatch")) : text;
        await HarvestAsync("complete unchanged=10", "--full");

        Partner.Rewrite = text => text;
        Partner.OnListRequest(number => number >= 3, context => Task.FromResult(context.Response.StatusCode = 500));
        await HarvestAsync("failed unchanged=8", "--full");
        Partner.Behave();
        await HarvestAsync("complete unchanged=2");
        Assert.Equal(AllTitles, await TitlesAsync());
    }

    [Fact]
    public async Task An_edit_and_a_deletion_reach_a_gateway_that_harvests_another_and_nothing_comes_back()
    {
        await using var other = await TestGateway.ServingAsync();
        await other.PutAsync("a", "<work><title>First</title></work>");
        await other.PutAsync("b", "<work><title>Second</title></work>");
        await Gateway.JsonAsync("source", "add", "p", other.Url + "/oai");
        await HarvestAsync("complete added=2");
        await other.PutAsync("a", "<work><title>First, recut</title></work>");
        await other.DeleteAsync("b");

        await HarvestAsync("complete updated=1 deleted=1");

        Assert.Equal(["First, recut"], await TitlesAsync());
        await Gateway.ServeAsync();
        await other.JsonAsync("source", "add", "back", Gateway.Url + "/oai");
        Assert.Equal("complete skipped=1", Outcome(await other.JsonAsync("harvest", "back")));
    }
}
