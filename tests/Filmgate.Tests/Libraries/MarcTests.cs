using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Tests;

public sealed class MarcTests
{
    private const string Dvd = """
        001 dvd-17
        007 vd#bvaizm
        008 060101p20061954nyu207############vljpn#d
        041 1# $a jpn $j engfre
        050 00 $a SECRET class mark
        130 0# $a Shichinin no samurai (Motion picture)
        245 10 $6 880-01 $a Seven samurai $h [videorecording] : $b a legend / $c Toho ; written and directed by Akira Kurosawa.
        260 ## $a [New York] : $b Sample Video, $c c2006.
        300 ## $a 3 videodiscs (207 min.) : $b sd., b&w ; $c 4 3/4 in. + $e 1 booklet (col. ill.)
        511 1# $a Toshiro Mifune.
        540 ## $a In copyright. $u https://rightsstatements.org/page/InC/1.0/
        541 1# $a SECRET donor
        542 0# $f SECRET claim
        583 1# $a SECRET treatment
        590 ## $a SECRET remark
        650 #0 $a Samurai $z Japan $v Drama.
        700 1# $6 880-02 $a Kurosawa, Akira, $d 1910-1998. $1 http://viaf.org/viaf/1234
        700 1# $a Mifune, Toshirō.
        700 1# $a Roe, Cy, $e writer of supplementary textual content.
        700 1# $a SECRET, Owner, $4 fmo
        700 1# $i Motion picture adaptation of (work): $a Lee, Ann. $t A novel.
        710 2# $a Sample Video (Firm)
        852 ## $a Sample Library $b SECRET room $h SECRET shelf $p SECRET barcode $x SECRET note $z Ask at the desk
        856 40 $u https://example.org/watch/17 $x SECRET link note
        880 10 $6 245-01 $a 七人の侍
        880 1# $6 700-02 $a 黒澤明, $d 1910-1998.
        949 ## $a SECRET price
        """;

    [Fact]
    public void The_film_is_on_the_work_and_the_edition_on_the_manifestation()
    {
        var work = Marc.Read(Dvd);
        Assert.Equal("Shichinin no samurai", work.DisplayTitle());
        Assert.Contains("七人の侍", work.Texts(Field.Title));
        Assert.Equal(1954, work.Years()?.From);
        Assert.Equal(["Kurosawa, Akira: writer, director", "Mifune, Toshirō: actor"], work.Credits());
        var director = work.Every(EntityKind.Agent)[0];
        Assert.Equal(["Kurosawa, Akira", "黒澤明"], director.Texts(Field.Name));
        Assert.Equal(["http://viaf.org/viaf/1234"], director.Texts(Field.Identifier));
        Assert.Equal("based on", Assert.Single(work.All(EntityKind.Relation)).Type);
        Assert.Equal("http://rightsstatements.org/vocab/InC/1.0/", work.First(Field.Rights).Code);

        var edition = work.Edition();
        Assert.Equal("Seven samurai", edition.DisplayTitle());
        Assert.Equal(2006, edition.Years()?.From);
        Assert.Equal(
            ["Roe, Cy: writer of supplementary textual content", "SECRET, Owner: Former owner", "Sample Video (Firm): publisher"],
            edition.Credits());
        var codes = edition.Statements.Where(said => said.Field is not Field.Date).Select(said => said.Code).OfType<string>();
        Assert.Equal(["moving-image", "dvd", "12420", "sound", "black-and-white", "jpn", "eng", "fra"], codes);
    }

    [Theory]
    [InlineData("008 000101r20001963", "1963")]
    [InlineData("008 000101e19870612", "1987")]
    [InlineData("008 000101t20052005", "2005")]
    [InlineData("008 000101s197u####", "1970–1979")]
    [InlineData("008 000101nuuuuuuuu", null)]
    [InlineData("260 ## $c [2005], c1998.", "1998")]
    [InlineData("260 ## $c 1969 [i.e. 1970]", "1970")]
    [InlineData("046 ## $k 19590312\n260 ## $c 2005.", "1959")]
    [InlineData("130 0# $a Hamlet (Motion picture : 1948)\n260 ## $c 2005.", "1948")]
    [InlineData("260 ## $c 2005.\n500 ## $a Videodisc release of the 1995 motion picture.", "1995")]
    [InlineData("260 ## $c 2005.\n500 ## $a 2001, a space odyssey originally released in 1968.", "1968")]
    [InlineData("260 ## $c 2005.\n500 ## $a Based on the play originally produced in 1947.", "2005")]
    public void The_year_is_the_films_own(string fields, string? years) =>
        Assert.Equal(years, Marc.Read($"245 00 $a A film.\n{fields}").Years()?.ToString());

    [Theory]
    [InlineData("$a The attic : $b the hiding / $c by Ann Lee.", "The attic")]
    [InlineData("$a D.O.A. $h [videorecording].", "D.O.A.")]
    [InlineData("$a Malcolm X.", "Malcolm X")]
    [InlineData("$a Monsters, Inc. /", "Monsters, Inc.")]
    [InlineData("$a Save money. $n 2, $p Computers.", "Save money. 2, Computers")]
    [InlineData("$a <<Der>> Golem", "Der Golem")]
    [InlineData("$a [Home movies].", "Home movies")]
    [InlineData("$a Cafe\u0301.", "Café")]
    public void A_title_loses_the_catalogues_punctuation_and_keeps_its_own(string subfields, string title) =>
        Assert.Equal(title, Marc.Read($"245 00 {subfields}").DisplayTitle());

    [Theory]
    [InlineData(", $e author of screenplay, $e film director.", "None.", "screenwriter, director")]
    [InlineData(" $4 tld $4 http://id.loc.gov/vocabulary/relators/cng", "None.", "director, cinematographer")]
    [InlineData(" $e Filmregisseurin $4 fmd", "None.", "director")]
    [InlineData(".", "Producers, Bo Ek, Ann Lee ; director, Cy Roe.", "producer")]
    [InlineData(".", "Produced by Bo Ek and directed by Ann Lee.", "director")]
    [InlineData(".", "Editorial director, Ann Lee.", "")]
    [InlineData(".", "Producer, Bo Ek: film notes, Ann Lee.", "")]
    [InlineData(".", "Based on the novel by Ann Lee.", "")]
    [InlineData(".", "Directed by Bo Lee.", "")]
    public void A_role_comes_from_the_heading_or_else_from_plain_words(string heading, string credits, string roles) =>
        Assert.Equal(
            [$"Lee, Ann: {roles}"],
            Marc.Read($"245 00 $a A film.\n508 ## $a {credits}\n700 1# $a Lee, Ann{heading}").Credits()
                .Where(credit => credit.Contains("Lee")));

    [Theory]
    [InlineData('g', "300 ## $a 1 film reel", null)]
    [InlineData('g', "008 000101s2000####xx#nnn############sneng#d", "image")]
    [InlineData('g', "300 ## $a 1 filmstrip (43 fr.) ; $c 35 mm.", "image")]
    [InlineData('a', "007 vd#cvaizq", "text")]
    [InlineData('j', "300 ## $a 1 audio disc (50 min.)", "sound recording")]
    [InlineData('m', "336 ## $a two-dimensional moving image", null)]
    public void What_is_no_moving_image_says_so_in_both_directions(char type, string field, string? kind)
    {
        var work = Marc.Read($"245 00 $a A thing.\n{field}", $"00000n{type}m a2200000 a 4500");
        Assert.Equal(kind, work.Type);
        Assert.Equal(kind, Formats.Read(Formats.Write("marc21", work).ToString()).Type);
        Assert.Equal(kind, Formats.Read(Formats.Write("mods", work).ToString()).Type);
    }

    [Theory]
    [InlineData("00000nz  a2200000n  4500", "100 1# $a Lee, Ann", "only bibliographic records")]
    [InlineData("00000ngm0 2200000   450 ", "200 1# $a Un film", "UNIMARC")]
    public void Other_kinds_of_marc_are_refused_by_name(string leader, string field, string reason) =>
        Assert.Contains(reason, Assert.Throws<FilmgateException>(() => Marc.Read(field, leader)).Message);

    [Theory]
    [InlineData("{0}")]
    [InlineData("<collection>{0}</collection>")]
    [InlineData("<collection xmlns='http://www.loc.gov/MARC21/slim' id='c1'>{0}</collection>")]
    [InlineData("<collection xmlns='info:lc/xmlns/marcxchange-v2'>{0}</collection>")]
    public void A_record_is_known_in_any_wrapping(string wrapping)
    {
        var bare = Marc.Record(Dvd).ToString().Replace($" xmlns=\"{Marc.Ns}\"", "", StringComparison.Ordinal);
        Assert.Equal("Shichinin no samurai", Formats.Read(wrapping.Replace("{0}", bare, StringComparison.Ordinal)).DisplayTitle());
    }

    [Fact]
    public void What_is_for_staff_is_in_no_public_output_and_is_private_again_after_a_round_trip()
    {
        var work = Marc.Read(Dvd);
        var written = Formats.Write("marc21", work);
        Assert.Contains("949 ## $a SECRET price", Marc.Lines(written));
        Entity[] readings = [work, Formats.Read(written.ToString()), Formats.Read(Formats.Write("mods", work).ToString())];
        foreach (var shown in readings.Select(read => Privacy.PublicView(new RecordDocument(read)).Root))
        {
            Assert.DoesNotContain("SECRET", Formats.Write("filmgate", shown).ToString());
            Assert.Equal(["Sample Library"], Assert.Single(shown.Every(EntityKind.Item)).Texts(Field.Holder));
        }
    }

    [Fact]
    public void The_public_record_is_written_with_its_fields_and_links()
    {
        var lines = Marc.Lines(Formats.Write("marc21", Privacy.PublicView(new RecordDocument(Marc.Read(Dvd))).Root));
        string[] expected =
        [
            "007 vd#bva|||",
            "008 060101p20061954nyu207############vljpn#d",
            "130 0# $a Shichinin no samurai (Motion picture)",
            "540 ## $a In copyright. $u http://rightsstatements.org/vocab/InC/1.0/",
            "650 #0 $a Samurai $z Japan $v Drama",
            "700 1# $6 880-02 $a Kurosawa, Akira $d 1910-1998 $e Writer $e Director $4 aut $4 drt $1 http://viaf.org/viaf/1234",
            "852 ## $a Sample Library $z Ask at the desk",
            "880 1# $6 700-02 $a 黒澤明 $d 1910-1998 $e Writer $e Director $4 aut $4 drt",
        ];
        Assert.Equal(expected, lines.Intersect(expected));
    }

    [Fact]
    public async Task A_library_is_harvested_and_its_records_are_served_in_both_formats()
    {
        await using var library = await TestGateway.ServingAsync();
        var file = library.Folder.Write("dvd.xml", Marc.Record(Dvd).ToString());
        await library.RunAsync("import", file);
        var report = library.Folder["loss.json"];
        await library.RunAsync("convert", file, "--to", "oai_dc", "--report", report);
        Assert.Contains("/record/datafield[@tag='949']/subfield[@code='a']", await File.ReadAllTextAsync(report));

        await using var archive = new TestGateway();
        foreach (var prefix in new[] { "marc21", "mods" })
        {
            Assert.DoesNotContain("SECRET", (await library.OaiAsync($"verb=ListRecords&metadataPrefix={prefix}")).ToString());
            await archive.RunAsync("source", "add", prefix, $"{library.Url}/oai", "--prefix", prefix);
            Assert.Equal(1, (await archive.JsonAsync("harvest", prefix)).GetProperty("added").GetInt32());
        }

        var exported = XElement.Parse((await archive.RunAsync("export", "--to", "en15744")).Output);
        Assert.Equal(["1954", "1954"], exported.Values("YearOfReference"));
    }
}
