namespace Filmgate.Benchmarks;

/// <summary>Prints harvests, and the rates of their baselines.</summary>
internal static class HarvestFigures
{
    public static double Rate(this Finished run, int records) => records / run.Elapsed.TotalSeconds;

    public static void Print(string what, Finished run, int records) => Bench.Print(
        $"{what}, {records:N0}",
        $"{run.Rate(records):N0} records/s ({run.Elapsed.TotalSeconds:F1} s, "
        + $"{run.Processor.TotalSeconds:F1} s of CPU, peak {run.PeakBytes >> 20} MB)");

    /// <summary>The harvest that filled an empty catalogue.</summary>
    public static void PrintFirst(string what, Finished run, Installation filmgate, ReadyPages partner)
    {
        Print(what, run, partner.Count);
        long[] sizes = [partner.Bytes, filmgate.BytesIn("catalogue.db*"), filmgate.BytesIn("index")];
        Bench.Print("  bytes a record: received, database, index", string.Join(", ", sizes.Select(size => $"{size / partner.Count:N0}")));
    }

    /// <param name="baselines">Records a second, by name.</param>
    public static void Compare(double rate, Dictionary<string, double> baselines)
    {
        foreach (var (name, baseline) in baselines)
        {
            Bench.Print($"  rate against {name}", $"{rate / baseline:F2}");
        }
    }

    /// <returns>Records a second, by name.</returns>
    public static async Task<Dictionary<string, double>> OfPeersAsync(Bench bench, IEnumerable<Peer> peers, ReadyPages partner)
    {
        var rates = new Dictionary<string, double>();
        foreach (var peer in peers)
        {
            partner.Watch();
            using var child = peer.Start(bench.NewFolder(), partner.Url);
            var run = await child.FinishAsync();
            if (!partner.LastPageSent.IsCompleted)
            {
                throw new InvalidOperationException($"{peer.Name} ended before it had asked for the last page.");
            }

            rates[peer.Name] = run.Rate(partner.Count);
            Bench.Print($"{peer.Name}, {partner.Count:N0}", $"{rates[peer.Name]:N0} records/s");
        }

        return rates;
    }
}
