using Filmgate.Catalogue;
using static Filmgate.Tests.Formats;

namespace Filmgate.Tests;

public sealed class PbcoreTests
{
    [Theory]
    [InlineData("")]
    [InlineData("xmlns=\"http://www.pbcore.org/PBCore/PBCoreNamespace\"")]
    [InlineData($"xmlns=\"{PbcoreNs}\"")]
    public void Any_namespace_and_any_order_are_read_and_empty_elements_dropped(string declaration)
    {
        var work = Read($"""
            <pbcoreDescriptionDocument {declaration}>
              <pbcoreCreator>John Smith</pbcoreCreator><pbcoreTitle titleType="Series"/><pbcoreTitle> Black Tower </pbcoreTitle>
              <pbcoreAssetDate>1987</pbcoreAssetDate><pbcoreMood>wry</pbcoreMood>
            </pbcoreDescriptionDocument>
            """);
        Assert.Equal(["Black Tower"], work.Texts(Field.Title));
        Assert.Equal(["John Smith"], work.Texts(Field.Name));
        Assert.Equal(("pbcoreMood", "wry"), (work.First(Field.Detail).Type, work.First(Field.Detail).Text));
        Assert.Equal(["pbcoreAssetDate", "pbcoreIdentifier", "pbcoreTitle", "pbcoreDescription", "pbcoreCreator", "pbcoreAnnotation"],
            Write("pbcore", work).Elements().Select(element => element.Name.LocalName));
    }

    [Fact]
    public void Version_1_is_read()
    {
        var work = Read($"""
            <PBCoreDescriptionDocument xmlns="{PbcoreNs}">
              <pbcoreIdentifier><identifier>T-1</identifier><identifierSource>Sample Archive</identifierSource></pbcoreIdentifier>
              <pbcoreTitle><title>Black Tower</title><titleType>Program</titleType></pbcoreTitle>
              <pbcoreInstantiation><dateCreated>1987</dateCreated><formatPhysical>Film: 16mm</formatPhysical>
                <formatLocation>Shelf 4</formatLocation></pbcoreInstantiation>
            </PBCoreDescriptionDocument>
            """);
        Assert.Equal(("T-1", "Sample Archive"), (work.First(Field.Identifier).Text, work.First(Field.Identifier).Scheme));
        Assert.Equal(("Black Tower", "Program", 1987), (work.DisplayTitle(), work.First(Field.Title).Type, work.Years()?.From));
        Assert.Equal(["Shelf 4"], Assert.Single(work.Every(EntityKind.Item)).Texts(Field.Storage));
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData("<instantiationLocation>N/A</instantiationLocation>", 0)]
    [InlineData("<instantiationLocation>Shelf 4</instantiationLocation>", 1)]
    public void There_is_an_item_only_where_there_is_a_holding(string location, int items)
    {
        var work = Read(Pbcore($"<pbcoreInstantiation><instantiationPhysical>VHS</instantiationPhysical>{location}</pbcoreInstantiation>"));
        Assert.Equal(
            (1, 1, items),
            (work.Every(EntityKind.Variant).Count, work.Every(EntityKind.Manifestation).Count, work.Every(EntityKind.Item).Count));
    }

    [Fact]
    public void A_season_or_episode_number_heads_a_record_only_if_it_has_no_other_title()
    {
        const string Season = "<pbcoreTitle titleType=\"Season\">14</pbcoreTitle>";
        Assert.Equal("Evening News", Read(Pbcore($"{Season}<pbcoreTitle titleType=\"Series\">Evening News</pbcoreTitle>")).DisplayTitle());
        Assert.Equal("14", Read(Pbcore(Season)).DisplayTitle());
    }

    [Fact]
    public void The_instantiations_of_a_METS_package_are_one_work()
    {
        static string Wrap(string xml) => $"<dmdSec><mdWrap><xmlData>{xml}</xmlData></mdWrap></dmdSec>";
        static string Copy(string name) => Wrap($"<pbcoreInstantiationDocument xmlns=\"{PbcoreNs}\">"
            + $"<instantiationIdentifier>{name}</instantiationIdentifier></pbcoreInstantiationDocument>");
        var description = Wrap(Pbcore("<pbcoreTitle>Black Tower</pbcoreTitle>"));
        var work = Read($"<mets xmlns=\"http://www.loc.gov/METS/\">{Copy("a")}{description}{Copy("b")}</mets>");
        Assert.Equal("Black Tower", work.DisplayTitle());
        Assert.Equal(["a", "b"], work.Every(EntityKind.Manifestation).SelectMany(copy => copy.Texts(Field.Identifier)));
    }

    [Fact]
    public void What_the_schema_forbids_is_normalised_or_becomes_an_annotation()
    {
        var written = Write("pbcore", Read(Pbcore("""
            <pbcoreTitle mood="wry">Black Tower</pbcoreTitle>
            <pbcoreCoverage><coverage>London</coverage><coverageType>spatial</coverageType></pbcoreCoverage>
            <pbcoreInstantiation>
              <instantiationLanguage>English</instantiationLanguage><instantiationLanguage>Elvish</instantiationLanguage>
              <instantiationLanguage>fre;ger</instantiationLanguage>
              <instantiationDuration>24 minutes</instantiationDuration><instantiationDuration>23 minutes</instantiationDuration>
            </pbcoreInstantiation>
            """)));
        Assert.Equal("mood: wry", written.Named("pbcoreTitle")[0].Attribute("annotation")?.Value);
        Assert.Equal(["Spatial"], written.Values("coverageType"));
        Assert.Equal(["eng", "fre;ger"], written.Values("instantiationLanguage"));
        Assert.Equal(["24 minutes"], written.Values("instantiationDuration"));
        Assert.Equal(["Elvish", "23 minutes"], written.Values("instantiationAnnotation"));
    }

    [Fact]
    public void Placeholders_do_not_come_back_as_facts()
    {
        var tape = Model("<work><variant><manifestation><carrier>VHS</carrier></manifestation></variant></work>");
        var again = Read(Write("pbcore", tape).ToString());
        Assert.Equal(["VHS"], again.AndDescendants().SelectMany(entity => entity.Statements).Select(said => said.Text));
    }

    [Fact]
    public void Embedded_XML_keeps_its_elements_and_namespace()
    {
        const string Foreign = "<x:a xmlns:x=\"urn:x\" n=\"1\"><x:b>&lt;c</x:b></x:a>";
        var written = Write("pbcore", Read(Pbcore($"<pbcoreExtension><extensionEmbedded>{Foreign}</extensionEmbedded></pbcoreExtension>")));
        var embedded = Assert.Single(written.Named("extensionEmbedded")[0].Elements());
        Assert.Equal(
            ("{urn:x}a", "1", "<c"), (embedded.Name.ToString(), embedded.Attribute("n")?.Value, embedded.Element("{urn:x}b")?.Value));
    }

    [Theory]
    [InlineData("pbcore")]
    [InlineData("efg")]
    [InlineData("en15907")]
    public void Private_fields_are_private_again_after_a_round_trip(string prefix)
    {
        var written = Write(prefix, Model("""
            <work><title>Tape</title><enteredBy>secret clerk</enteredBy><note private="true">secret note</note><variant><manifestation>
              <item><holder>Sample Archive</holder><storage>secret shelf</storage>
                <event type="preservation"><date>2017</date><preservationNote>secret mould</preservationNote></event></item>
              <item><storage>secret Film Archive</storage></item>
            </manifestation></variant></work>
            """)).ToString();
        var again = new RecordDocument(Read(written));
        Assert.Equal(5, again.Root.AndDescendants().SelectMany(entity => entity.Statements).Count(said => said.Text.Contains("secret")));
        Assert.DoesNotContain("secret", Write("filmgate", Privacy.PublicView(again).Root).ToString());
    }
}
