using System.Diagnostics;

namespace Filmgate.Benchmarks;

/// <summary>How long each program takes to start, taking turns with the other, and what its server costs while nobody calls.</summary>
internal static class StartSpeed
{
    private const int Records = 1000;

    public static async Task RunAsync(Bench bench)
    {
        await using var partner = await ReadyPages.StartAsync(bench.Works, "oai_dc", Records);
        var installations = Array.ConvertAll(bench.Builds, bench.Install);
        foreach (var filmgate in installations)
        {
            var first = await filmgate.RunAsync("source", "list");
            Bench.Print($"{filmgate.Build.Name}, the first command, which makes the catalogue", $"{first.Elapsed.TotalSeconds:F2} s");
            await filmgate.TakeInAsync("partner", partner);
        }

        await TakeTurnsAsync("source list", installations, bench.Rounds, TimeCommandAsync);
        await TakeTurnsAsync("server until /health passes", installations, bench.Rounds, TimeServerAsync);
        await Task.WhenAll(installations.Select(filmgate => WatchIdleAsync(filmgate, bench.IdleTime)));
    }

    private static async Task TakeTurnsAsync(string what, Installation[] installations, int rounds, Func<Installation, Task<TimeSpan>> time)
    {
        var seconds = installations.ToDictionary(filmgate => filmgate, _ => new List<double>());
        for (var round = 0; round < rounds; round++)
        {
            foreach (var filmgate in installations)
            {
                seconds[filmgate].Add((await time(filmgate)).TotalSeconds);
            }
        }

        foreach (var (filmgate, times) in seconds)
        {
            Bench.Print($"{filmgate.Build.Name}, {what}", $"{times.Percentile(50):F2} s ({times.Min():F2} to {times.Max():F2})");
        }
    }

    private static async Task<TimeSpan> TimeCommandAsync(Installation filmgate) => (await filmgate.RunAsync("source", "list")).Elapsed;

    private static async Task<TimeSpan> TimeServerAsync(Installation filmgate)
    {
        var watch = Stopwatch.StartNew();
        using var site = await filmgate.ServeAsync();
        await site.UntilHealthyAsync();
        return watch.Elapsed;
    }

    private static async Task WatchIdleAsync(Installation filmgate, TimeSpan time)
    {
        using var site = await filmgate.ServeAsync();
        await site.UntilHealthyAsync();

        // At first the runtime is still compiling.
        await Task.Delay(time);
        var before = site.Process.Usage().Processor;
        await Task.Delay(time);
        var (after, peak) = site.Process.Usage();
        Bench.Print(
            $"{filmgate.Build.Name}, idle server",
            $"{(after - before) / time:P2} of a core, {site.Process.ResidentBytes >> 20} MB (peak {peak >> 20} MB)");
    }
}
