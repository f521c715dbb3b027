using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>A wrong code is worse than none. Each row lists, between bars, the texts that must give one outcome.</summary>
public sealed class ValueMeaningTests
{
    private static ValueParser Values => Formats.BuiltIn.Values;

    [Theory]
    [InlineData(Field.Date, "1970/1972", "1970–2|1970 – 2|1970—72|von 1970 bis 1972|de 1970 à 1972|dal 1970 al 1972")]
    [InlineData(Field.Date, "1970/1972", "entre 1970 y 1972|tussen 1970 en 1972|mellan 1970 och 1972|od 1970 do 1972|1970 t/m 1972")]
    [InlineData(Field.Date, "1999/2001", "1999–01")]
    [InlineData(Field.Date, "2006/2010", "2006–10")]
    [InlineData(Field.Date, "2006-10", "2006-10|październik 2006|X 2006|ottobre 2006")]
    [InlineData(Field.Date, "1975-03", "1975-3|1975/03")]
    [InlineData(Field.Date, "1991~/1993~", "c.1991–3|c.1991-3|etwa 1991-93")]
    [InlineData(Field.Date, "1950~", "um 1950|vers 1950|verso il 1950|hacia 1950|omstreeks 1950|cirka 1950|ok. 1950 r.")]
    [InlineData(Field.Date, "../1950", "vor 1950|avant 1950|prima del 1950|antes de 1950|voor 1950|före 1950|przed 1950|nicht nach 1950")]
    [InlineData(Field.Date, "1950/..", "nach 1950|après 1950|dopo il 1950|después de 1950|na 1950|efter 1950|po 1950|ca. after 1950")]
    [InlineData(Field.Date, "197X", "Anfang der 1970er Jahre|années 1970|década de 1970|jaren 1970|1970-talet|lata 70. XX w.")]
    [InlineData(Field.Date, "19XX", "20. Jahrhundert|XXe siècle|siglo XX|20e eeuw|1900-talet|XX wiek")]
    [InlineData(Field.Date, "1982-12-17", "17 grudnia 1982|17 XII 1982|17 de diciembre de 1982|17 dic. 1982")]
    [InlineData(Field.Duration, "5400", "1h 30m|1h30m|90m|1 1/2 hours|1½ Std.|1 godz. 30 min|1u30|1 tim 30 min|01.30.00|1:30 Std.")]
    [InlineData(Field.Duration, "5400", "90 min (2450 m)|Duration: 01:30:00|90 min at 24 frames per second|2 videodiscs (90 min.)")]
    [InlineData(Field.Duration, "750", "12m 30s|0°12'30\"|12m30|12´30|12'30''|12 minut 30 sekund|Duration:12min, 30sec")]
    [InlineData(Field.Length, "2450", "2450m|90 min (2450 m)|2 x 1225 m|2 450 metrów|2 Rollen à 1225 Meter")]
    [InlineData(Field.Sound, "silent", "ohne Ton|kein Ton|sans son|non sonore|senza sonoro|sin sonido|zonder geluid|geen geluid|utan ljud")]
    [InlineData(Field.Sound, "silent", "bez dźwięku|niemy|no soundtrack|no|nein|si.|stumm, ohne Ton|w/o sound|privo di sonoro|MOS")]
    [InlineData(Field.Sound, "sound", "Lichtton|mit Ton|avec son|con sonido|met geluid|dźwiękowy|yes|sì|sound, no dialogue")]
    [InlineData(Field.Sound, "mixed", "MOS & sync|sound and no sound|Ton und stumm")]
    [InlineData(Field.Colour, "black-and-white", "N&B|b/n|z/w|sv/v|czarno-biały|both reels b&w|nee")]
    [InlineData(Field.Colour, "mixed", "Farbe und s/w|kleur en zwart-wit|both")]
    [InlineData(Field.Gauge, "16mm", "16|16mm|2 x 16 mm")]
    [InlineData(Field.MediaType, "moving-image", "Wood, audio and video")]
    [InlineData(Field.Language, "zxx", "No spoken word|ohne Dialog|sans paroles|senza dialoghi|zonder woorden|bez dialogów|ohne Ton")]
    [InlineData(Field.Language, "deu", "dt.|GER|deutsche Untertitel|napisy niemieckie|sottotitoli in tedesco")]
    [InlineData(Field.Language, "jpn", "jap.")]
    [InlineData(Field.Country, "AU", "SA/Australia|Melbourne/VIC/Australia")]
    [InlineData(Field.Country, "DE", "Germany (West)|RFN|D|Bundesrepublik Deutschland (BRD)")]
    public void These_have_a_code_and_no_doubt(Field field, string code, string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal((code, null), Outcome(field, text)));

    [Theory]
    [InlineData(Field.Date, "1970", "1970-2|1970/5")]
    [InlineData(Field.Date, "1989", "1989–2")]
    [InlineData(Field.Date, "2006/2007", "2006/07")]
    [InlineData(Field.Date, "197X", "the 70s|70er Jahre|anni '70")]
    [InlineData(Field.Date, null, "nicht 1950|années 20")]
    [InlineData(Field.Duration, "3600", "3 x 20 min|3x20'|20 min x 3|3 × 00:20:00|3 Teile à 20 Min.|3 episodes of 20 min")]
    [InlineData(Field.Duration, "3600", "3 reels, 20 min each|3 puntate da 20 minuti|3 odcinki po 20 min")]
    [InlineData(Field.Duration, "750", "12.30 min")]
    [InlineData(Field.Duration, null, "20 min each|je 20 Min.|20 bis 25 Min.|20 à 25 min|1.30 h|1,200 min|2450 m|24:30:00|5400|S11 - S11")]
    [InlineData(Field.Duration, null, "10+12 min|two parts of 30 min|over 2 hours|<1 min")]
    [InlineData(Field.Sound, null, "sound to be added|o. Ton|sonoro assente|never had sound")]
    [InlineData(Field.Language, null, "No|SE|Sw.|tak|English (no subtitles)")]
    [InlineData(Field.Length, null, "1h 30m|12m 30s|100-120 m|400'|10.5ft x 20 x 10|2 x 3 m")]
    [InlineData(Field.Sound, null, "sound lost|Ton fehlt|son perdu|sonoro mancante|ljud saknas|not silent|sound?|si|no sound on reel 2")]
    [InlineData(Field.Colour, null, "ohne Farbe|sans couleur|geen kleur|teilweise Farbe|colour or b&w|b&w print of colour original")]
    [InlineData(Field.Carrier, null, "not VHS|kein 16mm")]
    [InlineData(Field.Language, null, "MOS|OmU|VO|sil|Mono|var|Kit|no subtitles")]
    [InlineData(Field.Country, "FR", "Paris, France")]
    [InlineData(Field.Country, null, "Los Angeles, CA|Deutschland (DDR)|No")]
    public void These_have_a_doubt(Field field, string? code, string texts) => Assert.All(texts.Split('|'), text =>
    {
        var (found, doubt) = Outcome(field, text);
        Assert.Equal((code, true), (found, doubt is not null));
    });

    [Theory]
    [InlineData(Field.Language, "NA|na|n/a|nil|unk|k.A.|inconnue|n.v.t.|okänt|brak danych|-")]
    [InlineData(Field.Country, "NA|n/a|unbekannt|nieznany")]
    [InlineData(Field.Date, "o.J.|sans date|s.f.|z.j.|u.å.|b.d.")]
    [InlineData(Field.Duration, "00:00:00|0|onbekend")]
    [InlineData(Field.Gauge, "4 3/4 in.|2.8 mm|35mm slide")]
    public void These_say_nothing(Field field, string texts) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(default, Values.Parse(field, text)));

    [Theory]
    [InlineData("<language>Deutsch mit englischen Untertiteln</language>", "deu eng")]
    [InlineData("<language>polski i niemiecki</language>", "pol deu")]
    [InlineData("<language>de en fr</language>", "deu eng fra")]
    [InlineData("<language>n/a; uk</language>", " ukr")]
    [InlineData("<language>N/A</language>", "")]
    [InlineData("<language scheme='ISO 639-3'>mos</language><country scheme='ISO 3166'>NA</country>", "mos NA")]
    [InlineData("<country>Trinidad and Tobago, France et Italie</country>", "TT FR IT")]
    [InlineData("<country>SA/Australia</country>", "AU")]
    public void A_list_is_parted_only_where_each_member_is_known(string statements, string codes) =>
        Assert.Equal(codes, string.Join(' ', Formats.Model($"<work>{statements}</work>").Statements.Select(said => said.Code)));

    [Theory]
    [InlineData("1h 30m", "Duration 1h 30m=5400")]
    [InlineData("30m", "Detail 30m=")]
    [InlineData("30 m", "Length 30 m=30")]
    [InlineData("ohne Ton", "Sound ohne Ton=silent")]
    [InlineData("16mm film", "Carrier 16mm film=film-16mm")]
    [InlineData("Film, 16 mm, colour and sound", "Carrier *=film-16mm|Gauge 16 mm=16mm|Colour colour=colour|Sound sound=sound")]
    [InlineData("Video, monitor, b/w, and sound (mono)", "Carrier *=video|Colour b/w=black-and-white|Sound sound (mono)=sound")]
    [InlineData("1 reel (ca. 290 ft.) : si. ; 35 mm.", "Carrier *=film-35mm|Gauge 35 mm=35mm|Sound si.=silent|Length ca. 290 ft=88.39")]
    [InlineData("VHS, s/w, ohne Ton, 12 Min.", "Carrier *=vhs|Colour s/w=black-and-white|Sound ohne Ton=silent|Duration 12 Min=720")]
    [InlineData("5 photographs, black and white, and video", "Carrier *=video")]
    [InlineData("Betacam SP, SD, colour bars", "Carrier *=betacam-sp")]
    [InlineData("16mm, sound (lost)", "Carrier *=film-16mm")]
    public void A_format_says_what_it_plainly_says_and_stays_as_typed(string format, string expected)
    {
        var statements = DublinCore($"<d:format>{format}</d:format>").AndDescendants().SelectMany(entity => entity.Statements);

        Assert.Equal(expected.Replace("*", format), string.Join('|', statements.Select(said => $"{said.Field} {said.Text}={said.Code}")));
    }

    [Theory]
    [InlineData("Unbekannt|[unknown]|n/a|NA|N.N.|anonimo|Regisseur unbekannt|Unknown scribe|auteur inconnu|nieznany|?", false)]
    [InlineData("Unknown Pleasures Collective|Na Hong-jin|Nil Yalter|!!!", true)]
    public void A_placeholder_is_no_person_and_its_text_stays(string names, bool isAgent) => Assert.All(names.Split('|'), name =>
    {
        var work = DublinCore($"<d:creator>{name}</d:creator>");

        Assert.Equal(isAgent ? 1 : 0, work.Every(EntityKind.Agent).Count);
        Assert.Equal([name], work.Texts(isAgent ? Field.Name : Field.Detail));
    });

    private static (string Code, string Doubt) Outcome(Field field, string text)
    {
        var parsed = Values.Parse(field, text);
        return (parsed.Code, parsed.Doubt);
    }

    private static Entity DublinCore(string content) =>
        Formats.Read($"<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/' xmlns:d='http://purl.org/dc/elements/1.1/'>{content}</dc>");
}
