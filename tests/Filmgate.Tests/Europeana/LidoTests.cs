using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>All names here are made up.</summary>
public class LidoTests
{
    private static readonly string Reel = Record("Filmrolle", """
        <objectIdentificationWrap>
          <titleWrap><titleSet>
            <appellationValue l:pref="alternate">Flut</appellationValue>
            <appellationValue l:pref="http://terminology.lido-schema.org/lido00169">Die Flut</appellationValue>
          </titleSet></titleWrap>
          <repositoryWrap><repositorySet>
            <repositoryName><legalBodyName><appellationValue>Hafenmuseum</appellationValue></legalBodyName></repositoryName>
            <workID>F 17</workID>
            <repositoryLocation><namePlaceSet><appellationValue>Regal 4</appellationValue></namePlaceSet></repositoryLocation>
          </repositorySet></repositoryWrap>
          <objectMeasurementsWrap><objectMeasurementsSet><objectMeasurements>
            <measurementsSet><measurementType>Länge</measurementType><measurementUnit>min</measurementUnit>
              <measurementValue>12</measurementValue></measurementsSet>
            <measurementsSet><measurementType>Länge</measurementType><measurementUnit>m</measurementUnit>
              <measurementValue>130</measurementValue></measurementsSet>
          </objectMeasurements></objectMeasurementsSet></objectMeasurementsWrap>
        </objectIdentificationWrap>
        <eventWrap>
          <eventSet><event><eventType><term>Schenkung</term></eventType>
            <eventActor><displayActorInRole>Olga Spender</displayActorInRole></eventActor>
            <eventDate><displayDate>1920</displayDate></eventDate></event></eventSet>
          <eventSet><event><eventType><term>Verlosung</term></eventType>
            <eventActor><displayActorInRole>Otto Gewinner</displayActorInRole></eventActor></event></eventSet>
          <eventSet><event><eventType><conceptID>http://terminology.lido-schema.org/lido00007</conceptID></eventType>
            <eventActor><actorInRole>
              <actor><actorID>https://d-nb.info/gnd/118509519</actorID>
                <nameActorSet><appellationValue>Ek, Ada</appellationValue></nameActorSet></actor>
              <roleActor><term>Spielleiterin</term><term>director</term></roleActor>
            </actorInRole></eventActor>
            <eventDate><displayDate>um die Jahrhundertmitte</displayDate>
              <date><earliestDate>1950</earliestDate><latestDate>1952</latestDate></date></eventDate></event></eventSet>
        </eventWrap>
        """, """
        <recordWrap><recordRights><rightsType><term>CC0</term></rightsType></recordRights>
          <recordInfoSet><recordInfoLink>https://museum.example.org/17</recordInfoLink></recordInfoSet></recordWrap>
        <resourceWrap>
          <resourceSet><resourceRepresentation l:type="image_thumb"><linkResource>https://museum.example.org/17/a</linkResource>
            </resourceRepresentation><rightsResource><rightsType><term>CC BY 4.0</term></rightsType></rightsResource></resourceSet>
          <resourceSet><resourceRepresentation><linkResource l:formatResource="video/mp4">https://museum.example.org/17/v</linkResource>
            </resourceRepresentation><rightsResource><rightsType>
              <s:Concept xmlns:s="http://www.w3.org/2004/02/skos/core#" xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
                         r:about="https://rightsstatements.org/page/InC/1.0/"/></rightsType></rightsResource></resourceSet>
        </resourceWrap>
        """);

    [Fact]
    public void A_reel_is_a_film_with_its_makers_its_own_year_and_one_copy()
    {
        var work = Formats.Read(Reel);

        var said = work.AndDescendants().SelectMany(entity => entity.Statements).ToLookup(statement => statement.Field);
        Assert.Equal((null, "Die Flut", 1950, 1952), (work.Type, work.DisplayTitle(), work.Years()?.From, work.Years()?.To));
        var credit = Assert.Single(work.Every(EntityKind.Credit));
        Assert.Equal(("creator", "director"), (credit.Type, credit.First(Field.Role).Code));
        Assert.Equal(["Ek, Ada", "https://d-nb.info/gnd/118509519"], credit.Children[0].Statements.Select(one => one.Text));
        Assert.Equal(["720", "130"], said[Field.Duration].Concat(said[Field.Length]).Select(measure => measure.Code));
        Assert.Equal(["F 17", "Hafenmuseum", "Regal 4"], work.Every(EntityKind.Item)[0].Statements.Select(one => one.Text));
        Assert.Equal(["page", "thumbnail", "watch"], said[Field.Link].Select(link => link.TypeCode));
        Assert.Equal([Edm.InCopyright], said[Field.Rights].Select(rights => rights.Code));
    }

    [Fact]
    public void Owners_and_shelves_are_kept_and_are_private()
    {
        var document = new RecordDocument(Formats.Read(Reel));

        var whole = System.Text.Encoding.UTF8.GetString(CatalogueXml.Write(document));
        var shown = System.Text.Encoding.UTF8.GetString(CatalogueXml.Write(Privacy.PublicView(document)));
        string[] secrets = ["Olga Spender", "Otto Gewinner", "Regal 4"];
        Assert.All(secrets, secret => Assert.Contains(secret, whole));
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, shown));
    }

    [Theory]
    [InlineData("Schmalfilm", null)]
    [InlineData("motion pictures (visual works)", null)]
    [InlineData("Filmplakat", "image")]
    [InlineData("film poster", "image")]
    [InlineData("Drehbuch", "text")]
    [InlineData("Filmprojektor", "object")]
    [InlineData("Rollfilm", "object")]
    public void Only_a_film_is_taken_for_one(string objectType, string? kind) => Assert.Equal(kind, Formats.Read(Record(objectType)).Type);

    [Fact]
    public async Task It_is_refused_as_a_target()
    {
        await using var gateway = new TestGateway();

        var result = await gateway.RunAsync("convert", gateway.Folder.Write("reel.xml", Reel), "--to", "lido");

        Assert.NotEqual(0, result.Code);
        Assert.Contains("can be read but not written", result.Error, StringComparison.Ordinal);
    }

    private static string Record(string objectType, string described = "", string administered = "") => $"""
        <lido xmlns="http://www.lido-schema.org" xmlns:l="http://www.lido-schema.org"><lidoRecID>museum/17</lidoRecID>
          <descriptiveMetadata xml:lang="de">
            <objectClassificationWrap><objectWorkTypeWrap><objectWorkType><term>{objectType}</term></objectWorkType></objectWorkTypeWrap>
            </objectClassificationWrap>{described}
          </descriptiveMetadata>
          <administrativeMetadata xml:lang="de">{administered}</administrativeMetadata>
        </lido>
        """;
}
