using System.Text.RegularExpressions;
using static Filmgate.Tests.Edm;

namespace Filmgate.Tests.Harvesting;

public partial class EdmHarvestTests : HarvestRig
{
    [Fact]
    public async Task Only_the_external_form_is_passed_on_as_it_came_and_a_feed_names_its_own_provider()
    {
        var inner = $"""
            <e:ProvidedCHO r:about="ebb"/>{Aggregation("ebb")}
            <o:Proxy r:about="x"><d:title>Ebb</d:title><o:proxyFor r:resource="ebb"/><e:type>VIDEO</e:type></o:Proxy>
            """;
        Partner.Records.RemoveRange(2, 8);
        Partner.Rewrite = page => DublinCore().Replace(page, found => Graph(found.Value.Contains("Film 1") ? Film("tide", "Tide") : inner));
        Gateway.Environment["FILMGATE_NAME"] = "City Film Archive";
        await AddAsync();
        await HarvestAsync("complete added=2");
        await Gateway.JsonAsync("feed", "add", "europeana", "--provider", "National Gateway");
        await Gateway.ServeAsync();
        await Gateway.SettleAsync();

        var all = await Gateway.OaiAsync("verb=ListRecords&metadataPrefix=edm");
        var feed = await Gateway.OaiAsync("verb=ListRecords&metadataPrefix=edm", "/oai/feeds/europeana");
        var efg = await Gateway.OaiAsync("verb=ListRecords&metadataPrefix=efg", "/oai/feeds/europeana");
        var prefixes = (await Gateway.OaiAsync("verb=ListMetadataFormats")).Values("metadataPrefix");

        Assert.Equal(["Old Gateway", "City Film Archive"], all.Values("provider"));
        Assert.Empty(all.Named("Proxy"));
        Assert.Equal(["National Gateway", "National Gateway"], feed.Values("provider"));
        Assert.Equal(["Harbour Archive", "Harbour Archive"], feed.Values("dataProvider"));
        Assert.Equal(["National Gateway"], efg.Named("recordSource").SelectMany(source => source.Values("provider")).Distinct());
        Assert.Contains("edm", prefixes);
        Assert.DoesNotContain("lido", prefixes);
    }

    [GeneratedRegex("<oai_dc:dc .*?</oai_dc:dc>")]
    private static partial Regex DublinCore();
}
