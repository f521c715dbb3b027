using System.Text;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class TextMendTests
{
    [Theory]
    [InlineData("Salt &amp; Pepper&#039;s Caf&eacute;", "Salt & Pepper's Café")]
    [InlineData("Salt &amp;amp;amp; Pepper", "Salt & Pepper")]
    [InlineData("It&#146;s &#x1F3AC; in &Lstrok;&oacute;d&zacute;", "It’s 🎬 in Łódź")]
    [InlineData("One&#13;\nTwo", "One\nTwo")]
    [InlineData("CafÃ© de lâ€™Ã‰toile", "Café de l’Étoile")]
    [InlineData("CafÃƒÂ©", "Café")]
    [InlineData("Caf&Atilde;&copy;", "Café")]
    [InlineData("Zoë at the cafÃ©", "Zoë at the café")]
    [InlineData("KÃ–LN", "KÖLN")]
    [InlineData("ÐšÐ¸Ð½Ð¾", "Кино")]
    [InlineData("æ˜\u00A0ç”»", "映画")]
    [InlineData("<p>A <strong>silent</strong> comedy.&nbsp;<br />See it.</p>\n<p>The\nend</p>", "A silent comedy.\nSee it.\n\nThe end")]
    [InlineData("&lt;p&gt;Caf&eacute;&lt;/p&gt;&lt;p&gt;Bar&lt;/p&gt;", "Café\n\nBar")]
    [InlineData("<ul>\n<li>One</li>\n<li>Two</li></ul>", "One\nTwo")]
    [InlineData("<i>One</i>\nTwo", "One\nTwo")]
    [InlineData("<p>a < b, <untitled>, <http://example.org/x></p>", "a < b, <untitled>, <http://example.org/x>")]
    [InlineData("<p>10<sup>3</sup> of CO<sub>2</sub>, 19<sup>th</sup></p>", "10³ of CO₂, 19th")]
    [InlineData("<style>p { color: red }</style><!-- note --><P>Shown<o:p></o:p><script>alert(1)</script>", "Shown")]
    [InlineData("<p>Write &lt;b&gt;bold&lt;/b&gt;&#1;</p>", "Write <b>bold</b>")]
    [InlineData("<p>&nbsp;</p>", "")]
    public void A_garbled_text_is_mended(string given, string expected)
    {
        var document = DublinCore.Read("title=T", $"description={given}");

        Assert.Equal(expected, document.Texts(Field.Description));
        Assert.Equal(given, document.Mends[0].Before);
    }

    [Theory]
    [InlineData("R&D; B&W; Q&A; AT&T, rock&roll;")]
    [InlineData("https://example.org/?a=1&copy=2&para=3 and more")]
    [InlineData("&#0; &#1; &#xD800; &#xFFFF; &#9999999;")]
    [InlineData("SÃO PAULO, “IRMÃ” E AMANHÃ… MAÇÃ»")]
    [InlineData("CAFÉ’S «\u00A0café\u00A0» Fuß… “Spaß“ PÅ” »Å« Âge")]
    [InlineData("ChiriquÈ¡, garbled in some other way")]
    [InlineData("a<b and c>d; <untitled>; <3; <nia@example.org>; 5 < 6 > 4")]
    [InlineData("How the <br> tag and the <b> tag work")]
    [InlineData("  Two  spaces\n\n\nand lines")]
    public void A_clean_text_is_not_altered(string given)
    {
        var document = DublinCore.Read("title=T", $"description={given}");

        Assert.Equal(given.Trim(), document.Texts(Field.Description));
        Assert.Empty(document.Mends);
    }

    [Fact]
    public void Any_word_with_accents_comes_back_from_mojibake_and_is_left_alone_when_clean()
    {
        var windows = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        var random = new Random(7);
        for (var round = 0; round < 500; round++)
        {
            var word = $"a{string.Concat(random.GetItems<char>("abcé èüßñçãõåøæłőčşğ’–€".AsSpan(), 8))}z";
            var garbled = windows.GetString(Encoding.UTF8.GetBytes(word));

            Assert.Equal(word, DublinCore.Read($"title={garbled}").Texts(Field.Title));
            Assert.Equal(word.Replace('€', 'e'), DublinCore.Read($"title={word.Replace('€', 'e')}").Texts(Field.Title));
        }
    }

    [Fact]
    public void Any_jumble_of_markup_gives_a_record_that_can_be_stored()
    {
        string[] bits =
        [
            "<p>", "</p>", "<a href='http://a.example/b.mp4'>", "</a>", "<", ">", "&", "&amp;", "#1;", "#xD800;", "Ã", "©", "ï¿¾", ";", " ",
            "http://", "a.example/c.jpg", "<script>", "<!--", "x", "(", "\"", "2019-03-04T10:22:31Z", ",", "video/mp4",
        ];
        string[] elements = ["title", "creator", "subject", "description", "date", "type", "format", "identifier", "relation", "other"];
        var random = new Random(11);
        for (var round = 0; round < 2000; round++)
        {
            var values = random.GetItems(elements, 4).Select(name => $"{name}={string.Concat(random.GetItems(bits, random.Next(1, 7)))}");
            var document = DublinCore.Read(["title=T", .. values]);

            Assert.Equal("T", CatalogueXml.Read(CatalogueXml.Write(document)).Root.DisplayTitle());
            Assert.DoesNotContain(document.Root.AndDescendants().SelectMany(entity => entity.Statements), said => said.Text.Length == 0);
        }
    }

    [Fact]
    public void Deep_nesting_is_read() => Assert.Equal(
        "Deep", DublinCore.Read($"description={string.Concat(Enumerable.Repeat("<div>", 50_000))}Deep</div>").Texts(Field.Description));

    [Fact]
    public void Names_are_mended_on_one_line_and_the_first_identifier_stays()
    {
        var document = DublinCore.Read(
            "title=One<br/>Two", "creator=M&uuml;ller, J&ouml;rg", "identifier=a&amp;b", "identifier=c&amp;d", "relation=Salt &amp; Pepper");

        Assert.Equal("One Two", document.Texts(Field.Title));
        Assert.Equal("Müller, Jörg", document.Texts(Field.Name));
        Assert.Equal("a&amp;b|c&d", document.Texts(Field.Identifier));
        Assert.Equal("Salt & Pepper", Assert.Single(document.Root.Every(EntityKind.Relation)).Target);
    }

    [Fact]
    public void Catalogue_XML_is_taken_as_it_is() =>
        Assert.Equal("<i>A</i> &amp; B", Formats.Model("<work><title>&lt;i>A&lt;/i> &amp;amp; B</title></work>").DisplayTitle());

    [Theory]
    [InlineData("creator=Okafor, Nia; Brandt, Ole; van der Heide, Tj;", Field.Name, "Okafor, Nia|Brandt, Ole|van der Heide, Tj")]
    [InlineData("creator=Okafor, Nia;", Field.Name, "Okafor, Nia")]
    [InlineData("creator=M&uuml;ller, Jo; BBC", Field.Name, "Müller, Jo|BBC")]
    [InlineData("subject=Harbours; Fishing;\n   Winter (cold; dark)", Field.Subject, "Harbours|Fishing|Winter (cold; dark)")]
    [InlineData("coverage=Cork; Dublin", Field.Coverage, "Cork|Dublin")]
    [InlineData("type=MovingImage; Amateur film; Travelogue", Field.Genre, "Amateur film|Travelogue")]
    [InlineData("type=MovingImage; Amateur film; Travelogue", Field.MediaType, "MovingImage")]
    [InlineData("date=1952; 1953; 1954", Field.Date, "1952/1954")]
    [InlineData("date=1952; 1960-05", Field.Date, "1952|1960-05")]
    [InlineData("format=16mm; black and white; silent; 12 min.; spliced", Field.Carrier, "16mm")]
    [InlineData("format=16mm; black and white; silent; 12 min.; spliced", Field.Colour, "black and white")]
    [InlineData("format=16mm; black and white; silent; 12 min.; spliced", Field.Sound, "silent")]
    [InlineData("format=16mm; black and white; silent; 12 min.; spliced", Field.Duration, "12 min.")]
    [InlineData("format=16mm; black and white; silent; 12 min.; spliced", Field.Detail, "spliced")]
    public void A_list_is_parted(string given, Field field, string expected) =>
        Assert.Equal(expected, DublinCore.Read(given).Texts(field));

    [Theory]
    [InlineData("title=Love; or, The Sea")]
    [InlineData("description=Boats; nets; gulls")]
    [InlineData("rights=Copyright Pier Films; all rights reserved")]
    [InlineData("creator=Pier Players (Ann Example; Bo Sample)")]
    [InlineData("creator=Okafor, Nia; director")]
    [InlineData("creator=Okafor, Nia; 1920-1990")]
    [InlineData("creator=Okafor; Nia")]
    [InlineData("publisher=London ; New York : Pier")]
    [InlineData("subject=A man walks; he falls.")]
    [InlineData("coverage=name=The thirties; start=1930; end=1939")]
    [InlineData("format=video/mp4; codecs=avc1")]
    [InlineData("format=1 film reel (10 min.) : si., b&w ; 16 mm.")]
    [InlineData("date=1936; restored later")]
    public void A_semicolon_alone_makes_no_list(string given) => Assert.Empty(DublinCore.Read(given).Mends);
}
