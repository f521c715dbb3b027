using System.Threading.Channels;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// Keeps the runs of one process from getting ahead of the ledger and of matching. So an edit by staff has little before it, both to be
/// saved and to become searchable, and however many partners answer at once, few of their pages are held as documents.
/// </summary>
internal sealed class IngestPace(CatalogueStore store, TimeProvider clock)
{
    public const int MostUnmatched = 1000;

    /// <summary>One is stored while the next is crosswalked.</summary>
    private const int BatchesAtOnce = 2;

    public static readonly TimeSpan LongestHold = TimeSpan.FromSeconds(2);
    public static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    private readonly Channel<bool> taken = Channel.CreateBounded<bool>(BatchesAtOnce);

    /// <summary>Where matching stood when a wait last ran out. It may not be running at all, so it is not waited for there again.</summary>
    private long standstill = -1;

    /// <summary>
    /// Waits for room for one more batch. It is given back on disposal, or by itself after a while: planning may have to ask a slow
    /// partner, and that must not hold up the others.
    /// </summary>
    public async Task<IDisposable> TakeRoomAsync(CancellationToken cancellation)
    {
        await taken.Writer.WriteAsync(true, cancellation);
        return new Room(taken.Reader, clock);
    }

    /// <summary>Matching may be another process's work, so its place is read from the database.</summary>
    public async Task WaitForMatchingAsync(CancellationToken cancellation)
    {
        var start = clock.GetTimestamp();
        await using var db = store.Staff();
        while (true)
        {
            var matched = await db.Set<MatchProgress>().Select(progress => progress.Position).SingleOrDefaultAsync(cancellation);
            var unmatched = db.Set<RecordRow>().Where(record => record.Stamp > matched).OrderBy(record => record.Stamp);
            if (matched == standstill || !await unmatched.Skip(MostUnmatched).AnyAsync(cancellation))
            {
                return;
            }

            if (clock.GetElapsedTime(start) >= LongestWait)
            {
                standstill = matched;
                return;
            }

            await Task.Delay(Pause, clock, cancellation);
        }
    }

    private sealed class Room : IDisposable
    {
        private readonly ITimer expiry;
        private ChannelReader<bool>? taken;

        public Room(ChannelReader<bool> taken, TimeProvider clock)
        {
            this.taken = taken;
            expiry = clock.CreateTimer(_ => GiveBack(), state: null, LongestHold, Timeout.InfiniteTimeSpan);
        }

        public void Dispose()
        {
            expiry.Dispose();
            GiveBack();
        }

        private void GiveBack() => Interlocked.Exchange(ref taken, null)?.TryRead(out _);
    }
}
