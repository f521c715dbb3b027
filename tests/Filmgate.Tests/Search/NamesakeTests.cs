using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Search;
using static Filmgate.Tests.Films;

namespace Filmgate.Tests;

public sealed class NamesakeTests
{
    [Fact]
    public async Task Namesakes_in_two_sheets_wait_for_review_and_a_broadcaster_keeps_its_name()
    {
        await using var gateway = new TestGateway();
        await gateway.JsonAsync("import", gateway.Folder.Write("a.csv", """
            Identifier,Title,Date,Creator
            A1,Frontline,,
            A2,Christmas,1962,
            A3,Wedding,,
            A4,Harbour news,1970,"RTÉ, Dublin"
            A5,Dublin Horse Show,1955,
            A6,Coronation Street,1960,Granada Television
            """));
        await gateway.JsonAsync("import", "--source", "other", gateway.Folder.Write("b.csv", """
            Identifier,Title,Date,Creator
            B1,Frontline: The Choice,1988,
            B2,Christmas,1963,Mary Byrne
            B3,Wedding,1931,Olle Berg
            B5,Dublin Horse Show,1956,
            B6,Coronation Street: Ena and the Mission,1961,Granada Television
            """));

        Assert.Equal(0, (await gateway.JsonAsync("matches")).At("groups").GetArrayLength());
        var waiting = (await gateway.JsonAsync("matches", "doubtful")).At("pairs").EnumerateArray();
        Assert.Equal(
            [
                "Many films have a title like this, and too little else agrees.",
                "One may be a series, and the other an episode of it.",
                "Years one apart, 1955 and 1956: they may show the same event in two years.",
                "Years one apart, 1960 and 1961: they may show the same event in two years.",
                "Years one apart, 1962 and 1963: they may show the same event in two years.",
            ],
            waiting.Select(pair => pair.At("why").GetString()));
        Assert.Equal("RTÉ, Dublin", (await gateway.JsonAsync("search", "harbour")).At("facets/creator/0/value").GetString());
    }

    [Theory]
    [InlineData("<name>Bergman, Ingmar</name>", "", "Ingmar Bergman")]
    [InlineData("<name>FORD, John</name>", "", "John FORD")]
    [InlineData("<name>NDR, Kiel</name>", "", "NDR, Kiel")]
    [InlineData("<name>Gaumont, Paris</name>", "", "Gaumont, Paris")]
    [InlineData("<name>Nordisk Film, Valby</name>", "", "Nordisk Film, Valby")]
    [InlineData("<name>Example, Inc.</name>", "", "Example, Inc.")]
    [InlineData("<name>Polygoon, Haarlem</name>", "type='organisation'", "Polygoon, Haarlem")]
    [InlineData("<name>Example, Paris</name>", "type='person'", "Paris Example")]
    public void Only_the_name_of_a_person_is_turned_round(string name, string type, string listed)
    {
        var work = Documents.Parse(Work("A film", more: $"<credit type='creator'><agent {type}>{name}</agent></credit>"));

        Assert.Equal([listed], new IndexEntry(new MergedWork([new WorkMember(1, "a", "1", work)])).Summary.Creators);
    }

    [Theory]
    [InlineData("HARBOUR LIGTHS", true)]
    [InlineData("HARBOUR LIGTHS", false)]
    [InlineData("HARBOUR LIGHTS", true)]
    [InlineData("HARBOUR LIGHTS", false)]
    public void The_own_title_and_year_lead_a_merged_work_whichever_came_first(string partnersTitle, bool ownIsOlder)
    {
        var own = Documents.Parse(Work("Harbour Lights", 1952, "Mary Keane"));
        var partners = Documents.Parse($"<work>{Title(partnersTitle, "preferred")}<date typeCode='created' code='1953'>1953</date></work>");
        WorkMember[] members = [new(ownIsOlder ? 1 : 3, SourceRow.Local, "A1", own), new(2, "partner", "P1", partners)];

        var work = new MergedWork([.. members.OrderBy(member => member.WorkId)]);

        var root = work.Document.Root;
        Assert.Equal("Harbour Lights, 1952", $"{root.DisplayTitle()}, {root.Years()}");
        Assert.Equal(["1952", "1953"], root.All(Field.Date).Select(date => date.Text));
        Assert.Contains(SourceRow.Local, work.SourcesOf(root.PreferredTitle()));
        Assert.Contains(work.Disagreements, point => point.Topic == "Year");
    }

    [FactNeeding(Need.ReferenceData)]
    public void No_two_real_newsreels_of_one_title_and_different_dates_are_linked()
    {
        var reels = File.ReadLines(ReferenceData.PathOf("datasets/newsreels.jsonl")).Select(line => JsonElement.Parse(line));
        var pairs = (
            from namesakes in reels.GroupBy(reel => reel.At("title").GetString(), StringComparer.OrdinalIgnoreCase)
            from one in namesakes
            from other in namesakes
            where string.CompareOrdinal(one.At("date").GetString(), other.At("date").GetString()) < 0
            select new Comparison(Read(one), Read(other))).ToList();

        Assert.True(pairs.Count > 40, $"Only {pairs.Count} pairs were found.");
        Assert.Empty(pairs.Where(pair => pair.Verdict is Verdict.Same).Select(pair => string.Join(". ", pair.Reasons)));
    }

    private static Candidate Read(JsonElement reel)
    {
        var date = reel.At("date").GetString();
        var credits = string.Concat(reel.At("creators").EnumerateArray().Select(name => Credit(name.GetString())));
        var work = Work(reel.At("title").GetString(), more: $"<date code='{date}'>{date}</date>{credits}");
        return new Candidate(1, 1, Evidence.Of(Documents.Parse(work).Root));
    }
}
