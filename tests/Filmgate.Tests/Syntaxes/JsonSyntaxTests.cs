using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>A made-up format of films and their copies stands for all formats in JSON.</summary>
public sealed class JsonSyntaxTests
{
    private const string Manifest = """
        { "namespace": "urn:example:reels", "syntax": "json", "signs": ["\"reelId\""], "ids": ["reelId"], "parents": ["of/id"],
          "collection": "reels" }
        """;

    private const string Reader = """
        <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:r="urn:example:reels"
                        xmlns="urn:filmgate:catalogue:1">
          <xsl:template match="r:record">
            <work>
              <identifier><xsl:value-of select="r:entry[1][r:title]/r:reelId"/></identifier>
              <xsl:for-each select="r:entry/r:title"><title><xsl:value-of select="."/></title></xsl:for-each>
              <xsl:for-each select="r:entry/r:gauge"><manifestation><gauge><xsl:value-of select="."/></gauge></manifestation></xsl:for-each>
            </work>
          </xsl:template>
        </xsl:stylesheet>
        """;

    private const string Writer = """
        <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:example:reels"
                        xmlns:c="urn:filmgate:catalogue:1">
          <xsl:template match="/c:record/*">
            <record>
              <entry>
                <reelId><xsl:value-of select="c:identifier"/></reelId>
                <xsl:for-each select="c:title"><title as="array"><xsl:value-of select="."/></title></xsl:for-each>
                <copies as="number"><xsl:value-of select="count(.//c:gauge)"/></copies>
                <isFilm as="boolean">true</isFilm>
                <remark><text/></remark>
              </entry>
              <xsl:for-each select=".//c:gauge">
                <entry><of><id><xsl:value-of select="/*/*/c:identifier"/></id></of><gauge><xsl:value-of select="."/></gauge></entry>
              </xsl:for-each>
            </record>
          </xsl:template>
        </xsl:stylesheet>
        """;

    private const string Reels = """
        [
          { "of": [{ "id": "film-2" }, { "id": "film-1" }], "gauge": "16mm" },
          { "reelId": "film-1", "title": ["Café {\"noir\"} \\"], "mood": "wry", "year": null },
          { "reelId": "film-2", "title": "Second" },
          { "of": { "id": "film-1" }, "gauge": "35mm" }
        ]
        """;

    [Fact]
    public async Task A_format_in_json_works_in_every_command_and_is_not_offered_over_oai()
    {
        await using var gateway = new TestGateway();
        Install(gateway.Folder);
        var file = gateway.Folder.Write("in/reels.json", Reels);
        gateway.Folder.Write("in/settings.json", """{ "colour": "red" }""");

        var report = gateway.Folder["loss.json"];
        var converted = await gateway.RunAsync("convert", file, "--to", "filmgate", "--report", report);
        Assert.Equal(["16mm", "35mm", "16mm"], XElement.Parse(converted.Output).Values("gauge"));
        var lost = JsonElement.Parse(await File.ReadAllTextAsync(report)).GetProperty("records")[0].GetProperty("lost").EnumerateArray();
        Assert.Equal(3, lost.Single(value => value.GetProperty("value").GetString() == "wry").GetProperty("line").GetInt32());

        Assert.Equal(2, (await gateway.JsonAsync("validate", gateway.Folder["in"])).GetProperty("valid").GetInt32());
        var imported = await gateway.JsonAsync("import", gateway.Folder["in"]);
        Assert.Equal(2, imported.GetProperty("added").GetInt32());
        Assert.Equal(0, imported.GetProperty("rejected").GetInt32());
        Assert.Equal(2, (await gateway.JsonAsync("import", file)).GetProperty("unchanged").GetInt32());
        Assert.Equal(2, (await gateway.JsonAsync("replay")).GetProperty("unchanged").GetInt32());

        var exported = await gateway.RunAsync("export", "--to", "reels");
        Assert.Equal(5, exported.Json.GetArrayLength());
        var expected = JsonElement.Parse("""{ "reelId": "film-1", "title": ["Café {\"noir\"} \\"], "copies": 2, "isFilm": true }""");
        Assert.True(JsonElement.DeepEquals(expected, exported.Json[0]), exported.Output);
        var again = await gateway.JsonAsync("import", gateway.Folder.Write("export.json", exported.Output));
        Assert.Equal(0, again.GetProperty("added").GetInt32());

        await gateway.ServeAsync();
        Assert.DoesNotContain("reels", (await gateway.OaiAsync("verb=ListMetadataFormats")).Values("metadataPrefix"));
        var stored = await gateway.Get<StaffRecords>().AllAsync(null, default).FirstAsync();
        using var download = await gateway.Http.GetAsync($"/works/{stored.Id}/download/reels");
        Assert.Equal("application/json", download.Content.Headers.ContentType.MediaType);
        Assert.Equal(3, JsonElement.Parse(await download.Content.ReadAsStringAsync()).GetArrayLength());
    }

    [Theory]
    [InlineData("utf-8", """{ "reelId": "a", "title": "Café" }""" + "\r\n" + """{ "of": { "id": "a" } }""")]
    [InlineData("utf-16", """[{ "reelId": "a", "title": "Café" }, { "of": { "id": "a" } },]""")]
    [InlineData("latin1", """{ "reels": [{ "of": { "id": "a" } }, { "reelId": "a", "title": "Café" }] }""")]
    [InlineData("utf-8", """[{ "reelId": "a", "title": "Café", "of": { "id": "b" } }, { "reelId": "b", "of": { "id": "a" } }]""")]
    public void Every_layout_and_encoding_gives_the_same_record(string encodingName, string json)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var record = Assert.Single(Split([.. encoding.Preamble, .. encoding.GetBytes(json)]));
        var entries = XElement.Parse(Encoding.UTF8.GetString(record.Xml)).Elements().ToList();
        Assert.Equal(2, entries.Count);
        Assert.Equal(["Café"], entries[0].Values("title"));
        Assert.Equal(record.Xml, record.Crosswalk.AsXml(record.Original));
    }

    [Theory]
    [InlineData("[{ \"reelId\": \"a\" },\n{ \"title\": ", "starts on line 2 is never closed")]
    [InlineData("[{ \"reelId\": \"a\" },\n", "cut off at line 2")]
    [InlineData("[{ \"reelId\": \"a\" },\n{\n\"title\" \"b\" }]", "on line 3")]
    [InlineData("[{ \"reelId\": \"\\ud800\" }]", "on line 1")]
    [InlineData("[{ \"reelId\": \"a\" },\n7]", "line 2 has text outside")]
    [InlineData("{ \"colour\": \"red\" }", "holds no record in a known format")]
    public void An_unsound_file_is_refused_with_the_place(string json, string message) =>
        Assert.Contains(message, Assert.Throws<FilmgateException>(() => Split(Encoding.UTF8.GetBytes(json))).Message);

    private static List<SplitRecord> Split(byte[] json)
    {
        using var folder = new TempFolder();
        Install(folder);
        return [.. CrosswalkSet.Load(folder["data/crosswalks"]).Split(new MemoryStream(json))];
    }

    private static void Install(TempFolder folder)
    {
        folder.Write("data/crosswalks/reels/crosswalk.json", Manifest);
        folder.Write("data/crosswalks/reels/read.xsl", Reader);
        folder.Write("data/crosswalks/reels/write.xsl", Writer);
    }
}
