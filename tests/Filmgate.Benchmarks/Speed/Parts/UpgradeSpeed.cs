using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Filmgate.Benchmarks;

/// <summary>A server takes over a copy of the release's large catalogue. It is killed once, and visitors call all along.</summary>
internal sealed partial class UpgradeSpeed
{
    private static readonly TimeSpan BetweenVisits = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan BetweenReports = TimeSpan.FromSeconds(60);

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly OrderedDictionary<string, Visits> visits = [];
    private int fewestFound = int.MaxValue;

    public static async Task RunAsync(Bench bench)
    {
        if (bench.Release is null)
        {
            Bench.Print("Not measured", "Give --release.");
            return;
        }

        var filmgate = bench.Install();
        filmgate.CopyFrom(await new LargeCatalogue(bench, bench.Release, bench.Large).OpenAsync());
        var before = filmgate.BytesIn("*");
        var upgrade = new UpgradeSpeed();
        if (await upgrade.ServeAsync(filmgate, bench.KillAfter))
        {
            Bench.Print("It was done before the kill", "Give a smaller --kill.");
        }
        else
        {
            await upgrade.ServeAsync(filmgate, TimeSpan.MaxValue);
        }

        Bench.Print("The data folder, before and after", $"{before >> 20:N0} and {filmgate.BytesIn("*") >> 20:N0} MB");
        upgrade.PrintVisits();
    }

    [GeneratedRegex(@"^filmgate_(remaking|index_lag_seconds)\b\S* 0(?![.\d])", RegexOptions.Multiline)]
    private static partial Regex GaugeAtZero();

    private static async Task<bool> IsDoneAsync(Site site) =>
        GaugeAtZero().Count(await Site.Http.GetStringAsync($"{site.Url}/metrics")) == 2;

    /// <returns>Whether the upgrade was done within the time.</returns>
    private async Task<bool> ServeAsync(Installation filmgate, TimeSpan time)
    {
        using var site = await filmgate.ServeAsync();
        var listening = watch.Elapsed;
        var reported = listening;
        Bench.Print("Listening", $"at {listening.TotalSeconds:F1} s");
        var workId = await site.FirstIdAsync("Works?$top=1&$select=Id");
        var isDone = false;
        while (!isDone && watch.Elapsed - listening < time)
        {
            await VisitAsync(site, workId);
            await Task.Delay(BetweenVisits);
            isDone = await IsDoneAsync(site);
            if (watch.Elapsed - reported > BetweenReports)
            {
                reported = watch.Elapsed;
                Bench.Print($"  at {reported.TotalSeconds:F0} s", site.Process.LastMessage);
            }
        }

        var (processor, peak) = site.Process.Usage();
        var usage = $"{processor.TotalSeconds:F0} s of CPU, peak {peak >> 20} MB";
        Bench.Print(isDone ? "Done" : "Killed", $"at {watch.Elapsed.TotalSeconds:F1} s ({usage})");
        if (isDone)
        {
            Bench.Print("Works found: the fewest meanwhile, and in the end", $"{fewestFound:N0}, {await site.FoundAsync("q="):N0}");
        }

        return isDone;
    }

    private async Task VisitAsync(Site site, long workId)
    {
        string[] paths =
        [
            "/health", "/search?q=western", $"/works/{workId}", $"/odata/Works({workId})",
            "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=source:second",
        ];
        foreach (var path in paths)
        {
            visits.TryAdd(path, new Visits());
            var isAnswered = false;
            visits[path].Times.Add(await Timing.OnceAsync(async () => isAnswered = await site.AnswersAsync(path)));
            visits[path].Failures += isAnswered ? 0 : 1;
        }

        try
        {
            fewestFound = Math.Min(fewestFound, await site.FoundAsync("q="));
        }
        catch (HttpRequestException)
        {
            fewestFound = 0;
        }
    }

    private void PrintVisits()
    {
        foreach (var (path, made) in visits)
        {
            Bench.Print($"  {path}", $"{made.Failures} of {made.Times.Count} failed; {Timing.Spread(made.Times)}");
        }
    }

    private sealed class Visits
    {
        public List<double> Times { get; } = [];

        public int Failures { get; set; }
    }
}
