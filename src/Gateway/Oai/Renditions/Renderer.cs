using System.Runtime.CompilerServices;

namespace Filmgate.Gateway;

/// <param name="Xml">The item's entry in a list; empty if the format's writer fails on it.</param>
internal readonly record struct Rendition(OaiKey Key, ReadOnlyMemory<byte> Xml);

/// <summary>Writes the entries of a list on all cores while the next items are being read.</summary>
internal static class Renderer
{
    private const int BatchBytes = 48 << 10;

    private static readonly int BatchesAhead = Math.Min(Environment.ProcessorCount * 2, 16);

    /// <returns>The entries in the items' order, a batch at a time.</returns>
    public static async IAsyncEnumerable<Rendition[]> RenderAsync(
        IAsyncEnumerable<OaiItem> items, Action<OaiItem, XmlBuffer> write, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var started = new Queue<Task<Rendition[]>>();
        var batch = new List<OaiItem>();
        var bytes = 0;
        await foreach (var item in items.WithCancellation(cancellation))
        {
            batch.Add(item);
            bytes += item.Xml?.Length ?? 0;
            if (bytes >= BatchBytes)
            {
                var full = batch;
                started.Enqueue(Task.Run(() => Render(full, write), cancellation));
                batch = [];
                bytes = 0;
            }

            if (started.Count > BatchesAhead)
            {
                yield return await started.Dequeue();
            }
        }

        started.Enqueue(Task.FromResult(Render(batch, write)));
        foreach (var task in started)
        {
            yield return await task;
        }
    }

    private static Rendition[] Render(List<OaiItem> batch, Action<OaiItem, XmlBuffer> write)
    {
        using var lease = XmlBuffer.Rent(out var xml);
        var renditions = new Rendition[batch.Count];
        foreach (var (index, item) in batch.Index())
        {
            xml.SetLength(0);
            write(item, xml);
            renditions[index] = new Rendition(new OaiKey(item.Sequence, item.Id), xml.ToArray());
        }

        return renditions;
    }
}
