using System.Text.Json;

namespace Filmgate.Tests;

/// <summary>On SQLite, a page of the works of some years costs the same however many works those years have.</summary>
public sealed class YearQueryTests(ODataFixture fixture) : IClassFixture<ODataFixture>
{
    private const int PageSize = 5;

    [Theory]
    [InlineData("Year eq 1951", 62)]
    [InlineData("Year ge 1951 and Year le 1951", 62)]
    [InlineData("Year ge 1950 and Year le 1952", 184)]
    [InlineData("Year gt 0 and Year lt 9999", 185)]
    [InlineData("Year ge 1951", 124)]
    [InlineData("1952 gt Year", 123)]
    [InlineData("Year ge 1850 and Year le 1855", 0)]
    [InlineData("Year ge 1985 and Year le 1980", 0)]
    [InlineData("Year ge 2100", 0)]
    public async Task Every_page_is_read_from_its_place_in_the_index_and_none_is_sorted(string filter, int count)
    {
        var expected = await fixture.AllAsync($"Works?$filter={filter}&$orderby=Year,Id");
        using var queries = new RequestQueries(fixture.Gateway);

        var works = await fixture.AllAsync($"Works?$filter={filter}", PageSize);

        Assert.Equal(count, works.Count);
        Assert.Equal(Ids(expected), Ids(works));
        var costs = await OfWorksAsync(queries);
        Assert.All(costs, AssertIndexed);

        // Passing over a year's works, even in the index alone, takes more than half as much again as reading a page.
        Assert.All(costs, cost => Assert.InRange(cost.Steps, 1, costs[0].Steps * 3 / 2));
    }

    [Fact]
    public async Task An_order_by_year_that_is_asked_for_comes_from_the_index_too()
    {
        using var queries = new RequestQueries(fixture.Gateway);

        await fixture.AllAsync("Works?$filter=Year ge 1950&$orderby=Year");

        Assert.All(await OfWorksAsync(queries), AssertIndexed);
    }

    [Fact]
    public async Task A_range_beside_a_creator_still_starts_from_the_agent()
    {
        using var queries = new RequestQueries(fixture.Gateway);

        Assert.Single(await fixture.AllAsync("Works?$filter=Year ge 1900 and Credits/any(c:c/Agent/Name eq 'Ingmar Bergman')"));

        var plan = Assert.Single(await OfWorksAsync(queries)).Plan;
        Assert.DoesNotContain(plan, line => line.StartsWith("SCAN", StringComparison.Ordinal) || line.Contains("IX_Works_Year"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(70)]
    public async Task A_later_page_counts_the_whole_list_and_skips_across_the_end_of_a_year(int skip)
    {
        var all = Ids(await fixture.AllAsync("Works?$filter=Year ge 1950"));
        using var request = new HttpRequestMessage(HttpMethod.Get, "/odata/Works?$filter=Year ge 1950&$count=true");
        request.Headers.Add("Prefer", $"odata.maxpagesize={PageSize}");
        var next = (await fixture.Gateway.GetJsonAsync(request)).At("@odata.nextLink").GetString();

        var page = await fixture.Gateway.GetJsonAsync($"{next}&$skip={skip}");

        Assert.Equal(all.Count, page.At("@odata.count").GetInt32());
        Assert.Equal(all.Skip(PageSize + skip).Take(100), Ids(page.At("value").EnumerateArray()));
    }

    [Fact]
    public async Task A_long_expansion_in_a_range_has_a_next_link_of_its_own()
    {
        const string Query = "Works?$filter=Year lt 1951&$top=1&$expand=Credits($expand=Agent($expand=Contributions))";
        var link = Assert.Single(await fixture.AllAsync(Query)).At("Credits/0/Agent/Contributions@odata.nextLink").GetString();

        Assert.Equal(ODataFixture.Works - 2 - 100, (await fixture.AllAsync(link.Split("/odata/")[1])).Count);
    }

    private static List<long> Ids(IEnumerable<JsonElement> works) => [.. works.Select(work => work.At("Id").GetInt64())];

    private static async Task<List<QueryCost>> OfWorksAsync(RequestQueries queries)
    {
        var costs = (await queries.CostsAsync()).FindAll(cost => cost.Sql.Contains("JOIN \"Works\""));
        Assert.NotEmpty(costs);
        return costs;
    }

    private static void AssertIndexed(QueryCost cost) => Assert.True(
        cost.Plan is [var works, var entities]
            && works.StartsWith("SEARCH w USING INDEX IX_Works_Year", StringComparison.Ordinal)
            && entities.StartsWith("SEARCH e USING INTEGER PRIMARY KEY", StringComparison.Ordinal),
        $"{string.Join('\n', cost.Plan)}\n{cost.Sql}");
}
