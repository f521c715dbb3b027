using System.Diagnostics;

namespace Filmgate.Benchmarks;

/// <summary>Every page and list on the large catalogue and on one a tenth of its size, whose servers take turns.</summary>
internal static class PageSpeed
{
    private const double MostGrowth = 3;

    /// <summary>A slow page is timed less often.</summary>
    private static readonly TimeSpan MostForAPage = TimeSpan.FromSeconds(2);

    public static async Task RunAsync(Bench bench)
    {
        using var small = await ServedCatalogue.StartAsync(bench, bench.Large / 10);
        using var large = await ServedCatalogue.StartAsync(bench, bench.Large);
        Bench.Print("Milliseconds: medians, and first times", $"{small.Size,9:N0}{large.Size,11:N0}{"ratio",7}{"first",9}{"first",9}");
        var growing = 0;
        foreach (var page in PageList.All)
        {
            growing += await CompareAsync(page, small, large, bench.Rounds) > MostGrowth ? 1 : 0;
        }

        Bench.Print($"Pages that take over {MostGrowth} times as long", $"{growing} of {PageList.All.Length}");
        Bench.Print("Servers' peak memory", $"{small.PeakBytes >> 20} and {large.PeakBytes >> 20} MB");
    }

    /// <returns>The ratio of the medians; infinite if the page fails.</returns>
    private static async Task<double> CompareAsync(string page, ServedCatalogue small, ServedCatalogue large, int rounds)
    {
        try
        {
            var firstOfSmall = await small.TimeAsync(page);
            var firstOfLarge = await large.TimeAsync(page);
            var ofSmall = new List<double>();
            var ofLarge = new List<double>();
            var watch = Stopwatch.StartNew();
            do
            {
                ofSmall.Add(await small.TimeAsync(page));
                ofLarge.Add(await large.TimeAsync(page));
            }
            while (ofLarge.Count < rounds && watch.Elapsed < MostForAPage);

            var ratio = ofLarge.Percentile(50) / ofSmall.Percentile(50);
            var medians = $"{ofSmall.Percentile(50),9:N1}{ofLarge.Percentile(50),11:N1}{ratio,7:F1}";
            Bench.Print(page, $"{medians}{firstOfSmall,9:N0}{firstOfLarge,9:N0}{(ratio > MostGrowth ? "  GROWS" : "")}");
            return ratio;
        }
        catch (Exception failure) when (failure is HttpRequestException or TaskCanceledException)
        {
            Bench.Print(page, $"FAILS: {failure.Message}");
            return double.PositiveInfinity;
        }
    }
}
