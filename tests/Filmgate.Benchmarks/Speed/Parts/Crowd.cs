using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Benchmarks;

/// <summary>Clients search and harvest with no pause while harvests write. Any error, or any record missed, fails the benchmark.</summary>
internal static partial class Crowd
{
    private const int ClientsOfEachKind = 16;
    private const int RecordsOfEachSource = 10_000;

    public static async Task RunAsync(Bench bench)
    {
        var filmgate = bench.Install();
        await using (var partner = await ReadyPages.StartAsync(bench.Works, "oai_dc", bench.Sample))
        {
            await filmgate.TakeInAsync("partner", partner);
        }

        using var site = await filmgate.ServeAsync();
        var writing = WriteAsync(bench, filmgate);
        var searching = Task.WhenAll(Enumerable.Range(0, ClientsOfEachKind).Select(seed => SearchAsync(site, bench, seed, writing)));
        var harvesting = Task.WhenAll(Enumerable.Range(0, ClientsOfEachKind).Select(_ => HarvestAsync(site, writing)));
        var (records, searches, harvested) = (await writing, (await searching).SelectMany(times => times).ToList(), await harvesting);

        var missed = harvested.Sum(count => records - count);
        Bench.Print("Records written meanwhile", $"{records - bench.Sample:N0}");
        Bench.Print("Searches", $"{searches.Count:N0}, median {searches.Percentile(50):F0} ms, p95 {searches.Percentile(95):F0} ms");
        Bench.Print("Records missed by the harvesters", missed == 0 ? "0" : throw new InvalidOperationException($"{missed} were missed."));
        Bench.Print("Server's peak memory", $"{site.Process.Usage().PeakBytes >> 20} MB");
    }

    /// <returns>How many records the catalogue holds in the end.</returns>
    private static async Task<int> WriteAsync(Bench bench, Installation filmgate)
    {
        var (time, records) = (Task.Delay(bench.CrowdTime), bench.Sample);
        for (; !time.IsCompleted; records += RecordsOfEachSource)
        {
            await using var partner = await ReadyPages.StartAsync(bench.Works, "oai_dc", RecordsOfEachSource, first: records);
            await filmgate.TakeInAsync($"from-{records}", partner);
        }

        return records;
    }

    private static async Task<List<double>> SearchAsync(Site site, Bench bench, int seed, Task writing)
    {
        var (random, times) = (new Random(seed), new List<double>());
        while (!writing.IsCompleted)
        {
            var word = bench.Works[random.Next(bench.Sample)].Statements[0].Text.Split(' ')[0];
            times.Add(await Timing.OnceAsync(() => Site.Http.GetByteArrayAsync($"{site.Url}/api/search?q={Uri.EscapeDataString(word)}")));
        }

        return times;
    }

    /// <summary>Harvests again and again, each time from the last responseDate, and once more when writing has ended.</summary>
    /// <returns>How many different records it has seen.</returns>
    private static async Task<int> HarvestAsync(Site site, Task writing)
    {
        var (seen, from) = (new HashSet<string>(), "2020-01-01T00:00:00Z");
        for (var isLast = false; !isLast;)
        {
            isLast = writing.IsCompleted;
            string? began = null;
            await OaiList.WalkAsync(site.Oai, "ListRecords", $"metadataPrefix=pbcore&from={from}", (_, bytes) =>
            {
                var page = Encoding.UTF8.GetString(bytes);
                began = Fault().IsMatch(page)
                    ? throw new InvalidOperationException(page)
                    : began ?? ResponseDate().Match(page).Groups[1].Value;
                seen.UnionWith(Identifier().Matches(page).Select(found => found.Groups[1].Value));
            });
            from = began;
        }

        return seen.Count;
    }

    [GeneratedRegex("<error code=\"(?!noRecordsMatch)")]
    private static partial Regex Fault();

    [GeneratedRegex("<responseDate>([^<]+)")]
    private static partial Regex ResponseDate();

    [GeneratedRegex("<header><identifier>([^<]+)")]
    private static partial Regex Identifier();
}
