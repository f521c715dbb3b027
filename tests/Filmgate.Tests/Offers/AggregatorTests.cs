using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Tests;

/// <summary>The built-in aggregators' rules, on records as the built-in formats write them.</summary>
public sealed class AggregatorTests
{
    private const string Closed = "<rights>http://rightsstatements.org/vocab/InC/1.0/</rights>";
    private const string Restricted = "<rights>https://creativecommons.org/licenses/by-nc/4.0/</rights>";
    private const string Open = "<rights>https://creativecommons.org/licenses/by-sa/4.0/</rights>";
    private const string File = "<link type='watch'>https://films.example.org/tower.mp4</link>";
    private const string Plain = "<title>Tower</title><subject>Water</subject><description>Tall</description><genre>Diary</genre>";
    private const string Tagged = "<title lang='en'>Tower</title><genre lang='en'>Diary</genre><date type='created'>1987</date>";
    private const string Maker =
        "<credit type='creator'><agent type='person'><name>John Smith</name><date type='birth'>1952</date></agent></credit>";

    private const string Place = "<coverage type='spatial' lang='en' lat='51.5' long='0.01'>Leyton</coverage>";

    private static readonly AggregatorSet Aggregators = new(null, Formats.BuiltIn);
    private static readonly ReadinessRules Rules =
        new(Aggregators, Formats.BuiltIn, new ProfileSet(null, Formats.BuiltIn), new ArchiveSettings("", Formats.Site), provider: "Hub");

    [Fact]
    public void All_five_are_known_and_have_no_mistake()
    {
        Assert.Empty(Rules.Problems);
        Assert.Equal(["avefi", "dpla", "efg", "europeana", "mexindex"], Rules.Checks.Select(check => check.Aggregator.Name));
    }

    [Theory]
    [InlineData("europeana", "<title>Tower</title>", "rights")]
    [InlineData("europeana", "<title>Tower</title><rights>http://rightsstatements.org/vocab/UND/1.0/</rights>", "rights")]
    [InlineData("europeana", $"<title>Tower</title>{Closed}", "")]
    [InlineData("dpla", "<note>Nothing</note>", "rights title")]
    [InlineData("dpla", "<title>Tower</title><rights>Ask the artist</rights>", "")]
    [InlineData("efg", "<title>Tower</title>", "country year")]
    [InlineData("efg", "<title>Tower</title><date>1987</date><country>GB</country>", "")]
    [InlineData("mexindex", $"{Tagged}{Maker}{Closed}", "description medium")]
    [InlineData("mexindex", $"{Tagged}{Maker}{Closed}<description>Tall</description><mediaType>Moving Image</mediaType>", "")]
    public void A_record_is_accepted_unless_it_lacks_something_required(string aggregator, string content, string lacks)
    {
        var tally = TallyOf(aggregator, content);

        var required = tally.GapsOn(scale: null).Select(count => count.Gap).Where(gap => gap.Refuses);
        Assert.Equal(lacks, string.Join(' ', required.Select(gap => gap.Need.Name).Order(StringComparer.Ordinal)));
        Assert.Equal(lacks.Length == 0 ? 1 : 0, tally.Accepted);
    }

    [Theory]
    [InlineData("metadata", $"{Plain}{Closed}", "0", "language-a")]
    [InlineData("metadata", $"{Tagged}{Closed}", "A", "enabling-b entities-b")]
    [InlineData("metadata", $"{Tagged}{Maker}{Closed}", "B", "enabling-c entities-c")]
    [InlineData("metadata", $"{Tagged}{Maker}{Place}{Closed}", "C", "")]
    [InlineData("content", $"{Plain}{Open}", "1", "file")]
    [InlineData("content", $"{Plain}{Open}<link type='watch'>https://films.example.org/player?7</link>", "1", "file")]
    [InlineData("content", $"{Plain}{Closed}{File}", "2", "reuse")]
    [InlineData("content", $"{Plain}{Restricted}<link type='watch'>https://vimeo.com/1</link>", "3", "open")]
    [InlineData("content", $"{Plain}{Open}{File}", "4", "")]
    [InlineData("content", $"{Plain}{Open}<mediaType>Sound</mediaType>", null, "video")]
    public void Europeana_gives_a_tier_and_the_gaps_to_the_next(string name, string content, string? tier, string gaps)
    {
        var tally = TallyOf("europeana", content);

        var scale = tally.Aggregator.Scales.Single(each => each.Name == name);
        Assert.Equal(gaps, string.Join(' ', tally.GapsOn(scale).Select(count => count.Gap.Need.Name)));
        Assert.Equal(1, tally.InTier(scale, tier));
    }

    private static AggregatorTally TallyOf(string aggregator, string content)
    {
        var work = Formats.Model($"<work>{content}</work>");
        work.Id = 7;
        var tally = new AggregatorTally(Rules, Rules.Checks.Single(check => check.Aggregator.Name == aggregator));
        tally.Add(Rules.VerdictOn(CatalogueXml.Write(new RecordDocument(work))), records: 1);
        return tally;
    }
}
