namespace Filmgate.Benchmarks;

/// <summary>Harvests from the start of the process until the records are stored, crosswalked, matched and searchable.</summary>
internal static class HarvestSpeed
{
    public static async Task RunAsync(Bench bench)
    {
        await using var dublinCore = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Records);
        var peers = await BaselinesAsync(bench, dublinCore);
        var filmgate = new Installation(bench.NewFolder());
        var first = await FirstAsync("Filmgate, oai_dc", filmgate, dublinCore);
        peers.ForEach(peer => Bench.Print($"  rate against {peer.Name}", $"{peer.Elapsed / first.Elapsed:F2}"));
        var again = await filmgate.HarvestAsync("partner", "unchanged", bench.Records);
        Print("Filmgate, oai_dc, nothing changed", again, bench.Records);
        Bench.Print("  rate against the first harvest", $"{first.Elapsed / again.Elapsed:F2}");

        await using var pbcore = await ReadyPages.StartAsync(bench.Works, "pbcore", bench.Records);
        var richer = await FirstAsync("Filmgate, PBCore", new Installation(bench.NewFolder()), pbcore);
        Bench.Print("  rate against oai_dc", $"{first.Elapsed / richer.Elapsed:F2}");
        if (bench.Postgres is { } connection)
        {
            var onServer = new Installation(bench.NewFolder())
            {
                Variables = { ["FILMGATE_DATABASE"] = "postgres", ["FILMGATE_CONNECTION"] = connection },
            };
            await using var sample = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Sample);
            Print("Filmgate, oai_dc, on PostgreSQL", await onServer.TakeInAsync("partner", sample), sample.Count);
        }
    }

    public static async Task<Finished> FirstAsync(string what, Installation filmgate, ReadyPages partner)
    {
        var received = 0L;
        await OaiList.WalkAsync(partner.Url, "ListRecords", $"metadataPrefix={partner.Prefix}", (_, page) => received += page.Length);
        var run = await filmgate.TakeInAsync("partner", partner);
        Print(what, run, partner.Count);
        long[] sizes = [received, filmgate.BytesIn("catalogue.db*"), filmgate.BytesIn("index")];
        Bench.Print("  bytes a record: received, database, index", string.Join(", ", sizes.Select(size => $"{size / partner.Count:N0}")));
        return run;
    }

    private static async Task<List<(string Name, TimeSpan Elapsed)>> BaselinesAsync(Bench bench, ReadyPages partner)
    {
        var (folder, saved) = (bench.NewFolder(), 0);
        var saving = await OaiList.RateAsync(partner.Url, "oai_dc", partner.Count, (_, page) =>
        {
            using var file = File.Create(Path.Combine(folder, $"{saved++}.xml"));
            file.Write(page);
            file.Flush(flushToDisk: true);
        });
        Bench.Print("Only saving the pages", $"{saving:N0} records/s");
        var peers = new List<(string, TimeSpan)>();
        foreach (var peer in bench.Harvesters)
        {
            using var child = peer.Start(bench.NewFolder(), partner.Url);
            var elapsed = (await child.FinishAsync()).Elapsed;
            Bench.Print(peer.Name, $"{partner.Count / elapsed.TotalSeconds:N0} records/s");
            peers.Add((peer.Name, elapsed));
        }

        return peers;
    }

    private static void Print(string what, Finished run, int records) => Bench.Print(
        $"{what}, {records:N0}",
        $"{records / run.Elapsed.TotalSeconds:N0} records/s ({run.Elapsed.TotalSeconds:F1} s, "
        + $"{run.Processor.TotalSeconds:F1} s of CPU, peak {run.PeakBytes >> 20} MB)");
}
