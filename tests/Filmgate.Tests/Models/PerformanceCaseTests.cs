namespace Filmgate.Tests;

/// <summary>A staging of Hamlet, and its recording.</summary>
[Collection(nameof(CasesFixture))]
public sealed class PerformanceCaseTests(CasesFixture cases)
{
    [Theory]
    [InlineData("hamlet-recording")]
    [InlineData("hamlet-1964-film")]
    public async Task The_recording_incorporates_the_plan_and_through_it_the_text(string key) => Assert.Equal(
        ["1 | Plan of the Broadway run", "2 | Hamlet, English text"],
        (await cases.Gateway.ValuesAsync($"Incorporated(id={await cases.IdAsync(key)})")).Lines("Depth", "Entity/Title"));

    [Fact]
    public async Task From_a_performance_one_reaches_every_person_thing_and_document_but_no_other_night()
    {
        var ties = (await cases.Gateway.ValuesAsync($"TiedTo(id={await cases.IdAsync("hamlet-1964-06-30")})"))
            .Lines("Relation", "Entity/Title");

        Assert.Superset(
            new HashSet<string>
            {
                "Actor | Hume Cronyn", "Costume designer | Jane Greenwood", "Stage director | John Gielgud",
                "Playwright | William Shakespeare", "Director | Bill Colleran", "performed | Plan of the Broadway run",
                "used | Example costume for Hamlet", "documented by | Example photograph of the stage",
                "documented by | Example prompt book", "recorded (inverse) | Recording of Hamlet",
            },
            ties.ToHashSet());
        Assert.DoesNotContain(ties, tie => tie.Contains("opening night"));
    }

    [Fact]
    public async Task A_long_answer_comes_in_pages_that_add_up()
    {
        var call = $"TiedTo(id={await cases.IdAsync("hamlet-1964-06-30")})";
        var (pages, titles) = (0, new List<string>());
        for (var next = $"/odata/{call}"; next is not null; pages++)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, next) { Headers = { { "Prefer", "odata.maxpagesize=8" } } };
            using var response = await cases.Gateway.Http.SendAsync(request);
            var page = System.Text.Json.JsonElement.Parse(await response.Content.ReadAsStringAsync());
            titles.AddRange(page.GetProperty("value").EnumerateArray().Lines("Entity/Title"));
            next = page.TryGetProperty("@odata.nextLink", out var link) ? link.GetString() : null;
        }

        Assert.Equal(3, pages);
        Assert.Equal((await cases.Gateway.ValuesAsync(call)).Lines("Entity/Title"), titles);
    }

    [Fact]
    public async Task The_performance_has_a_page_and_is_published_with_its_work()
    {
        var page = await cases.PageAsync($"/events/{await cases.IdAsync("hamlet-1964-06-30")}");

        Assert.All(
            ["Lunt-Fontanne", "Hume Cronyn", "Example costume for Hamlet", "Example photograph of the stage"],
            text => Assert.Contains(text, page));
        var record = await cases.RecordAsync(await cases.IdAsync("hamlet-gielgud"), "filmgate");
        Assert.Equal(["performance", "performance"], record.Named("event").Select(happening => happening.Attribute("type").Value));
    }
}
