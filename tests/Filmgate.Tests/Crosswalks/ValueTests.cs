using CsCheck;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

public sealed class ValueTests
{
    private static ValueParser Values => Formats.BuiltIn.Values;

    [Theory]
    [InlineData("1987", "1987")]
    [InlineData("1982-12-17", "1982-12-17")]
    [InlineData("2007.06.02", "2007-06-02")]
    [InlineData("2007/6/2", "2007-06-02")]
    [InlineData("19821217", "1982-12-17")]
    [InlineData("1982-12", "1982-12")]
    [InlineData("1982-00-00", "1982")]
    [InlineData("2008-07-01T12:02:00-05:00", "2008-07-01")]
    [InlineData("UTC 2015-02-24 10:51:26", "2015-02-24")]
    [InlineData("2005Z", "2005")]
    [InlineData("17/12/1982", "1982-12-17")]
    [InlineData("12/17/1982", "1982-12-17")]
    [InlineData("05.05.1982", "1982-05-05")]
    [InlineData("xx/xx/1969", "1969")]
    [InlineData("17 December 1982", "1982-12-17")]
    [InlineData("Dec. 17th, 1982", "1982-12-17")]
    [InlineData("17. Dezember 1982", "1982-12-17")]
    [InlineData("août 1944", "1944-08")]
    [InlineData("Spring 1975", "1975")]
    [InlineData("1975-1976", "1975/1976")]
    [InlineData("1975 – 1976", "1975/1976")]
    [InlineData("1975-76", "1975/1976")]
    [InlineData("1975/76", "1975/1976")]
    [InlineData("1998-01", "1998-01")]
    [InlineData("between 1975 and 1980", "1975/1980")]
    [InlineData("1975-06-01/1975-08-31", "1975-06-01/1975-08-31")]
    [InlineData("ca. 1975-76", "1975~/1976~")]
    [InlineData("circa 1920", "1920~")]
    [InlineData("c.1920", "1920~")]
    [InlineData("[1920?]", "1920?")]
    [InlineData("©1987", "1987")]
    [InlineData("1970s", "197X")]
    [InlineData("early 1970's", "197X")]
    [InlineData("[197-]", "197X")]
    [InlineData("1960s-1970s", "196X/197X")]
    [InlineData("20th century", "19XX")]
    [InlineData("before 1950", "../1950")]
    [InlineData("1975-", "1975/..")]
    [InlineData("n.d.", null)]
    [InlineData("Unknown", null)]
    public void A_plain_date_is_read_without_doubt(string text, string? code) =>
        Assert.Equal(new Parsed(code), Values.Parse(Field.Date, text));

    [Theory]
    [InlineData(Field.Date, "02/06/2007", "2007", "2007-06-02 or 2007-02-06")]
    [InlineData(Field.Date, "2.6.2007", "2007", "either way round")]
    [InlineData(Field.Date, "02/06/07", null, "two digits")]
    [InlineData(Field.Date, "1987-02-30", "1987", "no such day")]
    [InlineData(Field.Date, "1980-1975", null, "ends before")]
    [InlineData(Field.Date, "shot in the winter of 1962", "1962", "Only the year")]
    [InlineData(Field.Date, "last summer", null, "Not a date")]
    [InlineData(Field.Duration, "24", "1440", "No unit")]
    [InlineData(Field.Duration, "1:30", "90", "could be hours")]
    [InlineData(Field.Duration, "20-25 min", null, "more than one")]
    [InlineData(Field.Duration, "00:24:75", null, "only to 59")]
    [InlineData(Field.Duration, "long", null, "Not a running time")]
    [InlineData(Field.Length, "5.150 m", "5150", "thousands")]
    [InlineData(Field.Length, "300", null, "unit")]
    [InlineData(Field.Language, "Elvish", null, "ISO 639")]
    [InlineData(Field.Country, "Atlantis", null, "ISO 3166")]
    [InlineData(Field.Carrier, "16mm transferred to VHS", null, "more than one")]
    [InlineData(Field.Sound, "no stereo track", null, "denies")]
    public void What_is_uncertain_is_flagged(Field field, string text, string? code, string doubt)
    {
        var parsed = Values.Parse(field, text);
        Assert.Equal(code, parsed.Code);
        Assert.Contains(doubt, parsed.Doubt);
    }

    [Theory]
    [InlineData(Field.Duration, "24 minutes", "1440")]
    [InlineData(Field.Duration, "45 seconds", "45")]
    [InlineData(Field.Duration, "00:24:00", "1440")]
    [InlineData(Field.Duration, "01:02:03;15", "3723")]
    [InlineData(Field.Duration, "00:00:10.5", "10.5")]
    [InlineData(Field.Duration, "24:30", "1470")]
    [InlineData(Field.Duration, "PT1H28M", "5280")]
    [InlineData(Field.Duration, "1h30", "5400")]
    [InlineData(Field.Duration, "1 hr 5 mins 10 secs", "3910")]
    [InlineData(Field.Duration, "24'30\"", "1470")]
    [InlineData(Field.Duration, "ca. 7,5 Min.", "450")]
    [InlineData(Field.Duration, "3mn 12s", "192")]
    [InlineData(Field.Length, "5,150 m", "5150")]
    [InlineData(Field.Length, "1000 ft.", "304.8")]
    [InlineData(Field.Length, "2 reels (600 m; 1968 ft)", "600")]
    [InlineData(Field.Language, "Swedish", "swe")]
    [InlineData(Field.Language, "de", "deu")]
    [InlineData(Field.Language, "ger", "deu")]
    [InlineData(Field.Language, "FRE", "fra")]
    [InlineData(Field.Language, "en-GB", "eng")]
    [InlineData(Field.Language, "Français", "fra")]
    [InlineData(Field.Language, "yue", "yue")]
    [InlineData(Field.Language, "N/A", null)]
    [InlineData(Field.Country, "Sverige", "SE")]
    [InlineData(Field.Country, "U.S.A.", "US")]
    [InlineData(Field.Country, "BG", "BG")]
    [InlineData(Field.Country, "USSR", "SUHH")]
    [InlineData(Field.Carrier, "Physical, Film: 16mm", "film-16mm")]
    [InlineData(Field.Carrier, "1 videocassette (Betacam SP)", "betacam-sp")]
    [InlineData(Field.Carrier, "3/4 inch videotape: U-matic", "u-matic")]
    [InlineData(Field.Carrier, "video/quicktime", "file-quicktime")]
    [InlineData(Field.Gauge, "Super 8mm", "super-8")]
    [InlineData(Field.Colour, "b&w", "black-and-white")]
    [InlineData(Field.Colour, "Color, with B/W sequences", "mixed")]
    [InlineData(Field.Sound, "Without sound", "silent")]
    [InlineData(Field.Sound, "Optical mono", "sound")]
    [InlineData(Field.AspectRatio, "4:3", "1.33")]
    [InlineData(Field.AspectRatio, "1:1,33", "1.33")]
    [InlineData(Field.AspectRatio, "1.778", "1.78")]
    [InlineData(Field.AspectRatio, "Academy", "1.37")]
    [InlineData(Field.Role, "Regie", "director")]
    [InlineData(Field.Role, "Director of Photography", "cinematographer")]
    public void A_measure_or_term_gets_its_code(Field field, string text, string? code)
    {
        var parsed = Values.Parse(field, text);
        Assert.Equal((code, null), (parsed.Code, parsed.Doubt));
    }

    [Theory]
    [InlineData("https://vimeo.com/74645010", Field.Link)]
    [InlineData("Irish Film Archive", Field.Holder)]
    [InlineData("WGBH", Field.Holder)]
    [InlineData("Irish Film Archive, vault 3", Field.Storage)]
    [InlineData("Library basement", Field.Storage)]
    [InlineData("Archive", Field.Storage)]
    [InlineData("safety deposit box", Field.Storage)]
    [InlineData("/Volumes/Archive/tape.mov", Field.Storage)]
    [InlineData("http://mediaserver/tape.mov", Field.Storage)]
    [InlineData("https://user:secret@example.org/tape.mov", Field.Storage)]
    [InlineData("N/A", null)]
    public void A_location_is_private_unless_it_is_plainly_public(string text, Field? field) =>
        Assert.Equal(field, Values.FieldOfLocation(text));

    [Fact]
    public void The_typed_text_stays_beside_what_was_parsed()
    {
        var work = Formats.Model("""
            <work><title type="Originaltitel">M</title><length unit="ft">1000</length>
            <language>Swedish; English (subtitles)</language><country>Bosnia and Herzegovina / France</country></work>
            """);
        Assert.Equal(("Originaltitel", "original"), (work.First(Field.Title).Type, work.First(Field.Title).TypeCode));
        Assert.Equal(("1000", "304.8"), (work.First(Field.Length).Text, work.First(Field.Length).Code));
        Assert.Equal(
            [("Swedish", "swe", null), ("English (subtitles)", "eng", "subtitles")],
            work.All(Field.Language).Select(said => (said.Text, said.Code, said.TypeCode)));
        Assert.Equal(["BA", "FR"], work.All(Field.Country).Select(said => said.Code));
    }

    [Fact]
    public void An_edited_value_loses_its_old_code()
    {
        var said = Values.Parse(new Statement(Field.Date, "1990") { Code = "1987", Doubt = "old" });
        Assert.Equal(("1990", null), (said.Code, said.Doubt));
    }

    [Fact]
    public void No_text_breaks_a_parser_and_every_date_code_has_years()
    {
        string[] pieces =
        [
            "1975", "0", "13", "99", "31", "2", "-", "/", ".", ":", " ", "ca. ", "?", "~", "s", "X", "h", "m", "ft", "PT", "to", "May",
            "٣", "\uD800", "\n", "(", ",",
        ];
        Assert.All(Gen.OneOf(pieces).Array[1, 8].Select(picks => string.Concat(picks)).Cases(4000, seed: "0000000000a1"), text =>
        {
            Assert.All(Enum.GetValues<Field>(), field => Values.Parse(field, text));
            Values.FieldOfFormat(text);
            Assert.True(
                Values.Parse(Field.Date, text).Code is not { } code || YearSpan.FromEdtf(code) is { } years && years.From <= years.To);
        });
    }
}
