using System.Xml.Linq;
using Filmgate.Catalogue;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

public sealed class EbucoreTests
{
    private const string Programme = """
        <alternativeTitle typeDefinition="original"><dc:title>Havnen</dc:title></alternativeTitle>
        <title><dc:title xml:lang="en">The Harbour</dc:title></title>
        <description typeLabel="approved"><dc:description>true</dc:description></description>
        <description typeLabel="synopsis"><dc:description>Ships.</dc:description></description>
        <contributor entityId="https://orcid.org/0000-0002-1825-0097">
          <contactDetails>
            <givenName>Nia</givenName><familyName>Okafor</familyName>
            <details><address><addressLine>4 Secret Street</addressLine></address><telephoneNumber>555-secret</telephoneNumber></details>
          </contactDetails>
          <role typeLink="https://example.org/roles#Director"/>
          <agentFee><value>900</value><currency typeLabel="secret crowns"/></agentFee>
        </contributor>
        <date><created startYear="1974"/><archived startDate="2019-03-04"/></date>
        <format>
          <videoFormat>
            <width>720</width><height>480</height><frameRate factorNumerator="1000" factorDenominator="1001">30</frameRate>
          </videoFormat>
          <duration><editUnitNumber editRate="25">18000</editUnitNumber></duration>
          <fileName>harbour.mxf</fileName><locator>/mnt/secret/harbour.mxf</locator>
        </format>
        <isEpisodeOf runningOrderNumber="3"><dc:relation>Coasts</dc:relation></isEpisodeOf>
        <rights><dc:rights>Free to use</dc:rights><rightsLink>https://creativecommons.org/licenses/by/4.0</rightsLink></rights>
        <publicationHistory>
          <publicationEvent><publicationDate>1975-01-02</publicationDate><publicationChannel>One</publicationChannel></publicationEvent>
        </publicationHistory>
        <part partName="Dawn"><partStartTime><timecode>00:01:00:00</timecode></partStartTime></part>
        """;

    [Theory]
    [InlineData("ebuCore_2011")]
    [InlineData("ebuCore_2014")]
    [InlineData("ebuCore_2016")]
    [InlineData("ebucore")]
    public void Every_version_is_read_and_comes_back_the_same(string version)
    {
        var read = Read(Document(Programme, version));

        Assert.All([read, Read(Write("ebucore", read).ToString())], work =>
        {
            Assert.Equal(("The Harbour", 1974), (work.DisplayTitle(), work.Years()?.From));
            Assert.Equal(["Ships."], work.Texts(Field.Description));
            var credit = Assert.Single(work.Every(EntityKind.Credit));
            Assert.Equal(("director", "Nia Okafor"), (credit.First(Field.Role).Code, credit.Children[0].DisplayTitle()));
            Assert.Equal("ORCID", Assert.Single(Authority.Of(credit.Children[0])).Name);
            Assert.Equal("720", Assert.Single(work.Every(EntityKind.Manifestation)).First(Field.Duration).Code);
            Assert.Equal(["720x480", "29.97"], Assert.Single(work.Every(EntityKind.Track)).Texts(Field.Detail));
            Assert.Equal(["/mnt/secret/harbour.mxf"], Assert.Single(work.Every(EntityKind.Item)).Texts(Field.Storage));
            Assert.Equal("http://creativecommons.org/licenses/by/4.0/", work.First(Field.Rights).Code);
            Assert.Equal("Coasts", Assert.Single(work.Every(EntityKind.Relation)).Target);
            Assert.Equal("1975-01-02", Assert.Single(work.Every(EntityKind.Event)).First(Field.Date).Code);
            Assert.Equal("Dawn", Assert.Single(work.Every(EntityKind.Part)).DisplayTitle());
        });
    }

    [Fact]
    public void Addresses_fees_and_paths_are_private_and_stay_so_through_a_round_trip()
    {
        var read = Read(Document(Programme));
        var written = Write("ebucore", read).ToString();

        Assert.Contains("4 Secret Street", written, StringComparison.Ordinal);
        Assert.All([read, Read(written)], work => Assert.DoesNotContain("secret", InPublic(work), StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void Private_fields_of_other_formats_come_back_private()
    {
        var work = Model("""
            <work><title>T</title><ownership>secret donor</ownership><note type="x" private="true">secret note</note>
              <event type="preservation"><preservationNote>secret mould</preservationNote></event>
              <variant><manifestation><item>
                <storage type="site">secret shelf</storage><enteredBy>secret name</enteredBy>
                <unit><title>Reel 1</title><storage>secret can</storage></unit>
              </item></manifestation></variant>
            </work>
            """);
        var written = Write("ebucore", work).ToString();

        Assert.Equal(7, written.Split("secret").Length);
        Assert.DoesNotContain("secret", InPublic(Read(written)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_broadcasts_of_the_first_version_are_events()
    {
        var work = Read(Document(version: "ebuCore_2011", content: """
            <title><dc:title>T</dc:title></title>
            <publicationHistory>
              <firstPublicationDate>1975-01-02</firstPublicationDate><firstPublicationChannel>One</firstPublicationChannel>
              <repeatDate>1980-05-06</repeatDate><repeatTime>20:00:00</repeatTime><repeatChannel>Two</repeatChannel>
            </publicationHistory>
            """));

        Assert.Equal(1975, work.Years()?.From);
        Assert.Equal(["One", "Two"], work.Every(EntityKind.Event).Select(broadcast => broadcast.First(Field.Detail).Text));
    }

    [Fact]
    public void Elements_in_a_wrapper_of_the_senders_own_are_a_record()
    {
        var work = Read("""
            <answer xmlns:e="urn:ebu:metadata-schema:ebuCore_2012" xmlns:dc="http://purl.org/dc/elements/1.1/">
              <status>OK</status>
              <metadata><e:title><dc:title>T</dc:title></e:title><e:subject note="SHIPS, CRANES"/>
                <e:type><e:genre typeDefinition="news"/></e:type></metadata>
            </answer>
            """);

        Assert.Equal(["T", "SHIPS", "CRANES", "news"], work.Statements.Select(said => said.Text));
    }

    [Theory]
    [InlineData("1974", "startYear=\"1974\"")]
    [InlineData("2 June 1974", "startDate=\"1974-06-02\"")]
    [InlineData("1974-1976", "startYear=\"1974\" endYear=\"1976\"")]
    [InlineData("ca. 1974", null)]
    [InlineData("1970s", null)]
    public void Only_an_exact_date_goes_into_attributes_and_each_is_read_back_once(string typed, string? attributes)
    {
        var written = Write("ebucore", Model($"<work><date type=\"created\">{typed}</date></work>"));

        Assert.Equal(attributes, written.Named("created").Select(AttributesOf).SingleOrDefault());
        Assert.Equal([typed], Read(written.ToString()).Texts(Field.Date));
    }

    private static string AttributesOf(XElement element) => string.Join(' ', element.Attributes());

    private static string Document(string content, string version = "ebucore") => $"""
        <ebuCoreMain xmlns="urn:ebu:metadata-schema:{version}" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <coreMetadata>{content}</coreMetadata>
        </ebuCoreMain>
        """;
}
