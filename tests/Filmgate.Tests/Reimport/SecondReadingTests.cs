using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class SecondReadingTests
{
    [Theory]
    [InlineData("marc21", "export.mrc")]
    [InlineData("avefi", "export.json")]
    public async Task An_export_that_cannot_carry_a_mark_is_known_again(string prefix, string name)
    {
        await using var gateway = new TestGateway();
        string[] works =
        [
            "<identifier>F-0001</identifier><title>Tide</title><date>1960</date><carrier>16mm film</carrier><storage>Vault</storage>",
            "<title>Ebb</title>",
            "<identifier private='true'>Shelf 4</identifier><title>Flood</title>",
        ];
        var records = works.Select(work => $"<record xmlns='{CatalogueXml.Namespace}'><work>{work}</work></record>");
        await gateway.JsonAsync("import", gateway.Folder.Write("own.xml", $"<records>{string.Concat(records)}</records>"));
        await gateway.RunAsync("export", "--to", prefix, "--out", gateway.Folder[name]);

        Assert.Equal(3, (await gateway.JsonAsync("import", gateway.Folder[name])).GetProperty("unchanged").GetInt32());
    }

    [Fact]
    public async Task A_replay_goes_on_when_it_retitles_a_work_that_a_later_batch_points_at()
    {
        await using var gateway = new TestGateway();
        var films = Enumerable.Range(1, 501).Select(number => $"<film id='film-{number}' of='{(number == 501 ? "film-1" : "")}'/>");
        gateway.Folder.Write("data/crosswalks/films/crosswalk.json", """{ "namespace": "urn:example:films", "records": ["film"] }""");
        gateway.Folder.Write("data/crosswalks/films/read.xsl", Reader("Old"));
        var file = gateway.Folder.Write("films.xml", $"<films xmlns='urn:example:films'>{string.Concat(films)}</films>");
        await gateway.JsonAsync("import", file);
        gateway.Folder.Write("data/crosswalks/films/read.xsl", Reader("New"));

        var replayed = await gateway.JsonAsync("replay");

        Assert.Equal("complete", replayed.GetProperty("status").GetString());
        Assert.Equal(501, replayed.GetProperty("updated").GetInt32());
        var exported = XElement.Parse((await gateway.RunAsync("export", "--to", "oai_dc")).Output);
        Assert.Contains("New film-1", exported.Values("relation"));
    }

    private static string Reader(string word) => $$"""
        <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="{{CatalogueXml.Namespace}}">
          <xsl:template match="/*">
            <work key="{@id}">
              <title>{{word}} <xsl:value-of select="@id"/></title>
              <xsl:if test="string(@of)"><relation type="part of" target="{@of}"/></xsl:if>
            </work>
          </xsl:template>
        </xsl:stylesheet>
        """;
}
