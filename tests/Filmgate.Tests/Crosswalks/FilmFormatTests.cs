using System.Xml.Linq;
using Filmgate.Catalogue;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

/// <summary>Dublin Core, the two EN standards and EFG.</summary>
public sealed class FilmFormatTests
{
    private const string Versions = """
        <work><title>Fanny och Alexander</title><credit><role>Director</role><agent><name>Ingmar Bergman</name></agent></credit>
          <variant><date>1984</date><manifestation><carrier>DVD</carrier><duration>312 min</duration></manifestation></variant>
          <variant><date>1982</date><title>Fanny and Alexander</title>
            <manifestation><gauge>35 mm</gauge><duration>188 min</duration>
                <language>Swedish</language><language type="subtitles">English</language>
              <credit><role>Distributor</role><agent><name>Sandrews AB</name></agent></credit>
            </manifestation>
          </variant>
        </work>
        """;

    [Fact]
    public void Qualified_Dublin_Core_is_read_into_levels_with_no_item()
    {
        var work = Read("""
            <qualifieddc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/">
              <dc:title>Black Tower</dc:title><t:alternative>The Black Tower</t:alternative>
              <t:created>1987</t:created><t:spatial>London</t:spatial>
              <t:extent>24 minutes</t:extent><dc:format>16mm</dc:format><dc:format>Colour</dc:format>
              <dc:format>1024 bytes</dc:format><t:isPartOf>Shorts</t:isPartOf>
              <dc:contributor.editor>Example Editor</dc:contributor.editor>
            </qualifieddc>
            """);
        Assert.Equal([null, "alternative"], work.All(Field.Title).Select(title => title.TypeCode));
        Assert.Equal(
            ("created", "spatial", "Shorts"),
            (work.First(Field.Date).TypeCode, work.First(Field.Coverage).TypeCode, work.Every(EntityKind.Relation)[0].Target));
        Assert.Equal(["1024 bytes"], work.Texts(Field.Detail));
        Assert.Equal(["editor"], work.Texts(Field.Role));
        Assert.Equal(
            [Field.Duration, Field.Carrier, Field.Colour],
            Assert.Single(work.Every(EntityKind.Manifestation)).Statements.Select(said => said.Field));
        Assert.Empty(work.Every(EntityKind.Item));
    }

    [Fact]
    public void Dublin_Core_gathers_across_levels()
    {
        var dc = Write("oai_dc", Model(Versions.Replace("<work>", "<work id=\"7\">")));
        Assert.Equal(["Fanny och Alexander", "Fanny and Alexander"], dc.Values("title"));
        Assert.Equal(
            ["Ingmar Bergman", "Sandrews AB", $"{Site}/works/7"],
            [.. dc.Values("creator"), .. dc.Values("publisher"), .. dc.Values("identifier")]);
    }

    [Fact]
    public void EN_15744_describes_the_earliest_manifestation_unless_one_is_marked_original()
    {
        var film = Write("en15744", Model(Versions));
        string[] names = ["OriginalFormat", "OriginalDuration", "OriginalLanguage", "YearOfReference"];
        Assert.Equal(["35 mm", "188 min", "Swedish", "1982"], names.SelectMany(film.Values));
        var marked = Write("en15744", Model(Versions.Replace("<manifestation><carrier>", "<manifestation type=\"original\"><carrier>")));
        Assert.Equal(["312 min"], marked.Values("OriginalDuration"));
        Assert.Equal(["35 mm"], Read(film.ToString()).Texts(Field.Gauge));
    }

    [Fact]
    public void EN_15907_values_with_an_inner_structure_keep_their_pieces_apart()
    {
        var work = Read("""
            <CinematographicWork><IdentifyingTitle>Example Film</IdentifyingTitle>
              <Manifestation>
                <Format><SoundSystem><HasSound>true</HasSound><SystemName>Dolby</SystemName></SoundSystem></Format>
                <PublicationEvent><PublicationDate>1981-05-11</PublicationDate></PublicationEvent>
                <Item><HoldingInstitution><Name>Example Archive</Name><City>Lund</City></HoldingInstitution></Item>
              </Manifestation>
              <Award><AwardName>Example Prize</AwardName></Award>
            </CinematographicWork>
            """);
        Assert.Equal(
            ["Dolby", "true", "Example Archive, Lund"],
            [.. work.Texts(Field.Sound), .. work.Texts(Field.Detail), .. work.Texts(Field.Holder)]);
        Assert.Equal(1981, work.Years()?.From);
        Assert.Equal("Example Prize", work.Every(EntityKind.Event).Single(held => held.Type == "award").DisplayTitle());
    }

    [Fact]
    public void A_flat_record_has_three_levels_in_EN_15907()
    {
        var written = Write("en15907", Model("<work><title>Black Tower</title></work>"));
        Assert.Equal((1, 1, 0), (written.Named("Variant").Count, written.Named("Manifestation").Count, written.Named("Item").Count));
        Assert.Empty(OutputSchemas.Problems(written));
    }

    [Theory]
    [InlineData("")]
    [InlineData("xmlns=\"http://project-forward.eu/schemas/EN15907-forward\"")]
    public void FORWARD_records_are_read_with_or_without_a_namespace(string declaration)
    {
        var work = Read($"""
            <ExchangeSet {declaration}><CinematographicWork>
              <Identifier scheme="Sample">1</Identifier><Title><TitleText>Example</TitleText></Title><YearOfReference>2011</YearOfReference>
              <HasAgent><Activity>D02</Activity><AgentName>Example Director</AgentName></HasAgent>
              <HasAgent><Activity>A99</Activity><AgentName>238</AgentName>
                <AgentIdentifier><IDTypeName>people</IDTypeName><IDValue>238</IDValue></AgentIdentifier></HasAgent>
              <ProductionEvent><ProductionEventType elokuva-alkupkesto="93 min">MISC</ProductionEventType></ProductionEvent>
              <ProductionEvent><ProductionEventType>FSC</ProductionEventType><DateText>2014</DateText></ProductionEvent>
              <Manifestation><Identifier scheme="Sample">1</Identifier></Manifestation>
            </CinematographicWork></ExchangeSet>
            """);
        var credit = Assert.Single(work.Every(EntityKind.Credit));
        Assert.Equal(("creator", "Director"), (credit.Type, credit.First(Field.Role).Display));
        Assert.Equal("people:238", Assert.Single(work.Every(EntityKind.Relation)).Target);
        Assert.Equal(["annotation", "exhibition"], work.Every(EntityKind.Event).Select(happening => happening.Type));
        Assert.Equal(["93 min"], Assert.Single(work.Every(EntityKind.Manifestation)).Texts(Field.Duration));
    }

    [Fact]
    public void EN_15907_carries_the_whole_model()
    {
        static IEnumerable<string> Facts(Entity root) => root.AndDescendants()
            .SelectMany(entity => entity.Statements
                .Select(said => $"{entity.Kind} {said.Field} {said.Type} {said.Text} {said.Language} {said.Code}")
                .Append($"{entity.Kind} {entity.Key} {entity.Type} {entity.Target}"))
            .Where(fact => !fact.StartsWith("Variant", StringComparison.Ordinal) || fact.Trim() != "Variant")
            .Where(fact => fact.Trim() is not ("Manifestation" or "Manifestation  unknown")).Order();

        var roots = Directory.GetFiles(Surroundings.Sample("catalogue"), "*.xml").SelectMany(SplitFile)
            .SelectMany(record => record.Crosswalk.Read(record.Xml))
            .Select(document => document.Root).Where(root => root.Every(EntityKind.Manifestation).Count > 0).ToList();
        Assert.NotEmpty(roots);
        Assert.All(roots, root => Assert.Equal(Facts(root), Facts(Read(Write("en15907", root).ToString()))));
    }

    [Theory]
    [InlineData("<name>Example</name><name>Person</name>", "Example Person")]
    [InlineData("<name part=\"family name\">Person</name><name part=\"forename\">An Example</name>", "An Example Person")]
    [InlineData("<name>Example Person</name><name>Stage Name</name>", "Example Person")]
    public void An_EFG_person_is_named_in_full(string names, string shown) =>
        Assert.Equal(shown, Read(Efg($"<person><identifier scheme=\"x\">p1</identifier>{names}</person>")).DisplayTitle());

    [Theory]
    [InlineData("""
        <award><identifier scheme="x">a1</identifier><date>1984</date><name>Example Prize</name><sponsor>Example Fund</sponsor></award>
        """)]
    [InlineData("""
        <decisionEvent><identifier scheme="x">d1</identifier><type>Rating</type><agency>Example Board</agency><verdict>15</verdict>
        </decisionEvent>
        """)]
    [InlineData("""
        <nonavcreation><identifier scheme="x">n1</identifier><title lang="en"><text>Example poster</text></title>
        <dateCreated>1982</dateCreated>
        <nonAVManifestation><identifier scheme="x">m1</identifier><type>image</type><specificType>poster</specificType>
        <physicalFormat size="A1">paper</physicalFormat></nonAVManifestation></nonavcreation>
        """)]
    public void EFG_events_and_documents_come_back_as_they_went_in(string content)
    {
        static IEnumerable<string> Leaves(XElement root) => root.Descendants().Where(element => !element.HasElements)
            .Select(leaf => $"{leaf.Parent.Name.LocalName}/{leaf.Name.LocalName} {leaf.Value}");

        Assert.Empty(Leaves(XElement.Parse(Efg(content))).Except(Leaves(Write("efg", Read(Efg(content))))));
    }
}
