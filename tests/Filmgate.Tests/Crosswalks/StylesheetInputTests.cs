using System.Text;
using System.Xml;
using System.Xml.XPath;
using System.Xml.Xsl;
using CsCheck;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>What a stylesheet is given, and what it is spared.</summary>
public class StylesheetInputTests
{
    private static readonly Gen<string> Name = Gen.OneOf("a", "b", "p:a", "q:b", "long-name.1", "_");

    private static readonly Gen<string> Text = Gen.OneOf(
        "", " ", "\n\t", "\r\n", "\r", "word", " two words ", "é", "映画", "🎞", ">", "&amp;", "&lt;b&gt;",
        "&quot;&apos;", "&#233;", "&#x1F39E;",
        "x&#10;", "&#13;y", "\u0085", "\u00A0").Array[0, 3].Select(parts => string.Concat(parts));

    private static readonly Gen<string> Attributes = Gen.Select(
            Gen.OneOf("a", "b", "p:a", "q:b", "xml:lang", "xmlns", "xmlns:p", "xmlns:q"), Gen.OneOf("=", " = "),
            Gen.OneOf('"', '\''), Text, Gen.OneOf("urn:one", "urn:two"))
        .Select((name, sign, quote, text, space) =>
            (name, Markup: $" {name}{sign}{quote}{(name.StartsWith("xmlns", StringComparison.Ordinal) ? space : text)}{quote}"))
        .Array[0, 3].Select(all => string.Concat(all.DistinctBy(one => one.name).Select(one => one.Markup)));

    private static readonly Gen<string> Element = Gen.Recursive<string>((depth, inner) => Gen.Select(
            Name, Attributes, Gen.OneOf<string>(Text, depth < 3 ? inner : Text).Array[0, 4], Gen.OneOf("", "\n"))
        .Select((name, attributes, content, blank) => content.Length == 0
            ? $"<{name}{attributes}{blank}/>"
            : $"<{name}{attributes}{blank}>{string.Concat(content)}</{name}{blank}>"));

    private static readonly Gen<string> Document =
        Element.Array[1, 3].Select(all => $"<r xmlns:p='urn:p' xmlns:q='urn:q'>{string.Concat(all)}</r>");

    [Fact]
    public void A_record_that_nests_too_deep_is_refused_before_a_stylesheet_recurses_into_it()
    {
        static byte[] Nested(int levels) =>
            Encoding.UTF8.GetBytes(Enumerable.Range(0, levels).Aggregate("x", (inner, _) => $"<a>{inner}</a>"));

        Assert.Equal("x", SourceTree.Of(Nested(200)).Value);
        Assert.Contains("nested more than 200 deep", Assert.Throws<FilmgateException>(() => SourceTree.Of(Nested(210))).Message);
    }

    [Theory]
    [InlineData("<a><b></a>")]
    [InlineData("<a>&nbsp;</a>")]
    [InlineData("<a>&#0;</a>")]
    [InlineData("<a b='1' b='2'/>")]
    [InlineData("<z:a/>")]
    public void A_damaged_record_is_refused_as_not_well_formed(string xml)
    {
        var error = Assert.Throws<FilmgateException>(() => Formats.BuiltIn.Get("pbcore").Read(Encoding.UTF8.GetBytes(xml)));

        Assert.StartsWith("The record is not well-formed XML", error.Message);
    }

    [Theory]
    [InlineData("<xsl:template match='node() | @*'><xsl:copy><xsl:apply-templates select='node() | @*'/></xsl:copy></xsl:template>")]
    [InlineData("<xsl:template match='r'><o><xsl:copy-of select='//*'/></o></xsl:template>")]
    [InlineData("""
        <xsl:template match='r'><o><xsl:for-each select='//node() | //@*'>
          <xsl:number/>,<xsl:number level='any'/>,<xsl:number level='multiple' count='*'/>,<xsl:number level='any' count='a' from='b'/>;
        </xsl:for-each></o></xsl:template>
        """)]
    [InlineData("""
        <xsl:key name='named' match='* | @*' use='local-name()'/>
        <xsl:key name='same' match='node() | @*' use='generate-id()'/>
        <xsl:template match='r'><o><xsl:for-each select='//node() | //@*'>
          <xsl:sort select='.'/>
          <n first='{generate-id() = generate-id(key("named", local-name()))}' alike='{count(key("same", generate-id()))}' is='{.}'/>
        </xsl:for-each></o></xsl:template>
        """)]
    [InlineData("""
        <xsl:template match='r'><o><xsl:for-each select='//*'>
          <n own='{generate-id(namespace::p) = generate-id(namespace::q)}'>
            <copied><xsl:copy-of select='namespace::p'/></copied>
            <xsl:for-each select='namespace::*'><xsl:value-of select='concat(name(), ., name(..), count(following::*))'/></xsl:for-each>
          </n>
        </xsl:for-each></o></xsl:template>
        """)]
    [InlineData("""
        <!-- Where a prefix is declared again, XPathDocument itself gives a node twice. -->
        <xsl:template match='r'><o><xsl:for-each select='. | *[namespace::p = "urn:p" and namespace::q = "urn:q"]'>
          <xsl:for-each select='namespace::* | namespace::p | . | @*'><n name='{name()}'/></xsl:for-each>
        </xsl:for-each></o></xsl:template>
        """)]
    [InlineData("""
        <xsl:template match='r'><o><xsl:for-each select='//text()'>
          <xsl:text disable-output-escaping='yes'>&lt;t&gt;</xsl:text><xsl:value-of select='.'/>
          <xsl:text disable-output-escaping='yes'>&lt;/t&gt;</xsl:text><xsl:comment><xsl:value-of select='.'/></xsl:comment>
        </xsl:for-each></o></xsl:template>
        """)]
    public void A_stylesheet_writes_record_after_record_what_it_would_to_a_new_writer(string templates)
    {
        var text = $"<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>{templates}</xsl:stylesheet>";
        var file = new CrosswalkFile("own/write.xsl", "write.xsl", IsOwn: true, Encoding.UTF8.GetBytes(text));
        var (ours, stock) = (new Stylesheet(file, ownFolder: null, Formats.BuiltIn.Values), new XslCompiledTransform());
        stock.Load(SafeXml.Reader(file.Content));
        var settings = new XmlWriterSettings { ConformanceLevel = ConformanceLevel.Fragment, NewLineHandling = NewLineHandling.Entitize };

        foreach (var xml in Document.Cases(300, "0000000000a3").Select(Encoding.UTF8.GetBytes))
        {
            var expected = new StringBuilder();
            using (var writer = XmlWriter.Create(expected, settings))
            {
                stock.Transform(new XPathDocument(SafeXml.Reader(xml)), writer);
            }

            Assert.Equal(expected.ToString(), Encoding.UTF8.GetString(ours.Write(SourceTree.Of(xml), siteUrl: "")));
        }
    }
}
