using System.Net;
using System.Net.Sockets;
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
        string[] filmsAndStills =
        [
            "The Herring Fleet Comes Home", "Drifters come in at dawn", "The Last Tram", "The decorated car passes the crowd", "Sheep Fair",
            "A flock on its way to the fair",
        ];
        Assert.Equal(filmsAndStills, forEuropeana.Values("title"));
        Assert.Equal(["Sample Aggregator"], forEuropeana.Values("provider").Distinct());
        Assert.Equal(7, (await cases.Gateway.OaiHeadersAsync(path: "/oai/feeds/europeana")).Count);
    }

    [Fact]
    public async Task Most_works_have_a_still_that_loads_and_the_installations_private_one_is_not_public()
    {
        var hits = (await cases.Gateway.GetJsonAsync("/api/search?size=100")).GetProperty("hits").EnumerateArray().ToList();
        var stills = hits.Select(hit => hit.GetProperty("thumbnail").GetString()).OfType<string>().ToList();
        var links = $"Works({await cases.IdAsync("i-looked-for")})/Links";

        Assert.InRange(stills.Count, hits.Count * 2 / 3, hits.Count);
        foreach (var still in stills)
        {
            Assert.StartsWith("http://127.0.0.1:", still);
            Assert.Equal([0xFF, 0xD8], (await cases.Gateway.Http.GetByteArrayAsync(still))[..2]);
        }

        Assert.Equal((4, 5), ((await cases.Gateway.ValuesAsync(links)).Count, (await cases.StaffValuesAsync(links)).Count));
    }

    [Fact]
    public async Task Links_follow_the_samples_server_when_its_port_has_been_taken()
    {
        await using var gateway = new TestGateway();
        await gateway.ServeAsync("demo");
        var former = Assert.Single(await PortsAsync());
        await gateway.StopAsync();
        using var other = new TcpListener(IPAddress.Loopback, former);
        other.Start();

        await gateway.ServeAsync("demo");

        Assert.NotEqual(former, Assert.Single(await PortsAsync()));

        async Task<IEnumerable<int>> PortsAsync() =>
            (await gateway.ValuesAsync("Links?$filter=contains(Text,'/media/')")).Lines("Text").Select(url => new Uri(url).Port).Distinct();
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
