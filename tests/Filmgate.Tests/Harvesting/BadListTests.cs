using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

public sealed class BadListTests : HarvestRig
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_token_may_hold_any_characters(bool isEscaped)
    {
        Partner.TokenPrefix = "a b+c/d?e=f&g=%2F#é映;";
        Partner.Rewrite = text => isEscaped ? text : text.Replace("&amp;", "&");
        await AddAsync();

        await HarvestAsync("complete added=10");

        Assert.Equal(3, Partner.ListRequests.Count());
    }

    [Fact]
    public async Task Empty_pages_overlapping_pages_and_a_wrong_size_lose_nothing_and_count_nothing_twice()
    {
        Partner.Overlap = 2;
        Partner.Rewrite = text => text.Replace("completeListSize=\"10\"", "completeListSize=\"3\"");
        await AddAsync();
        Partner.OnListRequest(number => number is 1 or 3,
            context => SendPageAsync(context, [], context.Request.Query.ContainsKey("resumptionToken") ? "2||" : "0||"));

        await HarvestAsync("complete added=10");
        await HarvestAsync("complete unchanged=10", "--full");
    }

    [Fact]
    public async Task The_last_version_of_a_record_that_changes_during_the_list_wins()
    {
        await AddAsync();
        await HarvestAsync("complete added=10");
        var (first, second) = (Partner.Records[0], Partner.Records[1]);
        Partner.Records.InsertRange(
            0, [first with { Title = "Interim" }, first, second with { Title = "Interim" }, Partner.Records[2] with { IsDeleted = true }]);

        await HarvestAsync("complete added=1 updated=4 unchanged=7 deleted=1", "--full");

        Assert.Equal(AllTitles, await TitlesAsync());
    }

    [Fact]
    public async Task An_expired_token_starts_the_list_again_but_not_for_ever()
    {
        await AddAsync();
        Partner.Faults = new PartnerFaults { FailsOnTokens = true, FailsOnDates = true, Symptom = Symptom.BadToken };

        Assert.Contains("after 3 fresh starts", (await HarvestAsync("failed added=4")).Error);
        Assert.Equal(8, Partner.ListRequests.Count(query => query["verb"] == "ListRecords" && !query.ContainsKey("from")));

        Partner.Behave();
        Partner.OnListRequest(
            number => number == 3, context => context.Response.WriteAsync(Partner.Envelope(TestPartner.Error("badResumptionToken"))));
        await HarvestAsync("complete added=6 unchanged=4");
    }

    [Theory]
    [InlineData("badResumptionToken")]
    [InlineData("noRecordsMatch")]
    public async Task A_token_that_expired_during_an_outage_is_not_taken_for_the_end(string code)
    {
        await AddAsync();
        Partner.OnListRequest(number => number > 1, context => Task.FromResult(context.Response.StatusCode = 500));
        await HarvestAsync("failed added=4");

        Partner.OnListRequest(number => number == 1, context => context.Response.WriteAsync(Partner.Envelope(TestPartner.Error(code))));

        await HarvestAsync("complete added=6 unchanged=4");
    }

    [Fact]
    public async Task A_partner_that_wants_the_prefix_beside_a_token_gets_it()
    {
        await AddAsync();
        Partner.OnListRequest(number => number > 1, context => context.Request.Query.ContainsKey("metadataPrefix")
            ? SendPageAsync(context, Partner.Records[4..], "")
            : context.Response.WriteAsync(Partner.Envelope(TestPartner.Error("badArgument"))));

        await HarvestAsync("complete added=10");
    }

    [Fact]
    public async Task An_answer_to_another_verb_is_no_empty_list()
    {
        Partner.Rewrite = _ => Partner.Envelope("<Identify/>");
        await AddAsync();

        Assert.Contains("answered ListRecords with Identify", (await HarvestAsync("failed")).Error);
    }

    [Fact]
    public async Task A_stored_token_that_only_gets_server_errors_is_given_up_after_three_runs()
    {
        await AddAsync();
        Partner.OnListRequest(number => number > 1, context => Task.FromResult(context.Response.StatusCode = 500));
        await HarvestAsync("failed added=4");
        await HarvestAsync("failed");
        await HarvestAsync("failed");
        Partner.Behave();

        await HarvestAsync("complete added=6 unchanged=4");
    }

    [Theory]
    [InlineData("the same token", 4, "failed added=4")]
    [InlineData("two tokens in turn", 5, "failed added=8")]
    [InlineData("new tokens, the same page", 51, "failed added=4")]
    public async Task A_loop_stops_as_failed(string loop, int requests, string outcome)
    {
        await AddAsync();
        var sent = 0;
        Partner.OnListRequest(_ => true, context => loop switch
        {
            "the same token" => SendPageAsync(context, Partner.Records[..4], "t"),
            "two tokens in turn" => SendPageAsync(context, Partner.Records.Slice(sent % 2 * 4, 4), $"{++sent % 2}"),
            _ => SendPageAsync(context, Partner.Records[..4], $"{++sent}"),
        });

        Assert.Contains("loop", (await HarvestAsync(outcome)).Error);

        Assert.Equal(requests, Partner.ListRequests.TakeWhile(query => query["verb"] == "ListRecords").Count());
        Assert.InRange(Partner.ListRequests.Count(), requests, (2 * requests) + 3);
    }

    [Fact]
    public void Empty_pages_are_followed_only_so_far()
    {
        var guard = new Harvester.LoopGuard();

        Assert.Equal(999, Enumerable.Range(0, 2000).TakeWhile(page => guard.Check([], $"{page}") is null).Count());
    }

    [Fact]
    public async Task A_repeated_token_is_no_loop_while_it_brings_new_records()
    {
        await AddAsync();
        var sent = 0;
        Partner.OnListRequest(_ => true, context => SendPageAsync(context, [Partner.Records[sent]], ++sent < 10 ? "next" : " "));

        await HarvestAsync("complete added=10");
    }

    [Fact]
    public async Task A_record_in_several_sets_is_stored_once_and_a_set_that_has_gone_is_reported()
    {
        Partner.Records[0] = Partner.Records[0] with { Sets = ["other"] };
        await AddAsync("--set", "even", "--set", "all");
        await HarvestAsync("complete added=9");
        Partner.Records.RemoveAll(record => record.Sets.Contains("even"));

        Assert.Contains("no longer lists the set 'even'", (await HarvestAsync("complete")).Error);
    }

    [Fact]
    public async Task A_static_repository_is_read_whole_each_time()
    {
        Partner.Rewrite = _ => $"""
            <Repository xmlns="http://www.openarchives.org/OAI/2.0/static-repository" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <Identify><repositoryName>Small archive</repositoryName></Identify>
              <ListMetadataFormats>
                <metadataFormat><metadataPrefix>other</metadataPrefix><metadataNamespace>urn:other</metadataNamespace></metadataFormat>
                <metadataFormat><metadataPrefix>dc</metadataPrefix>
                  <metadataNamespace>http://www.openarchives.org/OAI/2.0/oai_dc/</metadataNamespace></metadataFormat>
              </ListMetadataFormats>
              <ListRecords metadataPrefix="dc">{string.Concat(Partner.Records.Select(TestPartner.Record))}</ListRecords>
              <ListRecords metadataPrefix="other">
                <record><header><identifier>{TestPartner.Id(1)}</identifier></header><metadata><x/></metadata></record></ListRecords>
            </Repository>
            """;
        Assert.Equal("dc", (await AddAsync()).GetProperty("prefix").GetString());
        await HarvestAsync("complete added=10");
        Partner.Retitle(1, "Renamed");
        Partner.Records.RemoveAt(9);

        await HarvestAsync("complete updated=1 unchanged=8 deleted=1");
    }

    [Fact]
    public async Task Our_own_records_are_left_out_and_the_provenance_of_others_is_kept()
    {
        static string Origin(string identifier, string upstream = "") =>
            "<originDescription harvestDate='2019-01-02' altered='true'><baseURL>https://far.example/oai</baseURL>"
            + $"<identifier>{identifier}</identifier><datestamp>2019-01-01</datestamp><metadataNamespace>urn:far</metadataNamespace>"
            + $"{upstream}</originDescription>";
        static string About(string chain) =>
            $"<about><provenance xmlns='http://www.openarchives.org/OAI/2.0/provenance'>{chain}</provenance></about>";

        Gateway.Environment["FILMGATE_REPOSITORY_IDENTIFIER"] = "us.example";
        Gateway.Environment["FILMGATE_FORMER_IDENTIFIERS"] = "once.example, we.example";
        Partner.Records[0] = Partner.Records[0] with { Id = "oai:us.example:7" };
        Partner.Records[3] = Partner.Records[3] with { Id = "oai:we.example:7" };
        Partner.Records[1] = Partner.Records[1] with { About = About(Origin("oai:far.example:1", Origin("oai:us.example:8"))) };
        Partner.Records[2] = Partner.Records[2] with { About = About(Origin("oai:far.example:2", Origin("oai:us.example.net:9"))) };
        await AddAsync();

        await HarvestAsync("complete added=7 skipped=3");

        var far = new RecordOrigin("https://far.example/oai", "oai:far.example:2", "2019-01-01", "urn:far", "2019-01-02")
        {
            Altered = true,
        };
        Assert.Equal(
            new RecordOrigin(Partner.Url, TestPartner.Id(3), "2020-05-16T12:00:00Z", "http://www.openarchives.org/OAI/2.0/oai_dc/",
                "2020-06-15T12:00:00Z")
            {
                RepositoryName = "Made-up archive",
                Upstream = far with { Upstream = far with { Identifier = "oai:us.example.net:9" } },
            },
            RecordOrigin.FromJson((await RecordsAsync())[0].Content.Origin));
    }

    [Fact]
    public async Task The_works_of_one_record_are_added_changed_and_deleted_together()
    {
        Partner.Rewrite = text => Regex.Replace(text, "<oai_dc:dc [^>]*><dc:title>([^<]*;[^<]*)</dc:title></oai_dc:dc>", match =>
            "<pbcoreCollection xmlns='http://www.pbcore.org/PBCore/PBCoreNamespace.html'>"
            + string.Concat(match.Groups[1].Value.Split(';')
                .Select(title => $"<pbcoreDescriptionDocument><pbcoreTitle>{title}</pbcoreTitle></pbcoreDescriptionDocument>"))
            + "</pbcoreCollection>");
        Partner.Retitle(1, "A;B;C;D;E;F");
        await AddAsync();
        await HarvestAsync("complete added=15");
        await HarvestAsync("complete unchanged=15", "--full");
        await ExpectAsync("complete unchanged=15", "replay");

        Partner.Change(1, record => record with { Title = "A;b" });
        await HarvestAsync("complete updated=2 deleted=4");
        Partner.Change(1, record => record with { IsDeleted = true });
        await HarvestAsync("complete deleted=2");
    }

    private Task SendPageAsync(HttpContext context, List<PartnerRecord> records, string token) => context.Response.WriteAsync(
        Partner.Envelope(
            $"<ListRecords>{string.Concat(records.Select(TestPartner.Record))}<resumptionToken>{token}</resumptionToken></ListRecords>"));
}
