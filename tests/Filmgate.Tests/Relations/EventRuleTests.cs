using Filmgate.Catalogue;

namespace Filmgate.Tests;

/// <summary>Each event is written as its sort, title, date and place, between bars.</summary>
public sealed class EventRuleTests
{
    private const string Night = "performance|Hamlet|1964-06-30|Lunt-Fontanne Theatre, New York";

    [Theory]
    [InlineData(Night, "Performance|Performance of 30 June|1964-06-30|New York", true)]
    [InlineData(Night, "performance||1964-06-30|", true)]
    [InlineData(Night, "performance|Hamlet|1964-07-01|Lunt-Fontanne Theatre, New York", false)]
    [InlineData(Night, "performance|Hamlet|1964|Lunt-Fontanne Theatre, New York", false)]
    [InlineData(Night, "performance|Hamlet|1964-06-30|Toronto", false)]
    [InlineData(Night, "performance|Hamlet, matinée|1964-06-30|New York", false)]
    [InlineData(Night, "recording|Hamlet|1964-06-30|Lunt-Fontanne Theatre, New York", false)]
    [InlineData("publication|Swedish premiere|1982-12-17|Stockholm", "publication||1982|", true)]
    [InlineData("exhibition||1980|", "exhibition||1980|", false)]
    [InlineData("distribution|||Norway", "distribution|||Norway", true)]
    [InlineData("performance|Hamlet|1964|New York", "performance|Hamlet|1964|New York", false)]
    [InlineData("award|Best Actor|1984-04-09|Los Angeles", "award|BEST ACTOR|1984|", true)]
    [InlineData("award|Best Actor|1984-04-09|Los Angeles", "award|Best Supporting Actor|1984-04-09|Los Angeles", false)]
    [InlineData("preservation|Cleaning|2017-03-06|Gorizia", "preservation|Cleaning|2017-03-06|Gorizia", false)]
    public void In_one_work_two_events_are_one_if_enough_agrees_and_nothing_differs(string one, string other, bool expected) =>
        Assert.Equal(expected ? "1+2" : "", Groups(inOneWork: true, [one], [other]));

    [Theory]
    [InlineData(Night, "performance|HAMLET|1964-06-30|Lunt Fontanne Theatre (New York)", true)]
    [InlineData(Night, "performance|Hamlet|1964-06-30|New York", false)]
    [InlineData("exhibition|Camere incantate|1980|Milan", "exhibition|Camere incantate|1980|Milan", true)]
    [InlineData("exhibition|Camere incantate|1980|", "exhibition|Camere incantate|1980|", false)]
    [InlineData("exhibition|Swedish première|1982-12-17|Stockholm", "exhibition|Swedish première|1982-12-17|Stockholm", false)]
    [InlineData("performance|Opening night|1964-04-09|New York", "performance|Opening night|1964-04-09|New York", false)]
    [InlineData("award|Best Film|1984-04-09|Los Angeles", "award|Best Film|1984-04-09|Los Angeles", false)]
    public void In_two_works_they_must_name_one_public_occasion(string one, string other, bool expected) =>
        Assert.Equal(expected ? "1+2" : "", Groups(inOneWork: false, [one], [other]));

    [Fact]
    public void An_event_that_fits_two_is_joined_only_to_the_one_that_has_its_title()
    {
        string[] twice = ["performance|First house|1964-06-30|New York", "performance|Second house|1964-06-30|New York"];

        Assert.Equal("", Groups(inOneWork: true, twice, [Night]));
        Assert.Equal("2+3", Groups(inOneWork: true, twice, [twice[1]]));
    }

    [Fact]
    public void A_vague_description_does_not_join_two_that_differ() => Assert.Equal(
        "1+2", Groups(inOneWork: true, ["publication||1982|"], ["publication||1982|Stockholm"], ["publication||1982|Paris"]));

    /// <summary>The events are numbered from 1, through all the records.</summary>
    private static string Groups(bool inOneWork, params string[][] records)
    {
        var events = new List<DescribedEvent>();
        foreach (var (at, record) in records.Index())
        {
            var work = Documents.Parse($"<work>{string.Concat(record.Select(Xml))}</work>").Root;
            foreach (var node in new EntityInTree(work, null).Children)
            {
                node.Entity.Id = events.Count + 1;
                events.Add(new DescribedEvent(node, inOneWork ? 0 : at));
            }
        }

        return string.Join(' ', new EventGrouping(events, []).Groups().Select(group => string.Join('+', group.Select(one => one.Id))));
    }

    private static string Xml(string line)
    {
        var cells = line.Split('|');
        string[] statements = [$"<title>{cells[1]}</title>", $"<date code='{cells[2]}'>{cells[2]}</date>", $"<place>{cells[3]}</place>"];
        return $"<event type='{cells[0]}'>{string.Concat(statements.Where((_, at) => cells[at + 1].Length > 0))}</event>";
    }
}
