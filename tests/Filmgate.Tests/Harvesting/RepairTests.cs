using System.Text;
using System.Xml.Linq;
using CsCheck;
using Filmgate.Harvester;

namespace Filmgate.Tests.Harvesting;

public sealed class RepairTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    private static readonly Gen<string> Text = AnyOf(
        "a", " ", "é", "映画", "🎬", "&", "<", ">", "\"", "'", "]]>", "]", "&amp;", "&eacute;", "&#1;", "\n", "\t", "--", "?>", "<br>",
        "\u0085", "\uFFFD")
        .Array[0, 6].Select(string.Concat);

    private static readonly Gen<XElement> Element = Gen.Recursive<XElement>((depth, child) => Gen.Select(
        AnyOf("title", "record", "header", "br", "é"),
        Text,
        Gen.OneOf<XNode>(
            Text.Select(text => new XText(text)),
            Text.Select(text => new XCData(text)),
            Text.Select(text => new XComment(text)),
            Text.Select(text => new XProcessingInstruction("note", text)),
            depth < 3 ? child : Text.Select(text => new XText(text))).Array[0, 4],
        (name, value, nodes) => new XElement(XName.Get(name, "urn:example"), new XAttribute("a", value), nodes)));

    private static readonly Gen<byte[]> Rubble = Gen.OneOf(
        Gen.Byte.Array[1, 3],
        AnyOf(
            "<", ">", "&", ";", "&#", "&#x", "&#xD83C;", "&#xDFAC;", "&#99999999999;", "&nbsp;", "<!--", "-->", "<![CDATA[", "]]>", "<?",
            "<?xml ", "?>", "<a", " b=", "\"", "'", "/>", "</a>", " xmlns:x=", "<OAI-PMH>", "</OAI-PMH>", "<ListRecords>", "</ListRecords>",
            "<record>", "</record>", "<header>", "</header>", "<identifier>", "</identifier>", "<metadata>", "</metadata>", "<about>",
            "<resumptionToken", "<dc:title>")
            .Select(Encoding.UTF8.GetBytes))
        .Array[0, 40].Select(parts => parts.SelectMany(part => part).ToArray());

    [Theory]
    [InlineData("caf&eacute;", "café", Repairs.HtmlEntities)]
    [InlineData("a&nbsp;b &mdash; &LT;c&GT;", "a\u00A0b — <c>", Repairs.HtmlEntities)]
    [InlineData("&Lstrok;&oacute;d&zacute; Dvo&rcaron;&aacute;k", "Łódź Dvořák", Repairs.HtmlEntities)]
    [InlineData("Tom & Jerry, R&D, ?a=1&copy=2", "Tom & Jerry, R&D, ?a=1&copy=2", Repairs.BareAmpersands)]
    [InlineData("&unknown; &#; &#xZ;", "&unknown; &#; &#xZ;", Repairs.BareAmpersands)]
    [InlineData("one\vtwo\u0001\0\uFFFE", "one two", Repairs.ControlCharacters)]
    [InlineData("one&#11;two&#x1;&#0;&#xFFFF;&#xD800;&#x110000;", "one two", Repairs.ControlCharacters)]
    [InlineData("<![CDATA[a\u0002 & &#1;]]>", "a & &#1;", Repairs.ControlCharacters)]
    [InlineData("&#55356;&#57260; &#xD83C;&#xDFAC;", "🎬 🎬", Repairs.SurrogatePairs)]
    [InlineData("1 < 2 <3 <ann@example.org> ]]>", "1 < 2 <3 <ann@example.org> ]]>", Repairs.StrayMarkup)]
    [InlineData("one<br>two", "one\ntwo", Repairs.StrayMarkup)]
    public void Text_is_mended_not_dropped(string received, string meant, Repairs expected)
    {
        var repairs = Repairs.None;
        var mended = XmlRepair.Mend(Encoding.UTF8.GetBytes($"<t>{received}</t>"), ref repairs);

        Assert.Equal((meant, expected), (Parse(mended).Value, repairs));
    }

    [Theory]
    [InlineData(new byte[] { 0x93, 0x63, 0xE9, 0x94, 0xC3, 0xA9 }, "“cé”é")]
    [InlineData(new byte[] { 0x61, 0x81, 0x62 }, "a\uFFFDb")]
    [InlineData(new byte[] { 0xED, 0xA0, 0xBC, 0xED, 0xBE, 0xAC }, "🎬")]
    public void Invalid_bytes_are_read_as_what_they_most_likely_were(byte[] received, string meant)
    {
        var repairs = Repairs.None;

        Assert.Equal(meant, Parse(XmlRepair.Mend((byte[])[.. "<t>"u8, .. received, .. "</t>"u8], ref repairs)).Value);
    }

    [Fact]
    public void Attribute_values_are_mended_too()
    {
        var repairs = Repairs.None;
        var mended = XmlRepair.Mend("<t href='?a=1&b=<2' title=\"caf&eacute;\"/>"u8.ToArray(), ref repairs);

        Assert.Equal(["?a=1&b=<2", "café"], Parse(mended).Attributes().Select(attribute => attribute.Value));
    }

    [Fact]
    public void Well_formed_input_is_left_unchanged() => Each(Element, element =>
    {
        ReadOnlyMemory<byte> xml = Encoding.UTF8.GetBytes(element.ToString(SaveOptions.DisableFormatting));
        var repairs = Repairs.None;

        Assert.Equal(xml, XmlRepair.Mend(xml, ref repairs));
        Assert.Equal(Repairs.None, repairs);
    });

    [Fact]
    public void A_well_formed_record_is_cut_out_byte_for_byte() => Each(Element, element =>
    {
        var xml = element.ToString(SaveOptions.DisableFormatting);
        var record = $"<record><header><identifier>a</identifier></header><metadata>{xml}</metadata></record>";
        var response = ResponseReader.Read(
            Encoding.UTF8.GetBytes($"<OAI-PMH><ListRecords>{record}{record}</ListRecords></OAI-PMH>"), new());

        Assert.Equal([(xml, Repairs.None), (xml, Repairs.None)],
            response.Records.Select(read => (Encoding.UTF8.GetString(read.Metadata), read.Repairs)));
    });

    [Fact]
    public void Any_bytes_without_tags_become_well_formed_text() => Each(Rubble, bytes =>
    {
        var repairs = Repairs.None;
        var once = XmlRepair.Mend((byte[])[.. "<t>"u8, .. bytes.Where(value => value != '<'), .. "</t>"u8], ref repairs);

        Assert.Equal("t", Parse(once).Name);
        Assert.Equal(once, XmlRepair.Mend(once, ref repairs));
    });

    [Fact]
    public void Whatever_a_record_holds_the_one_before_it_is_read() => Each(Rubble, bytes =>
    {
        var start = "<record><header><identifier>a</identifier></header><metadata><t>"u8;
        var response = ResponseReader.Read(
            (byte[])[.. "<OAI-PMH><ListRecords>"u8, .. start, .. "</t></metadata></record>"u8, .. start, .. bytes], new());

        Assert.Equal("<t></t>"u8.ToArray(), response.Records[0].Metadata);
        Assert.All(response.Records, record => Assert.True(record.Fault is not null || record.Metadata is not null));
    });

    [Fact]
    public void Rubble_is_read_as_a_response_or_as_none() => Each(Rubble, bytes =>
        Assert.Equal(ResponseReader.Read((byte[])[.. "<OAI-PMH>"u8, .. bytes], new())?.IsStatic, false));

    // Each of these would take minutes if every opening were followed to the end of the input.
    [Theory]
    [InlineData("<!--")]
    [InlineData("<![CDATA[")]
    [InlineData("<?a")]
    [InlineData("<a b='")]
    [InlineData("<a b='<a' ")]
    [InlineData("&#")]
    [InlineData("<record>")]
    [InlineData("<record><header>")]
    [InlineData("<record><header/><!--")]
    [InlineData("<error>a<!---->")]
    public void A_long_run_of_unclosed_markup_is_only_a_cut_off_response(string opening)
    {
        var page = Encoding.UTF8.GetBytes("<OAI-PMH><ListRecords><record>" + string.Concat(Enumerable.Repeat(opening, 200_000)));

        Assert.True(ResponseReader.Read(page, new()).IsCutOff);
    }

    private static Gen<string> AnyOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static XElement Parse(ReadOnlyMemory<byte> xml) =>
        XElement.Load(new MemoryStream(xml.ToArray()), LoadOptions.PreserveWhitespace);

    private static void Each<T>(Gen<T> generator, Action<T> check) => Assert.All(generator.Cases(3000, Seed), check);
}
