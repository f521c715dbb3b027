using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Dates, links, kinds of work and organisations. The values of a record are given between bars.</summary>
public sealed class MeaningMendTests
{
    private const string Deposit = "date=2019-03-04T10:22:31Z";
    private const string Site = "https://films.example.org";

    [Theory]
    [InlineData($"{Deposit}|{Deposit}|date=1936", "1936")]
    [InlineData($"{Deposit}|date=2019-03-04|date=2018-11", "2018")]
    [InlineData($"{Deposit}|{Deposit}|date=2019-03-04", "2019")]
    [InlineData($"{Deposit}|{Deposit}", null)]
    [InlineData($"{Deposit}|{Deposit}|date=undated", null)]
    [InlineData($"{Deposit}|identifier=http://hdl.handle.net/1/2", null)]
    [InlineData($"{Deposit}|issued=1936", "1936")]
    [InlineData(Deposit, "2019")]
    [InlineData("date=2005-01-01T08:00:00Z|identifier=http://hdl.handle.net/1/2", "2005")]
    [InlineData("date=1969-07-20T20:17:40Z|date=1970", "1969")]
    [InlineData("date=2009-05-12|date=ca. 1936", "1936")]
    [InlineData("date=1975|date=1972", "1975")]
    [InlineData("date.accessioned=2019|available=2019|modified=2020|date.digital=2018", null)]
    public void A_date_of_deposit_gives_no_year(string values, string? year) =>
        Assert.Equal(year, Read(values).Root.Years()?.ToString());

    [Theory]
    [InlineData("encoded", "Proxy", null)]
    [InlineData("Received By Vendor", "", null)]
    [InlineData("created", "Access Copy", null)]
    [InlineData("", "Proxy", null)]
    [InlineData("created", "Original", "2019")]
    [InlineData("", "", "2019")]
    [InlineData("issued", "Proxy", "2019")]
    public void The_date_of_a_file_is_the_year_only_of_what_was_made_or_issued_so(string type, string generation, string? year)
    {
        var typed = type.Length > 0 ? $" dateType='{type}'" : "";
        var work = Formats.Read(Formats.Pbcore($"""
            <pbcoreTitle>Undated</pbcoreTitle>
            <pbcoreInstantiation>
              <instantiationDate{typed}>2019-03-04</instantiationDate><instantiationDigital>video/mp4</instantiationDigital>
              <instantiationLocation>N/A</instantiationLocation><instantiationGenerations>{generation}</instantiationGenerations>
            </pbcoreInstantiation>
            """));

        Assert.Equal(year, work.Years()?.ToString());
        Assert.Equal(["2019-03-04"], Formats.Write("pbcore", work).Values("instantiationDate"));
        Assert.Equal(year is null, Formats.Write("oai_dc", work).Values("date").Length == 0);
    }

    [Theory]
    [InlineData($"format={Site}/17.mp4|format={Site}/17.PNG?size=2|format={Site}/17", "watch /17.mp4|thumbnail /17.PNG?size=2| /17")]
    [InlineData($"format=video/mpeg {Site}/retrieve/1/a b.bin", "watch /retrieve/1/a%20b.bin")]
    [InlineData($"identifier={Site}/5|identifier={Site}/5.mp4|identifier.thumbnail={Site}/t/5", "watch /5.mp4|thumbnail /t/5|page /5")]
    [InlineData($"identifier={Site}/|identifier={Site}/a.pdf|identifier={Site}/x|identifier={Site}/handle/1/2", "page /handle/1/2")]
    [InlineData($"identifier={Site}/a?b=1&amp;c=2", "page /a?b=1&c=2")]
    [InlineData($"identifier={Site}/4|isShownAt={Site}/4|isShownBy={Site}/v|preview={Site}/p", "page /4|watch /v|thumbnail /p")]
    [InlineData($"isShownBy={Site}/4.jpg", "thumbnail /4.jpg")]
    [InlineData($"relation={Site}/a/master.m3u8; {Site}/utils/getthumbnail/id/0", "watch /a/master.m3u8|thumbnail /utils/getthumbnail/id/0")]
    [InlineData($"source={Site}/islandora/object/a:1/datastream/MP4/view", "watch /islandora/object/a:1/datastream/MP4/view")]
    [InlineData($"format=video/mp4|relation={Site}/bitstreams/7/download", "watch /bitstreams/7/download")]
    [InlineData($"format=application/pdf|relation={Site}/bitstreams/7/download", " /bitstreams/7/download")]
    [InlineData($"description={Site}/1/thumbnail.jpg", "thumbnail /1/thumbnail.jpg")]
    [InlineData($"description=See it at {Site}/a.webm.", "watch /a.webm")]
    [InlineData($"description=The trailer is at {Site}/a.webm.", "extract /a.webm")]
    [InlineData($"description=<p>See <a href='{Site}/n'>notes</a><iframe src='//player.vimeo.com/video/1'></iframe></p>",
        " /n|watch https://player.vimeo.com/video/1")]
    [InlineData("identifier=rtmp://media.example.org/vod/17", "watch rtmp://media.example.org/vod/17")]
    [InlineData("relation=https://vimeo.com/480|relation=https://vimeo.com/pier", "watch https://vimeo.com/480| https://vimeo.com/pier")]
    [InlineData($"isPartOf={Site}/whole.mp4|relation=http://nas.local/a.mp4", " /whole.mp4| http://nas.local/a.mp4")]
    [InlineData($"rights={Site}/licence|type=http://purl.org/eprint/type/Other|subject={Site}/terms/1", "")]
    public void An_address_becomes_a_link_of_its_kind(string values, string expected)
    {
        var document = Read(values);

        var links = document.Said(Field.Link).Select(link => $"{link.TypeCode} {link.Text.Replace(Site, "", StringComparison.Ordinal)}");
        Assert.Equal(expected, string.Join('|', links));
        Assert.DoesNotContain("://", document.Texts(Field.Carrier));
    }

    [Fact]
    public void A_private_place_becomes_no_link()
    {
        var work = Formats.Read(Formats.Pbcore($"""
            <pbcoreTitle>T</pbcoreTitle><pbcoreAnnotation annotationType="Storage">{Site}/a.mp4</pbcoreAnnotation>
            <pbcoreAnnotation annotationType="Private note">&lt;a href="{Site}/b.mp4">Ours&lt;/a></pbcoreAnnotation>
            """));

        Assert.Empty(Privacy.PublicView(new RecordDocument(work)).Said(Field.Link));
    }

    [Theory]
    [InlineData("type=Text|type=Thesis|format=application/pdf", "text")]
    [InlineData("type=info:eu-repo/semantics/doctoralThesis", "text")]
    [InlineData("type=Book", "text")]
    [InlineData("format=application/pdf", "text")]
    [InlineData($"type=Report|{Deposit}|date=1990", "text")]
    [InlineData("type=text|type=Photograph", "image")]
    [InlineData("type=Image; StillImage|format=image/jp2", "image")]
    [InlineData("type=Film poster", "image")]
    [InlineData("type=Negatives|format=35mm", "image")]
    [InlineData("type=Dataset", "dataset")]
    [InlineData("type=Report", null)]
    [InlineData("type=Image|type=MovingImage", null)]
    [InlineData("type=Image|format=16mm", null)]
    [InlineData("type=Thesis|format=video/mp4", null)]
    [InlineData("type=Thesis film", null)]
    [InlineData("type=text|identifier=https://youtu.be/abc", null)]
    [InlineData("type=Text|format=12 min.", null)]
    [InlineData("type=Documentary|format=application/pdf", null)]
    [InlineData("type=Sound|type=Text", null)]
    [InlineData("title=A thesis on photographs", null)]
    public void A_work_is_a_film_unless_it_is_plainly_something_else(string values, string? kind) =>
        Assert.Equal(kind, Read(values).Root.Type);

    [Theory]
    [InlineData("Northern Broadcasting Corporation", true)]
    [InlineData("RTÉ, Dublin", true)]
    [InlineData("Bundesarchiv, Berlin", true)]
    [InlineData("Berlin, Humboldt-Universität", true)]
    [InlineData("Pier Films", true)]
    [InlineData("Wiley, Inc.", true)]
    [InlineData("Center for Harbour Studies", true)]
    [InlineData("Okafor, Nia", false)]
    [InlineData("Okafor, Nia (City Library)", false)]
    [InlineData("Okafor, Nia. Director. City Library", false)]
    [InlineData("Nia Okafor, Harbour University", false)]
    [InlineData("Service, Robert", false)]
    [InlineData("Gabrielle Union", false)]
    [InlineData("Ina Ard", false)]
    public void An_organisation_is_known_by_its_name_and_never_turned_round(string name, bool isOne)
    {
        var read = DublinCore.Read("title=T", $"creator={name}").Root;
        var typedByHand = Formats.Model($"<work><credit type='creator'><agent><name>{name}</name></agent></credit></work>");

        Assert.Equal(isOne, Assert.Single(read.Every(EntityKind.Agent)).Type is "organisation");
        foreach (var work in new[] { read, typedByHand })
        {
            Assert.Single(Formats.Write("efg", work).Named(isOne ? "relCorporate" : "relPerson"));
            Assert.True(!isOne || Formats.Write("mexindex", work).Values("creator").SequenceEqual([name]));
        }
    }

    private static RecordDocument Read(string values) => DublinCore.Read(values.Split('|'));
}
