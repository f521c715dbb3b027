using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

/// <summary>Sweeps after a list that may not have been whole.</summary>
public sealed class DoubtfulSweepTests : HarvestRig
{
    [Theory]
    [InlineData(500, "")]
    [InlineData(200, "badVerb")]
    [InlineData(200, "badArgument")]
    public async Task What_a_short_list_lacks_is_kept_until_confirmed_if_GetRecord_does_not_tell(int status, string error)
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Records.RemoveAt(9);
        Partner.Rewrite = text => text.Replace("completeListSize=\"9\"", "completeListSize=\"10\"");
        Partner.Intercept = async (context, _) =>
        {
            if (context.Request.Query["verb"] != "GetRecord")
            {
                return false;
            }

            context.Response.StatusCode = status;
            await context.Response.WriteAsync(error == "" ? "Out of order" : Partner.Envelope(TestPartner.Error(error)));
            return true;
        };

        Assert.Contains("--confirm-sweep", (await HarvestAsync("complete unchanged=9", "--full")).Error);
        Assert.Equal(AllTitles, await TitlesAsync());

        await HarvestAsync("complete unchanged=9 deleted=1", "--confirm-sweep");
    }

    [Fact]
    public async Task A_list_that_ends_early_without_a_sign_deletes_only_what_is_gone_until_confirmed()
    {
        Partner.Stock(20, TimeSpan.Zero);
        Partner.Rewrite = text => Regex.Replace(text, " completeListSize=\"[0-9]+\"", "");
        await AddAsync("--sweep-limit", "50");
        await HarvestAsync("complete added=20");
        Partner.Records.RemoveRange(0, 6);
        Partner.Faults = new PartnerFaults { Cap = 12 };

        Assert.Contains("--confirm-sweep", (await HarvestAsync("complete deleted=6", "--sweep")).Error);

        Assert.Contains("may not be whole", (await Gateway.RunAsync("source", "show", "p")).Output);
        await HarvestAsync("complete unchanged=12 deleted=2", "--confirm-sweep");
    }

    [Fact]
    public async Task A_record_that_has_left_the_set_is_deleted_and_one_that_is_still_in_it_is_kept()
    {
        Partner.Rewrite = text => Regex.Replace(text, " completeListSize=\"[0-9]+\"", "");
        await AddAsync("--set", "all");
        await HarvestAsync("complete added=10");
        Partner.Records[0] = Partner.Records[0] with { Sets = ["allied"] };
        await HarvestAsync("complete deleted=1", "--sweep");
        Partner.Faults = new PartnerFaults { Cap = 8 };

        await HarvestAsync("complete", "--sweep");

        Assert.Equal(AllTitles[1..], await TitlesAsync());
    }

    [Fact]
    public async Task A_list_of_unknown_size_that_ends_in_an_error_deletes_only_what_is_gone()
    {
        Partner.Rewrite = text => Regex.Replace(text, " completeListSize=\"[0-9]+\"", "");
        await AddAsync();
        await HarvestAsync("complete added=10");
        Partner.Records.RemoveAt(9);
        Partner.OnListRequest(
            number => number % 3 == 0, context => context.Response.WriteAsync(Partner.Envelope(TestPartner.Error("noRecordsMatch"))));

        await HarvestAsync("complete unchanged=8 deleted=1", "--full");

        Assert.Equal(AllTitles[..9], await TitlesAsync());
    }
}
