using System.Text.RegularExpressions;
using System.Xml.Linq;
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
        var sources = efg.Named("recordSource").SelectMany(source => source.Values("provider"));
        Assert.Equal(["National Gateway", "Made-up archive"], sources.Distinct());
        Assert.Contains("edm", prefixes);
        Assert.DoesNotContain("lido", prefixes);
    }

    [Fact]
    public async Task A_record_with_no_holder_goes_out_under_its_partners_name_and_the_archives_own_under_that_in_Identify()
    {
        Partner.Records.RemoveRange(1, 9);
        Partner.Rewrite = page => page.Replace("</oai_dc:dc>", $"<dc:rights>{InCopyright}</dc:rights></oai_dc:dc>");
        Assert.Contains("none harvested yet", (await Gateway.RunAsync("source", "add", "p", Partner.Url)).Output);
        await HarvestAsync("complete added=1");
        await Gateway.ServeAsync();
        await Gateway.PutAsync("own", $"<work><title>Ours</title><rights code='{InCopyright}'>{InCopyright}</rights></work>");
        await Gateway.SettleAsync();
        var ours = (await Gateway.OaiAsync("verb=Identify")).Values("repositoryName")[0];

        foreach (var path in new[] { "/oai", "/oai/union" })
        {
            var edm = await Gateway.OaiAsync("verb=ListRecords&metadataPrefix=edm", path);
            Assert.Equal(["Made-up archive", ours], edm.Values("dataProvider"));
            Assert.Equal([ours, ours], edm.Values("provider"));
        }

        var efg = await Gateway.OaiAsync("verb=ListRecords&metadataPrefix=efg");
        Assert.Equal(["Made-up archive", ours], efg.Named("recordSource").SelectMany(source => source.Values("provider")).Distinct());
        var download = XElement.Parse(await Gateway.Http.GetStringAsync($"/works/{(await RecordsAsync())[0].Id}/download/edm"));
        Assert.Equal(["Made-up archive"], download.Values("dataProvider"));
        Assert.DoesNotContain(download.Attributes(), attribute => !attribute.IsNamespaceDeclaration);

        var file = Gateway.Folder["mods.xml"];
        await Gateway.RunAsync("export", "--to", "mods", "--out", file);
        Assert.Equal(["Made-up archive", ours], XElement.Load(file).Values("recordContentSource"));
        await ExpectAsync("complete unchanged=2", "import", file);
    }

    [Fact]
    public async Task One_record_is_converted_to_a_file_of_plain_RDF()
    {
        var converted = await Gateway.RunAsync("convert", Gateway.Folder.Write("tide.xml", Graph(Film("tide", "Tide"))), "--to", "edm");

        var root = XElement.Parse(converted.Output);
        Assert.Equal("RDF", root.Name.LocalName);
        Assert.DoesNotContain(root.Attributes(), attribute => !attribute.IsNamespaceDeclaration);
    }

    [GeneratedRegex("<oai_dc:dc .*?</oai_dc:dc>")]
    private static partial Regex DublinCore();
}
