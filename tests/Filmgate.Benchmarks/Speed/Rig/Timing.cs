using System.Diagnostics;

namespace Filmgate.Benchmarks;

/// <summary>Times work in milliseconds.</summary>
internal static class Timing
{
    /// <summary>How long anything is waited for.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static async Task UntilAsync(string what, Func<Task<bool>> holds)
    {
        var watch = Stopwatch.StartNew();
        while (!await holds())
        {
            if (watch.Elapsed > Patience)
            {
                throw new TimeoutException($"Waited in vain for {what}.");
            }

            await Task.Delay(50);
        }
    }

    public static string Spread(List<double> times) =>
        $"median {times.Percentile(50):N0} ms, p95 {times.Percentile(95):N0} ms, most {times.Max():N0} ms";

    public static async Task<double> OnceAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    /// <summary>The time of each round, after one that is not counted.</summary>
    public static async Task<List<double>> RoundsAsync(int rounds, Func<Task> work)
    {
        await work();
        var times = new List<double>();
        while (times.Count < rounds)
        {
            times.Add(await OnceAsync(work));
        }

        return times;
    }

    public static double Percentile(this List<double> times, int percent) => times.Order().ElementAt((times.Count - 1) * percent / 100);
}
