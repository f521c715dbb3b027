using System.Diagnostics;

namespace Filmgate.Gateway;

/// <summary>
/// Gives memory back to the system when the server falls quiet after work. The collector does that only as it collects, and an idle
/// server never makes it collect.
/// </summary>
/// <remarks>Its pauses are real time and not the catalogue's clock, because they ration work.</remarks>
internal sealed class IdleMemory(Terminal terminal) : BackgroundService
{
    private const long MostBytesWhenQuiet = 256 << 10;
    private const long LeastBytesWorthIt = 16 << 20;

    /// <summary>The rest after a collection is this many times as long, since a request that comes during one must wait.</summary>
    private const int RestPerCollection = 200;

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(2);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var atLastCollection = 0L;
        while (terminal.OwnsProcess)
        {
            var before = GC.GetTotalAllocatedBytes();
            await Task.Delay(BetweenLooks, stoppingToken);
            var allocated = GC.GetTotalAllocatedBytes();
            if (allocated - before <= MostBytesWhenQuiet && allocated - atLastCollection >= LeastBytesWorthIt)
            {
                var began = Stopwatch.GetTimestamp();
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                atLastCollection = allocated;
                await Task.Delay(Stopwatch.GetElapsedTime(began) * RestPerCollection, stoppingToken);
            }
        }
    }
}
