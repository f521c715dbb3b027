using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>No harvester misses a change, and a datestamp moves exactly when published output does.</summary>
public class DatestampTests : IAsyncLifetime
{
    private readonly SetClock clock = new("2030-01-01T00:00:00Z");
    private TestGateway gateway;

    public Task InitializeAsync() => (gateway = new() { Clock = clock }).ServeAsync();

    public async Task DisposeAsync() => await gateway.DisposeAsync();

    [Fact]
    public async Task Both_bounds_are_inclusive_at_both_granularities()
    {
        var before = await PutAtAsync("2030-01-01T23:59:59.900Z", "before");
        var dawn = await PutAtAsync("2030-01-02T00:00:00Z", "dawn");
        var dusk = await PutAtAsync("2030-01-02T23:59:59.900Z", "dusk");
        var after = await PutAtAsync("2030-01-03T00:00:00Z", "after");

        Assert.Equal([dawn, dusk], await IdsAsync("from=2030-01-02&until=2030-01-02"));
        Assert.Equal([dusk], await IdsAsync("from=2030-01-02T23:59:59Z&until=2030-01-02T23:59:59Z"));
        Assert.Equal([before, dawn], await IdsAsync("until=2030-01-02T00:00:00Z&set=source:local"));
        Assert.Equal([after], await IdsAsync("from=2030-01-03T00:00:00Z"));
    }

    [Fact]
    public async Task A_change_whose_transaction_was_open_during_a_visit_comes_with_the_next()
    {
        var writer = gateway.Get<CatalogueWriter>();
        var batch = new RecordBatch(await writer.EnsureSourceAsync("local", default), [Documents.Upsert("slow", "<work/>")]);
        string visited = null;

        var written = await writer.WriteAsync(
            batch,
            async (_, _) =>
            {
                clock.Now = "2030-01-01T00:10:00Z";
                var visit = await gateway.OaiAsync("verb=ListIdentifiers&metadataPrefix=oai_dc");
                Assert.Equal(["noRecordsMatch"], visit.ErrorCodes());
                visited = visit.ResponseDate();
            },
            default);

        Assert.Equal([written[0].Id], await IdsAsync($"from={visited}"));
    }

    [Fact]
    public async Task The_note_of_a_killed_writer_does_not_hold_the_response_date_back_for_ever()
    {
        await using var db = gateway.Get<CatalogueStore>().Staff();
        var left = clock.UtcSecond();
        await db.Set<LedgerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.OpenSince, left));
        clock.Now = "2030-01-01T00:10:00Z";

        await Eventually.TrueAsync(
            "the date catches up", async () => (await gateway.OaiAsync("verb=Identify")).ResponseDate() == clock.Now);
    }

    [Fact]
    public async Task Datestamps_do_not_fall_when_the_clock_does()
    {
        var first = await PutAtAsync("2030-06-01T12:00:00Z", "first");
        var second = await PutAtAsync("2030-06-01T11:00:00Z", "second");

        Assert.Equal([first, second], await IdsAsync("from=2030-06-01T12:00:00Z"));
    }

    [Theory]
    [InlineData("<work><title>Same</title></work>", true, false)]
    [InlineData("<work>\n<title>Same</title>\n</work>", true, false)]
    [InlineData("<work><title>Same</title><enteredBy>desk</enteredBy></work>", true, false)]
    [InlineData("<work><title>Other</title></work>", true, true)]
    [InlineData("<work><title>Same</title><collection><title>Prints</title></collection></work>", true, true)]
    [InlineData("<work><title>Same</title></work>", false, true)]
    public async Task The_datestamp_moves_only_with_the_output(string edit, bool published, bool moves)
    {
        await gateway.PutAsync("1", "<work><title>Same</title></work>");
        clock.Now = "2030-02-02T00:00:00Z";

        await gateway.PutAsync("1", edit, published: published);

        Assert.Equal(moves ? clock.Now : "2030-01-01T00:00:00Z", (await gateway.OaiHeadersAsync()).Single().Datestamp);
    }

    [Fact]
    public async Task A_changed_crosswalk_restamps_the_live_records_of_its_format_only()
    {
        await RestartWithOwnFormatAsync("first");
        var live = await PutAtAsync("2030-02-01T00:00:00Z", "live");
        var gone = await PutAtAsync("2030-02-01T00:00:00Z", "gone");
        await gateway.DeleteAsync("gone");
        clock.Now = "2030-03-01T00:00:00Z";
        await RestartWithOwnFormatAsync("first");
        Assert.Empty(await IdsAsync("from=2030-02-15", "own"));

        await RestartWithOwnFormatAsync("second");

        Assert.Equal(
            [clock.Now, "2030-02-01T00:00:00Z"],
            (await gateway.OaiHeadersAsync("metadataPrefix=own")).Select(header => header.Datestamp));
        Assert.Equal([live], await IdsAsync("from=2030-02-15", "own"));
        Assert.Equal([gone], await IdsAsync("until=2030-02-15", "own"));
        Assert.Empty(await IdsAsync("from=2030-03-02", "own"));
        Assert.Empty(await IdsAsync("from=2030-02-15"));
    }

    private async Task RestartWithOwnFormatAsync(string word)
    {
        await gateway.StopAsync();
        gateway.Folder.Write(
            "data/crosswalks/own/crosswalk.json", """{ "namespace": "urn:own", "schema": "https://example.org/own.xsd" }""");
        gateway.Folder.Write("data/crosswalks/own/write.xsl", $"""
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:template match="/"><film xmlns="urn:own">{word}</film></xsl:template>
            </xsl:stylesheet>
            """);
        await gateway.ServeAsync();
    }

    private Task<long> PutAtAsync(string time, string identifier)
    {
        clock.Now = time;
        return gateway.PutAsync(identifier, "<work/>");
    }

    private async Task<long[]> IdsAsync(string arguments, string prefix = "oai_dc") =>
        [.. (await gateway.OaiHeadersAsync($"metadataPrefix={prefix}&{arguments}")).Select(header => header.Id)];
}
