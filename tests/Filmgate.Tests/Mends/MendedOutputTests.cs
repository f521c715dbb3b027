using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Links, kinds of work and what stands under parts, as each format writes them.</summary>
public sealed class MendedOutputTests
{
    private const string Page = "https://films.example.org/items/5";
    private const string Video = "https://films.example.org/5.mp4";
    private const string Still = "https://films.example.org/5.jpg";

    private static Entity Online => DublinCore.Read("title=Quarry Day", $"identifier={Page}", $"format={Video}", $"format={Still}").Root;

    [Fact]
    public void EFG_has_an_element_for_each_kind_of_link()
    {
        var efg = Formats.Write("efg", Online);

        var item = Assert.Single(efg.Named("item"));
        Assert.Equal([Video], item.Values("isShownBy"));
        Assert.Equal([Page], item.Values("isShownAt"));
        Assert.Equal([Still], efg.Values("thumbnail"));
        Assert.Empty(efg.Named("note"));
        Assert.Empty(efg.Named("format"));
    }

    [Fact]
    public void A_page_alone_gets_an_item_in_EFG() =>
        Assert.Equal([Page], Formats.Write("efg", DublinCore.Read("title=T", $"identifier={Page}").Root).Values("isShownAt"));

    [Theory]
    [InlineData("oai_dc")]
    [InlineData("pbcore")]
    [InlineData("efg")]
    [InlineData("en15907")]
    public void Links_keep_their_kinds_through_a_format(string prefix)
    {
        var again = new RecordDocument(Formats.Read(Formats.Write(prefix, Online).ToString()));

        var links = again.Said(Field.Link).Select(link => $"{link.TypeCode} {link.Text}").Order(StringComparer.Ordinal);
        Assert.Equal([$"page {Page}", $"thumbnail {Still}", $"watch {Video}"], links);
    }

    [Fact]
    public void A_thesis_is_a_text_in_EFG_and_says_so_once_in_Dublin_Core()
    {
        var thesis = DublinCore.Read("title=Pricing", "type=Text", "type=Thesis").Root;

        Assert.Single(Formats.Write("efg", thesis).Named("nonavcreation"));
        Assert.Equal(["Thesis", "Text"], Formats.Write("oai_dc", thesis).Values("type"));
    }

    [Theory]
    [InlineData("oai_dc", "format", "Film: 16mm|00:07:10|B&W")]
    [InlineData("oai_dc", "title", "Sawmill")]
    [InlineData("oai_dc", "relation", "Reel 1")]
    [InlineData("oai_dc", "subject", "Logging")]
    [InlineData("oai_dc", "contributor", "Okafor, Nia")]
    [InlineData("en15744", "OriginalFormat", "Film: 16mm|B&W")]
    [InlineData("en15744", "OriginalDuration", "00:07:10")]
    [InlineData("en15744", "Credits", "Okafor, Nia")]
    [InlineData("efg", "carrier", "Film: 16mm")]
    [InlineData("efg", "duration", "00:07:10")]
    [InlineData("efg", "term", "Logging")]
    [InlineData("efg", "name", "Okafor, Nia")]
    [InlineData("mexindex", "instantiationPhysical", "Film: 16mm")]
    [InlineData("mexindex", "instantiationDuration", "7 minutes")]
    public void A_format_without_parts_gathers_what_stands_under_them(string prefix, string element, string expected) =>
        Assert.Equal(expected, string.Join('|', Formats.Write(prefix, InParts(1)).Values(element)));

    [Fact]
    public void One_of_several_parts_does_not_measure_the_whole()
    {
        var film = Formats.Write("en15744", InParts(2));
        var efg = Formats.Write("efg", InParts(2));

        Assert.Empty(film.Named("OriginalDuration"));
        Assert.Equal(["Film: 16mm", "B&W"], film.Values("OriginalFormat"));
        Assert.Single(film.Named("Credits"));
        Assert.Equal(2, efg.Named("avManifestation").Count);
        Assert.Single(efg.Named("relPerson"));
    }

    [FactNeeding(Need.ReferenceData)]
    public void What_is_mended_is_valid_in_every_format()
    {
        Entity[] works =
        [
            Online,
            InParts(2),
            DublinCore.Read("title=T", "type=Dataset", $"identifier={Page}", $"description={Still}", "creator=Pier Films").Root,
            DublinCore.Read("date=2019-03-04T10:22:31Z", "date=1936", "format=16mm; silent; spliced", "relation=rtmp://a.example/b").Root,
        ];

        var outputs = works.SelectMany(Formats.WriteInAll).Select(output => output.Written);
        Assert.Empty(outputs.SelectMany(written => OutputSchemas.Problems(written)));
    }

    private static Entity InParts(int count)
    {
        var parts = Enumerable.Range(1, count).Select(number => $"""
            <pbcorePart>
              <pbcoreIdentifier source="HA">HA-12_{number}</pbcoreIdentifier><pbcoreTitle>Reel {number}</pbcoreTitle>
              <pbcoreSubject>Logging</pbcoreSubject><pbcoreContributor><contributor>Okafor, Nia</contributor></pbcoreContributor>
              <pbcoreInstantiation>
                <instantiationIdentifier source="HA">r{number}</instantiationIdentifier>
                <instantiationPhysical>Film: 16mm</instantiationPhysical><instantiationLocation>Harbour Film Archive</instantiationLocation>
                <instantiationDuration>00:07:10</instantiationDuration><instantiationColors>B&amp;W</instantiationColors>
              </pbcoreInstantiation>
            </pbcorePart>
            """);
        return Formats.Read(Formats.Pbcore($"<pbcoreTitle>Sawmill</pbcoreTitle>{string.Concat(parts)}"));
    }
}
