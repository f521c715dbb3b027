using Filmgate.Gateway;

namespace Filmgate.Tests;

[Collection(nameof(CasesFixture))]
public sealed class DemoTests(CasesFixture cases)
{
    [Fact]
    public async Task Three_partners_are_harvested_in_different_formats_and_merged_with_the_catalogue()
    {
        var sources = (await cases.Gateway.JsonAsync("source", "list")).GetProperty("sources").EnumerateArray()
            .Where(source => source.GetProperty("name").GetString() != "local");
        var hits = (await cases.Gateway.GetJsonAsync("/api/search?q=remember this movie&sort=year")).GetProperty("hits").EnumerateArray();

        Assert.Equal(
            ["sample-cinematheque | pbcore | 18", "sample-film-library | oai_dc | 20", "sample-university-library | marc21 | 6"],
            sources.Lines("name", "prefix", "records"));
        Assert.Equal(
            ["1979 | [\"local\",\"sample-cinematheque\",\"sample-film-library\"]", "1982 | [\"local\",\"sample-film-library\"]"],
            hits.Lines("year", "sources").Order());
        Assert.Equal(18, (await cases.Gateway.JsonAsync("harvest", "sample-cinematheque", "--full")).GetProperty("unchanged").GetInt32());
    }

    [Fact]
    public async Task The_feeds_hold_the_archives_own_records_and_europeanas_leaves_out_those_without_rights()
    {
        var forMexIndex = await cases.Gateway.OaiAsync("verb=ListRecords&metadataPrefix=mexindex", "/oai/feeds/mexindex");
        var forEuropeana = await cases.Gateway.OaiAsync("verb=ListRecords&metadataPrefix=edm", "/oai/feeds/europeana");

        Assert.Equal(["Black Tower", "Example Study of Tides"], forMexIndex.Values("pbcoreTitle"));
        Assert.Equal(["The Herring Fleet Comes Home", "The Last Tram", "Sheep Fair"], forEuropeana.Values("title"));
        Assert.Equal(["Sample Aggregator"], forEuropeana.Values("provider").Distinct());
        Assert.Equal(7, (await cases.Gateway.OaiHeadersAsync(path: "/oai/feeds/europeana")).Count);
    }

    [Fact]
    public async Task A_check_finds_nothing_wrong_with_records_of_every_kind()
    {
        var result = await cases.Gateway.RunAsync("check");

        Assert.True(result.Code == 0, result.Output);
    }

    [Fact]
    public async Task Running_it_again_duplicates_nothing_and_keeps_edits()
    {
        await using var gateway = new TestGateway();
        await gateway.ServeAsync("demo");
        await gateway.DeleteAsync("hamlet-costume");
        var before = (await gateway.OaiAsync("verb=ListIdentifiers&metadataPrefix=oai_dc")).Named("ListIdentifiers")[0].ToString();
        await gateway.StopAsync();

        await gateway.ServeAsync("demo");

        Assert.Contains("status=\"deleted\"", before);
        Assert.Equal(before, (await gateway.OaiAsync("verb=ListIdentifiers&metadataPrefix=oai_dc")).Named("ListIdentifiers")[0].ToString());
    }

    [Fact]
    public async Task It_will_not_mix_samples_into_a_real_catalogue()
    {
        await using var gateway = new TestGateway();
        await gateway.JsonAsync("import", gateway.Folder.Write("ours.csv", "Title\nOur film\n"));

        var result = await gateway.RunAsync("demo", "--urls", "http://127.0.0.1:0");

        Assert.Equal(Exit.Failed, result.Code);
        Assert.Contains("--data", result.Error);
    }
}
