using System.Text;
using System.Xml;
using System.Xml.XPath;
using System.Xml.Xsl;
using CsCheck;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>The quick parser may give up on anything. What it does accept, XPathDocument must accept too, and see the same.</summary>
public class PlainXmlTests
{
    private static readonly Gen<string> Name = Gen.OneOf("a", "b", "p:a", "q:b", "long-name.1", "_");

    private static readonly Gen<string> Text = Gen.OneOf(
        "", " ", "\n\t", "\r\n", "\r", "word", " two words ", "é", "映画", "🎞", ">", "]]", "&amp;", "&lt;b&gt;",
        "&quot;&apos;", "&#233;", "&#x1F39E;",
        "x&#10;", "&#13;y", "\u0085", "\u00A0").Array[0, 3].Select(parts => string.Concat(parts));

    private static readonly Gen<string> Attributes = Gen.Select(
            Gen.OneOf("a", "b", "p:a", "q:a", "xml:lang", "xmlns", "xmlns:p", "xmlns:q"), Gen.OneOf("=", " = "),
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

    private static readonly string[] Damage =
    [
        "", "<", ">", "&", "\"", "'", "/", "=", " ", ":", ";", "1", "\0", "\u0001", "\uFFFF", "]]>", "&#0;", "&#32;",
        "&#xD800;", "&#X41;", "&#;",
        "&#+65;", "&#xFFFFFFFF;", "&nbsp;", "<!-- c -->", "<![CDATA[x]]>", "<?pi?>", "<z:a/>", "<xml:a/>", "<xmlns:a/>", "<é/>", "<a/>",
        " a='1' a='2'", " xmlns=''", " xmlns:p=''", " xmlns:xml='urn:x'", " xmlns:p='urn:q' p:c='' q:c=''", " xml:space='preserve'",
        " xmlns:z='http://www.w3.org/2000/xmlns/'", " xmlns:z='urn:1' xmlns:z='urn:2'",
    ];

    private static readonly XPathExpression[] Paths = Array.ConvertAll(
        [
            "//a | //@a | //b/text()", "//*/preceding-sibling::node()[1]", "//a/following::*[2]", "//b/preceding::text()", "//@*/..",
            "//text()/ancestor::*[last()]", "//@*/following-sibling::node()", "//*[a and not(b)]/a", "//*[lang('word')]",
            "//*/namespace::p | //*/@b", "(//node())[last()]",
        ],
        XPathExpression.Compile);

    [Fact]
    public void Plain_documents_give_the_tree_that_XPathDocument_gives()
    {
        var parsed = Document.Cases(1500, "0000000000a1").Count(xml => Agrees(Encoding.UTF8.GetBytes(xml)));

        Assert.InRange(parsed, 1200, 1500);
    }

    [Fact]
    public void A_damaged_document_is_never_read_differently()
    {
        var damaged = Gen.Select(Document, Gen.Double.Unit, Gen.Int[0, 2], Gen.OneOf(Damage)).Select((xml, where, cut, damage) =>
        {
            var bytes = Encoding.UTF8.GetBytes(xml);
            var at = (int)(where * (bytes.Length - cut));
            return (byte[])[.. bytes[..at], .. Encoding.UTF8.GetBytes(damage), .. bytes[(at + cut)..]];
        });

        Assert.InRange(damaged.Cases(12_000, "0000000000a2").Count(Agrees), 300, 6000);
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
    public void A_stylesheet_writes_record_after_record_what_it_would_from_XPathDocument_to_a_new_writer(string templates)
    {
        var text = $"<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>{templates}</xsl:stylesheet>";
        var file = new CrosswalkFile("own/write.xsl", "write.xsl", IsOwn: true, Encoding.UTF8.GetBytes(text));
        var (ours, stock) = (new Stylesheet(file, ownFolder: null, Formats.BuiltIn.Values), new XslCompiledTransform());
        stock.Load(SafeXml.Reader(file.Content));
        var settings = new XmlWriterSettings { ConformanceLevel = ConformanceLevel.Fragment, NewLineHandling = NewLineHandling.Entitize };
        var compared = 0;

        foreach (var xml in Document.Cases(300, "0000000000a3").Select(Encoding.UTF8.GetBytes))
        {
            if (PlainXmlParser.Parse(xml, maxDepth: 200) is { } quick)
            {
                var expected = new StringBuilder();
                using (var writer = XmlWriter.Create(expected, settings))
                {
                    stock.Transform(new XPathDocument(SafeXml.Reader(xml)), writer);
                }

                Assert.Equal(expected.ToString(), Encoding.UTF8.GetString(ours.Write(quick, siteUrl: "")));
                compared++;
            }
        }

        Assert.InRange(compared, 200, 300);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(100, false)]
    public void A_record_with_very_many_namespaces_in_scope_is_left_to_XPathDocument(int levels, bool isTaken)
    {
        string Declarations(int level) => string.Concat(Enumerable.Range(0, 30).Select(number => $" xmlns:p{level}-{number}='urn:x'"));
        var xml = Enumerable.Range(0, levels).Aggregate("", (inner, level) => $"<a{Declarations(level)}>{inner}</a>");

        Assert.Equal(isTaken, PlainXmlParser.Parse(Encoding.UTF8.GetBytes(xml), maxDepth: 200) is not null);
    }

    [FactNeeding(Need.Shared)]
    public void Most_real_records_are_plain_and_read_alike()
    {
        var records = ((string[])["pbcore", "efg", "en15907"]).SelectMany(RealRecordTests.Files).SelectMany(Formats.SplitFile).ToList();

        Assert.InRange(records.Count(record => Agrees(record.Xml)), records.Count / 2, records.Count);
    }

    [Fact]
    public void Names_stay_comparable_while_the_name_table_is_begun_again() => Assert.All(
        Enumerable.Range(0, 6000), number => Assert.True(Agrees(Encoding.UTF8.GetBytes($"<a xmlns='urn:{number}'><b n{number}=''/></a>"))));

    /// <returns>Whether the quick parser took it.</returns>
    private static bool Agrees(byte[] xml)
    {
        if (PlainXmlParser.Parse(xml, maxDepth: 200) is not { } quick)
        {
            return false;
        }

        using var reader = SafeXml.Reader(xml);
        var shown = Encoding.UTF8.GetString(xml);
        Assert.Equal(shown + Describe(new XPathDocument(reader).CreateNavigator()), shown + Describe(quick));
        return true;
    }

    private static string Describe(XPathNavigator root)
    {
        static string Node(XPathNavigator node)
        {
            Assert.All([node.LocalName, node.NamespaceURI, node.Prefix], name => Assert.True(IsAtom(name, node), name));
            return $"{node.NodeType} {node.Prefix} {node.LocalName} {node.Name} {node.NamespaceURI} {node.IsEmptyElement} [{node.Value}]";
        }

        static IEnumerable<string> Scope(XPathNavigator element, XmlNamespaceScope scope) =>
            element.GetNamespacesInScope(scope).Select(pair => $"{pair}").Order(StringComparer.Ordinal);

        List<XPathNavigator> All(XPathExpression path) => [.. root.Select(path).Cast<XPathNavigator>().Select(node => node.Clone())];

        return string.Join('\n', All(XPathExpression.Compile("//node() | //@*")).Select(Node)
            .Concat(All(XPathExpression.Compile("//*")).SelectMany(element => Scope(element, XmlNamespaceScope.All)))
            .Concat(Paths.Select(path => string.Join('|', All(path).Select(node => $"{node.NodeType} {node.Name} {node.Value}"))))
            .Append(root.OuterXml));
    }

    private static bool IsAtom(string name, XPathNavigator node) => name.Length == 0 || ReferenceEquals(name, node.NameTable.Get(name));
}
