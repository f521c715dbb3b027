using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

/// <summary>Partners whose items do not all have the same formats.</summary>
public class FormatChoiceTests : HarvestRig
{
    private static readonly string[] Both = ["oai_dc", "pbcore"];

    [Fact]
    public async Task Each_item_comes_in_the_best_format_that_it_has()
    {
        Partner.Stock(30, TimeSpan.Zero);
        Enrich(3, 20);
        await AddAsync();

        await HarvestAsync("complete added=30");

        Assert.Equal([TestPartner.Id(3), TestPartner.Id(20)], await RichAsync());
        Assert.Equal(0, Partner.Asked("GetRecord"));
        Assert.Equal("30 30", await CensusAsync());
        await HarvestAsync("complete");
        await HarvestAsync("complete", "--sweep");
        await HarvestAsync("complete unchanged=30", "--full");
        Assert.Equal(2, (await RichAsync()).Count);
    }

    [Fact]
    public async Task A_prefix_takes_that_format_alone_until_it_is_cleared()
    {
        Enrich(3);
        await AddAsync("--prefix", "pbcore");
        Assert.Contains("source edit p --prefix \"\"", (await HarvestAsync("complete added=1")).Error);

        await Gateway.JsonAsync("source", "edit", "p", "--prefix", "");

        await HarvestAsync("complete added=9 unchanged=1");
    }

    [Fact]
    public async Task An_item_that_gains_or_loses_a_format_keeps_its_id_and_only_its_last_tombstone_deletes_it()
    {
        Enrich(1, 2, 3, 4);
        await AddAsync();
        await HarvestAsync("complete added=10");
        var ids = (await RecordsAsync()).ConvertAll(record => record.Id);
        Partner.Change(1, record => record with { WithdrawnFrom = ["pbcore"] });
        Partner.Change(2, record => record with { Formats = ["oai_dc"] });
        Partner.Change(3, record => record with { WithdrawnFrom = ["oai_dc"] });
        Partner.Change(5, record => record with { Formats = Both });

        await HarvestAsync("complete updated=3 unchanged=1");

        Assert.Equal([TestPartner.Id(3), TestPartner.Id(4), TestPartner.Id(5)], await RichAsync());
        Assert.Equal(ids, (await RecordsAsync()).Select(record => record.Id));
        Partner.Change(3, record => record with { IsDeleted = true });
        Partner.Change(4, record => record with { IsDeleted = true, Formats = ["oai_dc"] });
        Partner.Change(5, record => record with { IsDeleted = true });
        Partner.Change(6, record => record with { IsDeleted = true });
        await HarvestAsync("complete deleted=4");
        Assert.Equal("6 6", await CensusAsync());
    }

    [Fact]
    public async Task A_broken_format_keeps_no_other_out_and_makes_no_record_poorer()
    {
        Enrich(1);
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Faults = new PartnerFaults { BrokenPrefix = "pbcore" };
        Partner.Change(2, record => record with { Title = "Renamed", Formats = Both });

        await HarvestAsync("partial updated=1 unchanged=8", "--full");

        Assert.Equal([TestPartner.Id(1)], await RichAsync());
        Partner.Behave();
        await HarvestAsync("complete updated=1");
        Assert.Equal(2, (await RichAsync()).Count);
    }

    [Fact]
    public async Task A_format_that_appears_later_is_found_by_the_next_sweep()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        Enrich(7);

        await HarvestAsync("complete updated=1", "--sweep");

        Assert.Equal([TestPartner.Id(7)], await RichAsync());
    }

    [Fact]
    public async Task Items_in_no_readable_format_are_counted_and_the_harvest_is_not_complete()
    {
        Partner.Records[0] = Partner.Records[0] with { Formats = ["homemade"] };
        Partner.Records[1] = Partner.Records[1] with { Formats = ["homemade", "oai_dc"] };
        await AddAsync();

        await HarvestAsync("partial added=9");

        Assert.Equal("10 9 unreadable=1", await CensusAsync());
    }

    [Fact]
    public async Task A_long_list_that_repeats_the_first_is_not_read_again()
    {
        Partner.Stock(1000, TimeSpan.Zero);
        Partner.PageSize = 250;
        Enrich([.. Enumerable.Range(1, 1000)]);
        await AddAsync();

        await HarvestAsync("complete added=1000");

        Assert.Equal(1, Partner.Asked("ListIdentifiers"));
    }

    [Fact]
    public async Task One_format_is_warned_of_only_while_it_lacks_items_even_past_the_first_page()
    {
        Enrich(1, 2, 3, 4, 5);
        await AddAsync("--prefix", "pbcore");
        Assert.Contains("--prefix", (await HarvestAsync("complete added=5")).Error);
        Enrich(6, 7, 8, 9, 10);

        Assert.DoesNotContain("--prefix", (await HarvestAsync("complete added=5", "--sweep")).Error);
    }

    [Fact]
    public async Task A_sweep_fetches_nothing_again_where_identifiers_are_listed_whatever_the_prefix()
    {
        Enrich(1, 2);
        Partner.Intercept = (context, _) =>
        {
            if (context.Request.Query["verb"] == "ListIdentifiers")
            {
                context.Request.QueryString = new QueryString(context.Request.QueryString.Value.Replace("pbcore", "oai_dc"));
            }

            return Task.FromResult(false);
        };
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Requests.Clear();

        await HarvestAsync("complete", "--sweep");

        Assert.Equal(0, Partner.Asked("GetRecord"));
        Assert.Equal("10 10", await CensusAsync());
    }

    private void Enrich(params int[] numbers)
    {
        foreach (var number in numbers)
        {
            Partner.Records[number - 1] = Partner.Records[number - 1] with { Formats = Both };
        }
    }

    private async Task<List<string>> RichAsync() =>
        [.. (await RecordsAsync()).Where(record => record.Prefix == "pbcore").Select(record => record.Identifier)];
}
