using System.Diagnostics;

namespace Filmgate.Benchmarks;

/// <summary>How fast a feed is filled, and ListRecords from it beside the same records from the whole catalogue.</summary>
internal static class FeedSpeed
{
    private const string Prefix = "pbcore";
    private const int Passes = 5;

    public static async Task RunAsync(Bench bench)
    {
        await using var partner = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Sample);
        var filmgate = bench.Install();
        await filmgate.TakeInAsync("partner", partner);
        await FillAsync(filmgate, "records", "--source", "partner");
        await FillAsync(filmgate, "works", "--source", "partner", "--merged");
        Bench.Print("Records a second", $"{"catalogue",11}{"feed",11}{"ratio",8}");
        await CompareAsync(filmgate, "from the cache", partner.Count);
        filmgate.Variables["FILMGATE_OAI__CACHE_MEGABYTES"] = "0";
        await CompareAsync(filmgate, "written anew", partner.Count);
    }

    private static async Task FillAsync(Installation filmgate, string name, params string[] options)
    {
        var watch = Stopwatch.StartNew();
        await filmgate.RunAsync(["feed", "add", name, .. options]);
        Bench.Print($"feed add, {name}", $"{watch.Elapsed.TotalSeconds:F1} s");
    }

    private static async Task CompareAsync(Installation filmgate, string how, int records)
    {
        using var site = await filmgate.ServeAsync();
        await CompareAsync($"Records, {how}", site.Oai, $"{site.Oai}/feeds/records", records);
        await CompareAsync($"Merged works, {how}", $"{site.Oai}/union", $"{site.Oai}/feeds/works", records);
    }

    /// <summary>The two take turns, after a pass each that is not counted.</summary>
    private static async Task CompareAsync(string what, string catalogue, string feed, int records)
    {
        var ofCatalogue = new List<double>();
        var ofFeed = new List<double>();
        while (ofFeed.Count <= Passes)
        {
            ofCatalogue.Add(await OaiList.RateAsync(catalogue, Prefix, records));
            ofFeed.Add(await OaiList.RateAsync(feed, Prefix, records));
        }

        var catalogueRate = ofCatalogue[1..].Percentile(50);
        var feedRate = ofFeed[1..].Percentile(50);
        Bench.Print(what, $"{catalogueRate,11:N0}{feedRate,11:N0}{feedRate / catalogueRate,8:F2}");
    }
}
