using System.Diagnostics;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// Reads a SQLite file through when it has changed, since a query notices only the damage that it touches. A server looks after its own.
/// </summary>
/// <remarks>Its pauses are real time and not the catalogue's clock, because they ration work.</remarks>
internal sealed class DamageWatch(CatalogueStore store, ILogger<DamageWatch> log) : IAsyncDisposable
{
    /// <summary>The rest after a reading is this many times as long, so that a large catalogue pays no greater share.</summary>
    private const int RestPerReading = 500;

    /// <summary>A larger file is not read at once, when the server has its index to see to.</summary>
    private const long MostBytesAtStart = 256 << 20;

    private static readonly TimeSpan FirstRestOfLargeFile = TimeSpan.FromHours(1);

    /// <summary>A reading that takes less than this is waited for, and needs no rest.</summary>
    private static readonly TimeSpan QuickReading = TimeSpan.FromMilliseconds(200);

    private readonly SqliteFile? file = SqliteFile.Of(store.Settings);
    private readonly CancellationTokenSource stopping = new();
    private readonly Stopwatch resting = Stopwatch.StartNew();
    private Task reading = Task.CompletedTask;
    private TimeSpan? rest;
    private DateTime readAsOf;
    private bool isDamaged;

    /// <summary>What the last reading found, after beginning one if it is due. For one caller at a time.</summary>
    public async Task<bool> IsDamagedAsync()
    {
        if (file is null)
        {
            return false;
        }

        // An open file that is deleted or moved still takes writes, which are lost when the server stops.
        var present = new FileInfo(file.Path);
        if (!present.Exists || present.Length == 0)
        {
            return true;
        }

        rest ??= present.Length > MostBytesAtStart ? FirstRestOfLargeFile : TimeSpan.Zero;
        if (reading.IsCompleted && present.LastWriteTimeUtc != readAsOf && resting.Elapsed >= rest)
        {
            reading = Task.Run(() => ReadAsync(file, present.LastWriteTimeUtc));
            await reading.WaitAsync(QuickReading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return isDamaged;
    }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stopping.Dispose();
    }

    private async Task ReadAsync(SqliteFile database, DateTime writtenAt)
    {
        var began = Stopwatch.GetTimestamp();
        var damage = await database.FindDamageAsync(withIndexes: false, stopping.Token);
        if (damage is [var first, ..] && !isDamaged)
        {
            log.LogError("{Fault}", new StoreFault(FaultKind.Damaged, first).Message);
        }

        isDamaged = damage.Count > 0;
        readAsOf = writtenAt;
        var took = Stopwatch.GetElapsedTime(began);
        rest = took < QuickReading ? TimeSpan.Zero : took * RestPerReading;
        resting.Restart();
    }
}
