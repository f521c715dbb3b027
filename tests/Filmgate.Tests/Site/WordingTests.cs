using Filmgate.Catalogue;
using Filmgate.Gateway;

namespace Filmgate.Tests;

public sealed class WordingTests
{
    [Theory]
    [InlineData(Field.Date, "17.12.1982", "1982-12-17", "17 December 1982")]
    [InlineData(Field.Date, "1982-12", "1982-12", "December 1982")]
    [InlineData(Field.Date, "ca. 1975-76", "1975~/1976~", "ca. 1975-76")]
    [InlineData(Field.Duration, "03:08:00", "11280", "188 min")]
    [InlineData(Field.Duration, "00:20:25", "1225", "20 min 25 sec")]
    [InlineData(Field.Duration, "0:45", "45", "45 sec")]
    [InlineData(Field.Duration, "long", "1e300", "long")]
    [InlineData(Field.Length, "450", "450", "450 m")]
    [InlineData(Field.Length, "6474 ft", "1973.3", "6474 ft")]
    public void Values_read_as_people_write_them(Field field, string text, string code, string expected) =>
        Assert.Equal(expected, Readable.Value(new Statement(field, text) { Code = code }));

    [Theory]
    [InlineData("Is Part Of", false, "Part of")]
    [InlineData("isPartOf", true, "Has the part")]
    [InlineData("based-on", true, "Basis of")]
    [InlineData("trailer for", false, "Trailer for")]
    [InlineData("trailer for", true, "Linked from")]
    [InlineData(null, true, "Related to")]
    public void A_relation_has_a_name_from_either_end(string? type, bool backwards, string expected) =>
        Assert.Equal(expected, RelationNames.Of(type, backwards));

    [Theory]
    [InlineData(" HTTPS://example.org/a b ", "https://example.org/a%20b")]
    [InlineData("ftp://example.org/film", null)]
    [InlineData("/srv/films/a.mov", null)]
    [InlineData("https://example.org@other.example/", null)]
    [InlineData("java\nscript://example.org", null)]
    public void Only_web_addresses_become_links(string text, string? expected) =>
        Assert.Equal(expected, SafeMarkup.WebAddress(text)?.AbsoluteUri);

    [Fact]
    public void The_histogram_keeps_short_gaps_and_breaks_long_ones()
    {
        (string Decade, int Count)[] counts = [("1600s", 1), ("1900s", 50), ("1930s", 200)];
        var bars = Histogram.Of(counts.Select(count => new FacetChoice(count.Decade, count.Decade, count.Count, false, "")));
        Assert.Equal([("1600s", 3), ("…", 0), ("1900s", 25), ("1910s", 0), ("1920s", 0), ("1930s", 100)], bars.Select(
            bar => (bar.Label, bar.Height)));
    }
}
