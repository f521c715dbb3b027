using System.Text;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>What archives commonly put in stylesheets of their own, and the built-in ones never use.</summary>
public sealed class StylesheetTests
{
    [Theory]
    [InlineData("<xsl:strip-space elements='*'/>")]
    [InlineData("<xsl:strip-space elements='*'/><xsl:preserve-space elements='c:title'/>")]
    public void Rules_for_white_space_do_not_fail_a_record(string rules) =>
        Assert.Equal("Black Tower", Write(Writer(rules, "<xsl:value-of select='.'/>"), "Black Tower").Value);

    [Theory]
    [InlineData("Salt &amp; Sea")]
    [InlineData("&lt;i&gt;Salt")]
    [InlineData("&lt;/film&gt;&lt;film&gt;")]
    public void Unescaped_text_fails_its_record_if_it_breaks_the_markup_and_the_next_is_written(string title)
    {
        var writer = Writer("", "<xsl:value-of select='.' disable-output-escaping='yes'/>");

        Assert.Contains("not well-formed", Assert.Throws<FilmgateException>(() => Write(writer, title)).Message);
        Assert.Equal(["Salt"], Write(writer, "&lt;i&gt;Salt&lt;/i&gt;").Values("i"));
    }

    private static Crosswalk Writer(string declarations, string content)
    {
        using var folder = new TempFolder();
        folder.Write("own/crosswalk.json", """{ "namespace": "urn:own" }""");
        folder.Write("own/write.xsl", $"""
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:c="{CatalogueXml.Namespace}">
              {declarations}
              <xsl:template match="/"><film xmlns="urn:own">{content}</film></xsl:template>
            </xsl:stylesheet>
            """);
        return CrosswalkSet.Load(folder.Path).Get("own");
    }

    private static XElement Write(Crosswalk writer, string title) =>
        XElement.Parse(Encoding.UTF8.GetString(writer.Write(Documents.Xml($"<work><title>{title}</title></work>"), Formats.Site)));
}
