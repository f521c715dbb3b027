using System.Text.Json.Nodes;

namespace Filmgate.Benchmarks;

/// <summary>Faceted queries over HTTP, beside stock Lucene facets on the same works in this process.</summary>
internal static class SearchSpeed
{
    private const int Rounds = 15;

    public static readonly string[] Queries =
    [
        "", "film", "american", "the", "drama", "comedy", "western", "silent film", "american drama film", "love", "war", "john",
        "new york", "night", "horror 1985", "john wayne", "the big sleep", "casablanca", "gone with the wind", "hitchcock",
    ];

    /// <summary>The time of each query on a server that has not been asked it before.</summary>
    public static async Task<List<double>> FirstTimesAsync(Site site)
    {
        await site.UntilHealthyAsync();
        await site.FoundAsync("q=rehearsal");
        var times = new List<double>();
        foreach (var query in Queries)
        {
            times.Add(await Timing.OnceAsync(() => Site.Http.GetByteArrayAsync(AddressOf(site, query))));
        }

        return times;
    }

    public static async Task RunAsync(Bench bench)
    {
        var filmgate = await new LargeCatalogue(bench, bench.Program, bench.Large).OpenAsync();
        using var site = await filmgate.ServeAsync();
        using var stock = new StockFacets(Enumerable.Range(0, bench.Large).Select(number => bench.Works[number]));
        List<double> firsts = [], ours = [], stockFirsts = [], theirs = [];
        Bench.Print("  Search, ms", $"{"hits",9}{"first",8}{"median",8}{"stock first",13}{"median",8}");
        foreach (var query in Queries)
        {
            var address = AddressOf(site, query);
            var first = await Timing.OnceAsync(() => Site.Http.GetByteArrayAsync(address));
            var hits = (int)JsonNode.Parse(await Site.Http.GetStringAsync(address))!["total"]!;
            var times = await Timing.RoundsAsync(Rounds, () => Site.Http.GetByteArrayAsync(address));
            stockFirsts.Add(await Timing.OnceAsync(() => Task.FromResult(stock.Search(query))));
            var stockTimes = await Timing.RoundsAsync(Rounds, () => Task.FromResult(stock.Search(query)));
            firsts.Add(first);
            ours.AddRange(times);
            theirs.AddRange(stockTimes);
            Print($"\"{query}\"", hits, first, times.Percentile(50), stockFirsts[^1], stockTimes.Percentile(50));
        }

        Print("95th percentile", null, firsts.Percentile(95), ours.Percentile(95), stockFirsts.Percentile(95), theirs.Percentile(95));
    }

    private static string AddressOf(Site site, string query) => $"{site.Url}/api/search?q={Uri.EscapeDataString(query)}";

    private static void Print(string what, int? hits, double first, double repeated, double stockFirst, double stockRepeated) =>
        Bench.Print($"    {what}", $"{hits,9:N0}{first,8:F1}{repeated,8:F1}{stockFirst,13:F1}{stockRepeated,8:F1}");
}
