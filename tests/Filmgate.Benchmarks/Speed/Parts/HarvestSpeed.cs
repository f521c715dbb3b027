namespace Filmgate.Benchmarks;

/// <summary>Harvests clean records, from the start of the process until they are stored, crosswalked, matched and searchable.</summary>
internal static class HarvestSpeed
{
    public static async Task RunAsync(Bench bench)
    {
        await using var partner = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Records);
        await using var tenth = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Records / 10);
        await OnlySaveAsync(bench.NewFolder(), partner);
        var slowPeers = await HarvestFigures.OfPeersAsync(bench, bench.SlowHarvesters, tenth);
        var peers = await HarvestFigures.OfPeersAsync(bench, bench.Harvesters, partner);
        var baselines = slowPeers.Concat(peers).ToDictionary();
        foreach (var build in bench.Builds)
        {
            var filmgate = bench.Install(build);
            var first = await FirstAsync(filmgate, partner, baselines);
            var again = await filmgate.HarvestAsync("partner", "unchanged", bench.Records);
            HarvestFigures.Print($"{build.Name}, oai_dc, nothing changed", again, bench.Records);
            Bench.Print("  rate against the first harvest", $"{first.Elapsed / again.Elapsed:F2}");
        }
    }

    public static async Task RunInPBCoreAsync(Bench bench)
    {
        await using var partner = await ReadyPages.StartAsync(bench.Works, "pbcore", bench.Records);
        var baselines = new Dictionary<string, double>();
        foreach (var build in bench.Builds)
        {
            await FirstAsync(bench.Install(build), partner, baselines);
        }
    }

    /// <param name="baselines">This harvest is added to them.</param>
    private static async Task<Finished> FirstAsync(Installation filmgate, ReadyPages partner, Dictionary<string, double> baselines)
    {
        var run = await filmgate.TakeInAsync("partner", partner);
        HarvestFigures.PrintFirst($"{filmgate.Build.Name}, {partner.Prefix}", run, filmgate, partner);
        HarvestFigures.Compare(run.Rate(partner.Count), baselines);
        baselines[filmgate.Build.Name] = run.Rate(partner.Count);
        return run;
    }

    private static async Task OnlySaveAsync(string folder, ReadyPages partner)
    {
        var saved = 0;
        var rate = await OaiList.RateAsync(partner.Url, "oai_dc", partner.Count, (_, page) =>
        {
            using var file = File.Create(Path.Combine(folder, $"{saved++}.xml"));
            file.Write(page);
            file.Flush(flushToDisk: true);
        });
        Bench.Print("Only saving the pages", $"{rate:N0} records/s");
    }
}
