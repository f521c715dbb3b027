using System.Xml.Linq;
using Filmgate.Catalogue;
using static Filmgate.Tests.Edm;

namespace Filmgate.Tests;

public class EdmWritingTests
{
    private const string Title = "<title>Tide</title>";
    private const string Rights = "<rights>In Copyright</rights>";
    private const string Video = "<link type='watch'>https://films.example.org/tide</link>";
    private const string Holder = "<holder>Harbour Archive</holder>";

    private static readonly Entity Rich = Formats.Model($"""
        <work key="tide 1">
          <title lang="no such tag">Tide</title><title type="series">Harbour News</title><date type="created">1951</date>{Rights}
          <subject ref="http://example.org/boats" lang="en">Boats</subject><subject ref="http://example.org/boats" lang="de">Boote</subject>
          <coverage type="spatial" lat="52.1" long="5.2">Havendorp</coverage><country>Sverige</country>
          <link type="page">https://films.example.org/1</link><link type="still">https://films.example.org/1/a</link>
          <link type="still">https://films.example.org/1/b</link><link>https://films.example.org/1.mp4</link>
          <link type="trailer">https://films.example.org/1/trailer</link><link type="watch">shelf 5</link>
          <credit><role>Director</role><agent><name>Ek, Ada</name><identifier scheme="GND">118509519</identifier></agent></credit>
          <relation type="isSimilarTo" target="https://films.example.org/2"/><relation type="incorporates" target="urn:x:3"/>
          <relation type="part of" target="news" targetTitle="The News"/>
          <variant><manifestation><duration unit="min">12</duration>
            <item>{Holder}<storage>Vault 1</storage>{Video}<rights>CC BY 4.0</rights></item>
          </manifestation></variant>
        </work>
        """);

    [Theory]
    [InlineData($"<work>{Title}{Rights}{Video}{Holder}</work>", "")]
    [InlineData($"<work id='7'><description>Boats</description>{Rights}{Holder}</work>", "")]
    [InlineData($"<work>{Rights}{Video}{Holder}</work>", "title")]
    [InlineData($"<work>{Title}{Rights}{Holder}<link type='still'>https://films.example.org/1.jpg</link></work>", "link")]
    [InlineData($"<work>{Title}<rights>No Known Copyright</rights>{Video}{Holder}</work>", "rights")]
    [InlineData($"<work>{Title}<rights>CC BY 4.0</rights><rights>Copyright Undetermined</rights>{Video}{Holder}</work>", "rights")]
    [InlineData($"<work>{Title}<rights>All rights reserved</rights>{Video}</work>", "rights archive")]
    [InlineData($"<work type='text'>{Title}{Rights}{Video}{Holder}</work>", "language")]
    [InlineData($"<work type='dataset'>{Title}{Rights}{Video}{Holder}</work>", "kind")]
    public void A_record_is_offered_only_with_what_Europeana_needs(string work, string lacks)
    {
        var xml = CatalogueXml.Write(new RecordDocument(Formats.Model(work)));

        Assert.Equal(lacks, string.Join(' ', Formats.BuiltIn.Get("edm").Lacks(xml, Formats.Site).Select(need => need.Name)));
    }

    [Fact]
    public void Each_value_is_where_Europeana_looks_for_it()
    {
        var written = Formats.Write("edm", Rich);

        Assert.Equal(["Harbour Archive"], written.Values("dataProvider"));
        Assert.Equal([Attribution, InCopyright], written.Resources("rights"));
        Assert.Equal(["https://films.example.org/1"], written.Resources("isShownAt"));
        Assert.Equal(["https://films.example.org/1.mp4"], written.Resources("isShownBy"));
        Assert.Equal(["https://films.example.org/1/a"], written.Resources("object"));
        Assert.EndsWith("118509519", Assert.Single(written.Resources("creator")), StringComparison.Ordinal);
        Assert.Equal(["Ek, Ada", "Boats", "Boote", "Havendorp"], written.Values("prefLabel").OrderBy(label => label != "Ek, Ada"));
        Assert.Equal(["Harbour News", "The News"], written.Values("isPartOf"));
        Assert.Equal(["12 min"], written.Values("extent"));
        Assert.DoesNotContain("Vault", written.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Links_keep_their_kind_through_a_round_trip()
    {
        var again = Formats.Read(Formats.Write("edm", Rich).ToString());

        var links = again.AndDescendants().SelectMany(entity => entity.All(Field.Link));
        Assert.Equal(
            ["extract trailer", "page 1", "thumbnail a", "thumbnail b", "watch 1.mp4", "watch tide"],
            links.Select(link => $"{link.TypeCode} {link.Text.Split('/')[^1]}").Order(StringComparer.Ordinal));
    }

    [FactNeeding(Need.ReferenceData)]
    public void The_output_passes_the_schema_and_the_schematron_which_a_misspelt_statement_fails()
    {
        var written = Formats.Write("edm", Rich);
        var misspelt = XElement.Parse(written.ToString().Replace("http://rightsstatements", "https://rightsstatements"));

        Assert.Empty(OutputSchemas.Problems(written));
        Assert.Contains("Invalid Rights", Assert.Single(OutputSchemas.Problems(misspelt)), StringComparison.Ordinal);
    }
}
