using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace Filmgate.Harvester;

internal static class Prefetching
{
    /// <summary>
    /// Runs a stage on its own task, one item ahead of its reader. A failure arrives in its turn, after the items before it, so
    /// what was fetched before an outage is still stored.
    /// </summary>
    public static async IAsyncEnumerable<T> Prefetch<T>(
        this IAsyncEnumerable<T> stage, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        var channel = Channel.CreateBounded<T>(1);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var producer = Task.Run(() => FillAsync(channel.Writer, stage, stop.Token), CancellationToken.None);
        try
        {
            await foreach (var item in channel.Reader.ReadAllAsync(cancellation))
            {
                yield return item;
            }

            await producer;
        }
        finally
        {
            await stop.CancelAsync();
            await producer.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static async Task FillAsync<T>(ChannelWriter<T> channel, IAsyncEnumerable<T> stage, CancellationToken stop)
    {
        try
        {
            await foreach (var item in stage.WithCancellation(stop))
            {
                await channel.WriteAsync(item, stop);

                // All that is in flight must be moved at each garbage collection, so the next is not begun until this is taken.
                await channel.WaitToWriteAsync(stop);
            }
        }
        finally
        {
            channel.Complete();
        }
    }
}
