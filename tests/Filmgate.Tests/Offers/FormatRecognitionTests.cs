using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Tests;

/// <summary>XML is read as what it is or refused with the cause, in a file and from a partner alike.</summary>
public sealed class FormatRecognitionTests
{
    private const string Rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private const string MarcNs = "http://www.loc.gov/MARC21/slim";
    private const string Spaces = $"xmlns:dc='http://purl.org/dc/elements/1.1/' xmlns:rdf='{Rdf}' xmlns:x='urn:example:other'"
        + " xmlns:edm='http://www.europeana.eu/schemas/edm/' xmlns:m='http://www.loc.gov/METS/'";

    private const string Title = "<dc:title>Tower</dc:title>";
    private const string Dc = $"<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'>{Title}</dc>";
    private const string Mods = "<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>Tower</title></titleInfo></mods>";
    private const string Leader = "<leader>00000ngm a2200000 a 4500</leader>";
    private const string Marc = $"{Leader}<datafield tag='245' ind1='0' ind2='0'><subfield code='a'>Tower</subfield></datafield>";
    private const string Unimarc = "<leader>00000ngm  2200000   450 </leader>"
        + "<datafield tag='200' ind1='1' ind2=' '><subfield code='a'>Tower</subfield></datafield>";

    private const string Copy = $"<pbcoreInstantiationDocument xmlns='{Formats.PbcoreNs}'>"
        + "<instantiationIdentifier source='a'>1</instantiationIdentifier></pbcoreInstantiationDocument>";

    [Theory]
    [InlineData("rdf:RDF", $"<edm:ProvidedCHO rdf:about='#a'>{Title}</edm:ProvidedCHO>", "edm")]
    [InlineData("rdf:RDF", $"<rdf:Description>{Title}<dc:date>1987</dc:date></rdf:Description>", "oai_dc")]
    [InlineData("record", Marc, "marc21")]
    [InlineData("record", Title, "oai_dc")]
    [InlineData("record", $"<header>1</header><metadata><record>{Marc}</record></metadata>", "marc21")]
    [InlineData("collection", $"<film>{Title}</film>", "oai_dc")]
    [InlineData("rss", $"<channel><item>{Mods}</item></channel>", "mods")]
    [InlineData("x:response", $"<x:record><x:data>{Mods}</x:data></x:record>", "mods")]
    [InlineData("m:mets", $"<m:dmdSec><m:xmlData>{Dc}</m:xmlData></m:dmdSec><m:amdSec><m:xmlData>{Copy}</m:xmlData></m:amdSec>", "pbcore")]
    [InlineData("m:mets", $"<m:dmdSec><m:xmlData>{Dc}{Mods}</m:xmlData></m:dmdSec><m:amdSec>{Copy}</m:amdSec>", "mods")]
    public void A_record_is_read_as_what_it_is(string root, string content, string prefix)
    {
        var xml = $"<{root} {Spaces}>{content}</{root}>";

        var record = Assert.Single(Formats.Split(xml));
        var harvested = Harvested(xml);

        Assert.Equal((prefix, prefix), (record.Crosswalk.Prefix, harvested.Crosswalk.Prefix));
        Assert.Equal("Tower", Assert.Single(harvested.Documents).Root.DisplayTitle());
    }

    [Theory]
    [InlineData("rss", $"<channel>{Title}<item>{Title}</item></channel>", "an RSS feed")]
    [InlineData("rdf:RDF", $"<item xmlns='http://purl.org/rss/1.0/'>{Title}</item>", "an RSS feed")]
    [InlineData("rdf:RDF", $"<x:Movie>{Title}<x:video>v</x:video><x:holder>h</x:holder></x:Movie>", "RDF in another vocabulary")]
    [InlineData("edm:ProvidedCHO", Title, "a piece of EDM")]
    [InlineData("x:film", $"{Title}<x:video>v</x:video><x:holder>h</x:holder>", "no record in a known format")]
    [InlineData("x:core", $"<x:title>{Title}</x:title>", "no record in a known format")]
    [InlineData("x:resource", "<x:titles><x:title>Tower</x:title></x:titles>", "no record in a known format")]
    [InlineData("x:mods", "<x:titleInfo><x:title>Tower</x:title></x:titleInfo>", "no record in a known format")]
    [InlineData("record", "<priref>1</priref><title>Tower</title>", "Adlib")]
    [InlineData("record", "<title>Tower</title>", "no record in a known format")]
    [InlineData("record", Unimarc, "UNIMARC")]
    [InlineData("x:response", $"<record xmlns='info:lc/xmlns/marcxchange-v2'>{Unimarc}</record>", "MarcXchange")]
    public void A_look_alike_is_refused_with_the_cause(string root, string content, string cause)
    {
        var xml = $"<{root} {Spaces}>{content}</{root}>";

        Assert.Contains(cause, Assert.Throws<FilmgateException>(() => Harvested(xml)).Message);
    }

    [Fact]
    public void What_is_no_record_among_namesakes_that_are_is_rejected_on_its_line()
    {
        var records = Formats.Split($"<all>\n<record><a/></record>\n<record>\n{Marc}</record>\n<record><b/></record><note/></all>");

        Assert.Equal([(2, true), (3, false), (5, true)], records.Select(record => (record.Line, record.Fault is not null)));
        Assert.Equal([3, 4, 4, 4], records[1].Lines);
    }

    [Theory]
    [InlineData(
        $"<x:list {Spaces} by='Hub'><x:hit><x:rank>1</x:rank>{Mods}</x:hit>\n<x:hit>{Mods}<x:rank>2</x:rank></x:hit></x:list>",
        "1 /list/@by Hub|1 /list/hit/rank 1|2 /list/hit[2]/rank 2")]
    [InlineData(
        $"<m:mets {Spaces}><m:dmdSec>{Dc}{Mods}</m:dmdSec>\n<m:amdSec>{Copy}</m:amdSec></m:mets>",
        "1 /mets/dmdSec/dc/title Tower|2 /mets/amdSec/pbcoreInstantiationDocument/instantiationIdentifier/@source a"
        + "|2 /mets/amdSec/pbcoreInstantiationDocument/instantiationIdentifier 1")]
    [InlineData($"<films {Spaces}><dc:title>A list</dc:title><film>{Title}</film></films>", "1 /films/title A list")]
    [InlineData(
        $"<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/' {Spaces}><ListRecords>\n<record><header><identifier>a</identifier>"
        + $"<setSpec>s</setSpec></header><metadata><x:box><x:by>Hub</x:by>{Mods}</x:box></metadata>"
        + "<about><dc:rights>Free</dc:rights></about></record></ListRecords></OAI-PMH>",
        "2 /record/header/setSpec s|2 /record/about/rights Free|2 /box/by Hub")]
    public async Task The_loss_report_has_what_a_wrapper_holds_beside_the_records(string xml, string expected)
    {
        await using var gateway = new TestGateway();
        var report = gateway.Folder["loss.json"];

        var converted = await gateway.JsonAsync("convert", gateway.Folder.Write("in.xml", xml), "--to", "oai_dc", "--report", report);

        var lost = System.Text.Json.JsonElement.Parse(await File.ReadAllTextAsync(report)).GetProperty("wrapper").GetProperty("lost");
        var values = lost.EnumerateArray()
            .Select(value => $"{value.GetProperty("line")} {value.GetProperty("path")} {value.GetProperty("value")}");
        Assert.Equal(expected.Split('|'), values);
        Assert.Equal(lost.GetArrayLength(), converted.GetProperty("lost").GetInt32());
        Assert.Contains("Tower", converted.GetProperty("xml").GetString());
    }

    [Theory]
    [InlineData("library", MarcNs, "", "marc21", true)]
    [InlineData("mods", MarcNs, "", "marc21", true)]
    [InlineData("unimarc", "info:lc/xmlns/marcxchange-v1", "", null, false)]
    [InlineData("dc", "http://www.openarchives.org/OAI/2.0/oai_dc/", "", "oai_dc", false)]
    [InlineData("rfc1807", "http://www.openarchives.org/OAI/2.0/rfc1807/", "", null, false)]
    [InlineData("marc21", "urn:example:other", "", "marc21", false)]
    [InlineData("edm", Rdf, "", "edm", true)]
    [InlineData("europeana", Rdf, "http://www.europeana.eu/schemas/edm/EDM.xsd", "edm", true)]
    [InlineData("europeana", "http://www.europeana.eu/schemas/edm/", "", "edm", true)]
    [InlineData("rdf", Rdf, "http://www.openarchives.org/OAI/2.0/rdf.xsd", "edm", false)]
    [InlineData("frbroo", Rdf, "", null, false)]
    [InlineData("doi", "http://datacite.org/schema/kernel-3", "", "datacite", true)]
    [InlineData("ebu", "urn:ebu:metadata-schema:ebuCore_2012", "", "ebucore", true)]
    [InlineData("avefi", "", "", null, false)]
    public void A_partners_format_is_known_by_its_namespace(string prefix, string ns, string schema, string? readAs, bool isPreferred)
    {
        PartnerFormat[] offered = [new("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"), new(prefix, ns, schema)];

        var ranked = OfferedFormats.Ranked(offered, Formats.BuiltIn);

        Assert.Equal(new OfferedFormat(prefix, ns, readAs), isPreferred ? ranked[0] : ranked[1]);
    }

    /// <summary>As it is read when a partner serves it under the prefix of another format.</summary>
    private static (IReadOnlyList<RecordDocument> Documents, Crosswalk Crosswalk) Harvested(string xml)
    {
        var formats = new RecordFormats(Formats.BuiltIn);
        var bytes = Encoding.UTF8.GetBytes(xml);
        return formats.Read(bytes, formats.Of(bytes, "efg"));
    }
}
