using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class ModsTests
{
    [Fact]
    public void A_record_is_read_in_any_order_and_only_from_its_own_elements()
    {
        var work = Read("""
            <location>
              <url access="raw object">https://example.org/17.mp4</url><shelfLocator>Vault 1</shelfLocator>
              <physicalLocation>Sample Archive</physicalLocation>
            </location>
            <relatedItem type="host" displayLabel="Collection"><titleInfo><title>Harbour films</title></titleInfo></relatedItem>
            <subject><name><namePart>Roe, Cy</namePart></name></subject>
            <titleInfo type="alternative"><title>Tugs</title></titleInfo>
            <titleInfo><nonSort>The</nonSort><title>harbour</title><partNumber>Reel 2</partNumber></titleInfo>
            <name valueURI="http://viaf.org/viaf/1234">
              <namePart type="given">Ann</namePart><namePart type="family">Lee</namePart>
              <role><roleTerm type="code">drt</roleTerm><roleTerm type="text">Director</roleTerm></role>
            </name>
            <physicalDescription><form>16mm film</form><extent>4 minutes, 39 seconds</extent></physicalDescription>
            <accessCondition xlink:href="https://creativecommons.org/licenses/by/4.0"/>
            <note type="admin">Ask Bo</note>
            """);

        Assert.Equal("The harbour. Reel 2", work.DisplayTitle());
        Assert.Equal(["Lee, Ann: director"], work.Credits());
        Assert.Equal(["Roe, Cy"], work.Texts(Field.Subject));
        Assert.Equal("Harbour films", Assert.Single(work.All(EntityKind.Collection)).DisplayTitle());
        Assert.Equal("279", work.Edition().First(Field.Duration).Code);
        Assert.Equal("watch", work.First(Field.Link).TypeCode);
        Assert.Equal("http://creativecommons.org/licenses/by/4.0/", work.First(Field.Rights).Code);
        var shown = Formats.Write("mods", Privacy.PublicView(new RecordDocument(work)).Root);
        Assert.Equal(["Sample Archive"], shown.Values("physicalLocation"));
        Assert.DoesNotMatch("Vault|Ask Bo", shown.ToString());
    }

    [Theory]
    [InlineData("<dateCreated>Midsummer 1963</dateCreated><dateCreated encoding='edtf'>1963-06-25</dateCreated>", "1963")]
    [InlineData("<dateCreated point='start'>1950</dateCreated><dateCreated point='end'>1955</dateCreated>", "1950–1955")]
    [InlineData("<dateIssued>2010</dateIssued><dateCreated encoding='iso8601'>19590312</dateCreated>", "1959")]
    [InlineData("<dateIssued>[2005], c1998</dateIssued>", "1998")]
    [InlineData("<dateCaptured>2015</dateCaptured>", null)]
    public void The_year_is_the_films_own(string dates, string? years) =>
        Assert.Equal(years, Read($"<titleInfo><title>A film</title></titleInfo><originInfo>{dates}</originInfo>").Years()?.ToString());

    [Fact]
    public void A_stored_record_has_all_that_dpla_requires()
    {
        var work = Formats.Model("""
            <work id="7"><title>Black Tower</title><rights>https://rightsstatements.org/page/InC/1.0/</rights>
              <variant><manifestation><item><holder>Sample Archive</holder></item></manifestation></variant></work>
            """);
        var mods = Formats.Write("mods", work);

        Assert.Equal(["Black Tower"], mods.Values("title"));
        Assert.Equal(["Sample Archive"], mods.Values("recordContentSource"));
        Assert.Equal([$"{Formats.Site}/works/7"], mods.Values("identifier"));
        Assert.Equal("object in context", Assert.Single(mods.Named("url")).Attribute("access").Value);
        var address = Assert.Single(mods.Named("accessCondition")).Attribute("{http://www.w3.org/1999/xlink}href");
        Assert.Equal("http://rightsstatements.org/vocab/InC/1.0/", address.Value);
    }

    private static Entity Read(string content) =>
        Formats.Read($"<mods xmlns='http://www.loc.gov/mods/v3' xmlns:xlink='http://www.w3.org/1999/xlink'>{content}</mods>");
}
