using Filmgate.Catalogue;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

/// <summary>Where the manifestation of a source that knows no versions goes.</summary>
public sealed class FlatRecordTests
{
    private const string Print = "<carrier code='film'>Film</carrier><gauge code='35mm'>35 mm</gauge>";
    private const string Disc = "<carrier code='dvd'>DVD</carrier>";
    private const string Swedish = "<language code='swe'>Swedish</language>";
    private const string German = "<language code='deu'>German</language>";
    private const string Copy = "<item><holder>Partner</holder></item>";
    private const string Cinema = "<duration code='11280'>188 min</duration>";
    private const string Unplaced = "cinema: a | television: a | dubbed: a | flat: b";

    private static readonly string Versions =
        Version("cinema", Print + Cinema + Swedish)
        + Version("television", Disc + Minutes(312) + Swedish + "<language typeCode='subtitles' code='eng'>English</language>")
        + Version("dubbed", Print + German);

    [Theory]
    [InlineData(Print + Cinema + Swedish + Copy, "cinema: a+b | television: a | dubbed: a")]
    [InlineData(Print + Cinema + Copy, "cinema: a+b | television: a | dubbed: a")]
    [InlineData("<carrier code='film-35mm'>Film: 35mm</carrier>" + Cinema + Copy, "cinema: a+b | television: a | dubbed: a")]
    [InlineData("<carrier code='film-16mm'>Film: 16mm</carrier>" + Cinema + Copy, "cinema: a, b | television: a | dubbed: a")]
    [InlineData(Disc + Cinema + Copy, "cinema: a, b | television: a | dubbed: a")]
    [InlineData(Cinema + Swedish, "cinema: a+b | television: a | dubbed: a")]
    [InlineData(Print + Cinema + German + Copy, "cinema: a | television: a | dubbed: a+b")]
    [InlineData("", "cinema: a | television: a | dubbed: a")]
    [InlineData(Print + Copy, Unplaced)]
    [InlineData(Disc + Copy, Unplaced)]
    [InlineData(Swedish, Unplaced)]
    [InlineData(Print + "<duration code='6000'>100 min</duration>" + Copy, Unplaced)]
    [InlineData(Print + Cinema + "<language code='eng'>English</language>", Unplaced)]
    public void It_goes_under_the_one_version_that_it_fits_whichever_came_first(string flat, string expected)
    {
        var own = Work("Fanny", more: Versions);
        var partners = Work("Fanny", more: Flat(flat));

        Assert.Equal(expected, Shape(Merge(("a", own), ("b", partners))));
        Assert.Equal(expected, Shape(Merge(("b", partners), ("a", own))));
    }

    [Fact]
    public void Two_versions_of_one_length_are_not_chosen_between()
    {
        var own = Work("Fanny", more: Version("cinema", Print + Cinema) + Version("restored", Disc + Cinema));

        Assert.Equal("cinema: a | restored: a | flat: b", Shape(Merge(("a", own), ("b", Work("Fanny", more: Flat(Print + Cinema))))));
    }

    [Fact]
    public void A_running_time_alone_makes_no_format_beside_the_one_print_that_has_it() => Assert.Equal(
        "flat: a+b", Shape(Merge(("a", Work("Tower", more: Flat(Cinema))), ("b", Work("Tower", more: Flat(Print + Cinema + Copy))))));

    [Fact]
    public void A_running_time_that_two_formats_have_is_credited_to_both_and_tied_to_neither()
    {
        var own = Work("Tower", more: Flat($"{Print}{Cinema}</manifestation><manifestation>{Disc}{Cinema}"));

        var work = Merge(("a", own), ("b", Work("Tower", more: Flat(Cinema))));

        Assert.Equal("flat: a, a", Shape(work));
        var durations = work.Document.Root.AndDescendants().SelectMany(entity => entity.All(Field.Duration));
        Assert.Equal([2, 2], durations.Select(duration => work.SourcesOf(duration).Count));
    }

    [Fact]
    public void Among_many_manifestations_and_credits_each_still_finds_its_like()
    {
        static string Record(IEnumerable<int> numbers) => Work("Newsreel", more: string.Concat(
            string.Concat(numbers.Select(number => Credit($"Person {(char)('a' + (number % 26))}{(char)('a' + (number / 26))}", "Camera"))),
            string.Concat(numbers.Select(number => $"<subject>Subject {number}</subject>")),
            "<variant>",
            string.Concat(numbers.Select(number => $"<manifestation>{Title($"Reel {number}")}{Print}{Copy}</manifestation>")),
            "</variant>"));

        var work = Merge(("a", Record(Enumerable.Range(0, 300))), ("b", Record(Enumerable.Range(100, 300).Reverse())));

        var root = work.Document.Root;
        var counts = root.AndDescendants().CountBy(entity => entity.Kind).ToDictionary();
        Assert.Equal((400, 600, 400), (counts[EntityKind.Manifestation], counts[EntityKind.Item], counts[EntityKind.Credit]));
        Assert.Equal(200, root.All(Field.Subject).Count(subject => work.SourcesOf(subject).Count == 2));
    }

    private static string Version(string type, string manifestation) =>
        $"<variant type='{type}'><manifestation>{manifestation}</manifestation></variant>";

    private static string Flat(string manifestation) => $"<variant><manifestation>{manifestation}</manifestation></variant>";

    private static MergedWork Merge(params (string Source, string Xml)[] records) =>
        new([.. records.Select((record, at) => new WorkMember(at + 1, record.Source, $"{at}", Documents.Parse(record.Xml)))]);

    /// <summary>Each variant with the sources of each of its manifestations.</summary>
    private static string Shape(MergedWork work)
    {
        string Sources(Entity entity) => string.Join('+', work.SourcesOf(entity).Order(StringComparer.Ordinal));
        var variants = work.Document.Root.All(EntityKind.Variant).OrderBy(variant => variant.Type is null);
        return string.Join(" | ", variants.Select(one => $"{one.Type ?? "flat"}: {string.Join(", ", one.Children.Select(Sources))}"));
    }
}
