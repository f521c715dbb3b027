using Filmgate.Catalogue;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

public sealed class DataciteTests
{
    private const string Kernel = "http://datacite.org/schema/kernel-";

    private const string Described = """
        <identifier identifierType="DOI">10.5072/harbour</identifier>
        <creators><creator>
          <creatorName>Okafor, Nia</creatorName><nameIdentifier nameIdentifierScheme="ORCID">0000-0002-1825-0097</nameIdentifier>
        </creator></creators>
        <titles><title titleType="TranslatedTitle">The Harbour</title><title>Havnen</title></titles>
        <publisher>Pier Films</publisher><publicationYear>2018</publicationYear>
        <contributors><contributor contributorType="Editor"><contributorName>Brandt, Ole</contributorName></contributor></contributors>
        <dates><date dateType="Other">2020</date><date dateType="Created">1974</date></dates>
        <resourceType resourceTypeGeneral="Film"/>
        <sizes><size>24 min</size><size>7 MB</size></sizes>
        """;

    private const string Credited = """
        <title>T</title><date>1974</date><credit><role>Director</role><agent><name>Nia Okafor</name></agent></credit>
        <holder>Sample Archive</holder>
        """;

    [Theory]
    [InlineData($"<resource xmlns=\"{Kernel}4\">", "</resource>")]
    [InlineData($"<resource xmlns=\"{Kernel}2.2\">", "</resource>")]
    [InlineData("<resource>", "</resource>")]
    [InlineData(
        $"<oai_datacite xmlns=\"http://schema.datacite.org/oai/oai-1.0/\"><payload><resource xmlns=\"{Kernel}3\">",
        "</resource></payload></oai_datacite>")]
    public void Every_kernel_is_read_and_the_film_keeps_its_own_year(string start, string end)
    {
        var work = Read(start + Described + end);
        var written = Write("datacite", work);

        Assert.Equal(("Havnen", 1974, null), (work.DisplayTitle(), work.Years()?.From, work.Type));
        Assert.Equal(["https://doi.org/10.5072/harbour"], work.Texts(Field.Link));
        Assert.Equal("1440", Assert.Single(work.Every(EntityKind.Manifestation)).First(Field.Duration).Code);
        Assert.Null(work.Every(EntityKind.Credit).Select(credit => credit.First(Field.Role)).Single(role => role is not null).Code);
        Assert.Equal(["2018"], written.Values("publicationYear"));
        Assert.Equal(["https://orcid.org/0000-0002-1825-0097"], written.Values("nameIdentifier"));
        Assert.Equal("Editor", Assert.Single(written.Named("contributor")).Attribute("contributorType").Value);
        Assert.Equal("Audiovisual", Assert.Single(written.Named("resourceType")).Attribute("resourceTypeGeneral").Value);
    }

    [Theory]
    [InlineData("c_12ce", "c_abf2", null, "watch")]
    [InlineData("c_12ce", "c_16ec", null, null)]
    [InlineData("c_93fc", "c_abf2", "text", null)]
    public void OpenAIRE_says_what_is_a_video_and_whether_it_can_be_watched(string type, string access, string? kind, string? link)
    {
        var mediaType = kind is null ? "video/mp4" : "application/pdf";
        var work = Read($"""
            <resource xmlns="http://namespace.openaire.eu/schema/oaire/" xmlns:d="{Kernel}4" xmlns:dc="http://purl.org/dc/elements/1.1/">
              <d:titles><d:title>Havnen</d:title></d:titles><dc:description>Ships.</dc:description>
              <resourceType resourceTypeGeneral="literature" uri="http://purl.org/coar/resource_type/{type}">any</resourceType>
              <file accessRightsURI="http://purl.org/coar/access_right/{access}" mimeType="{mediaType}">https://example.org/f/1</file>
            </resource>
            """);

        Assert.Equal((kind, link, "Ships."), (work.Type, work.First(Field.Link).TypeCode, work.First(Field.Description).Text));
    }

    [Theory]
    [InlineData("<identifier>10.5072/a</identifier>", "10.5072/a")]
    [InlineData("<identifier>doi:10.5072/a</identifier>", "10.5072/a")]
    [InlineData("<link type=\"page\">https://doi.org/10.5072/a</link>", "10.5072/a")]
    [InlineData("<identifier>F-10.1</identifier>", null)]
    [InlineData("<identifier scheme=\"EIDR\">10.5240/92F6-0468-AEFE-530F-02E3-L</identifier>", null)]
    [InlineData("<relation type=\"part of\" target=\"10.5072/a\"/><link type=\"references\">https://doi.org/10.5072/b</link>", null)]
    public void Only_a_work_with_a_DOI_of_its_own_is_offered(string statement, string? doi)
    {
        var work = Model($"<work>{Credited}{statement}</work>");
        var lacks = BuiltIn.Get("datacite").Lacks(CatalogueXml.Write(new RecordDocument(work)), Site);

        Assert.Equal(doi is null ? ["doi"] : [], lacks.Select(need => need.Name));
        if (doi is not null)
        {
            Assert.Equal([doi], Write("datacite", work).Values("identifier"));
        }
    }

    [Fact]
    public void The_roles_that_DataCite_lacks_are_told_in_words()
    {
        var editor = "<credit><role>Editor</role><agent><name>Ole Brandt</name></agent></credit>";
        var written = Write("datacite", Model($"<work><identifier>10.5072/a</identifier>{Credited}{editor}</work>"));

        Assert.Equal("Other", Assert.Single(written.Named("contributor")).Attribute("contributorType").Value);
        Assert.Equal(["Nia Okafor (Director); Ole Brandt (Editor)"], written.Values("description"));
        Assert.Equal(["Sample Archive"], written.Values("publisher"));
    }
}
