namespace Filmgate.Benchmarks;

/// <summary>Rate, memory and disk for lifelike records, with rules, mends and people. Other parts go on with the catalogues.</summary>
internal static class LargeHarvests
{
    public static async Task RunAsync(Bench bench)
    {
        await CompareAsync(bench, bench.Large / 10, bench.Harvesters);
        await CompareAsync(bench, bench.Large, peers: []);
    }

    public static async Task RunLargestAsync(Bench bench)
    {
        var filmgate = bench.Install();
        await using (var partner = await LargeCatalogue.StartPartnerAsync(bench, bench.Largest))
        {
            await LargeCatalogue.HarvestAsync(filmgate, partner);
        }

        using var site = await filmgate.ServeAsync();
        var times = await SearchSpeed.FirstTimesAsync(site);
        Bench.Print("  new searches: median, p95", $"{times.Percentile(50):F0}, {times.Percentile(95):F0} ms");
        Bench.Print("  server's peak memory after them", $"{site.Process.Usage().PeakBytes >> 20} MB");
    }

    private static async Task CompareAsync(Bench bench, int size, Peer[] peers)
    {
        await using var partner = await LargeCatalogue.StartPartnerAsync(bench, size);
        var baselines = await HarvestFigures.OfPeersAsync(bench, peers, partner);
        foreach (var build in bench.Builds)
        {
            var run = await new LargeCatalogue(bench, build, size).MakeAsync(partner);
            HarvestFigures.Compare(run.Rate(size), baselines);
            baselines[build.Name] = run.Rate(size);
        }
    }
}
