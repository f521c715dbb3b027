namespace Filmgate.Tests;

[Collection(nameof(DemoSite))]
public sealed class PageCostTests(DemoSite site)
{
    [Fact]
    public async Task No_page_of_a_record_reads_through_a_table_that_grows_with_the_catalogue()
    {
        var gateway = site.Gateway;
        var paths = (await gateway.SitemapAsync()).Where(address => char.IsDigit(address[^1])).GroupBy(address => address.Split('/')[^2])
            .SelectMany(kind => kind.Take(12));
        using var queries = new RequestQueries(gateway);

        // EF Core looks for new listeners only now and then. The first search also brings the index up to date.
        await Eventually.TrueAsync(
            "queries are reported", async () => await gateway.PageAsync("/search") is not null && (await queries.CostsAsync()).Count > 0);
        var earlier = (await queries.CostsAsync()).Count;
        foreach (var path in paths)
        {
            await gateway.PageAsync(path);
        }

        var costs = (await queries.CostsAsync()).Skip(earlier).Where(cost => !cost.Sql.Contains("FROM \"Partners\"")).ToList();
        var scans = costs.SelectMany(cost => cost.Plan.Where(IsScan).Select(step => $"{step}\n{cost.Sql}")).Distinct().ToList();
        Assert.Contains(costs, cost => cost.Sql.Contains("\"Relations\""));
        Assert.True(scans.Count == 0, string.Join("\n\n", scans));
    }

    private static bool IsScan(string step) =>
        (step.StartsWith("SCAN", StringComparison.Ordinal) && !step.Contains("VIRTUAL TABLE")) || step.Contains("AUTOMATIC");
}
