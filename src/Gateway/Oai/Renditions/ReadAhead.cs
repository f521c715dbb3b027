using System.Collections.Concurrent;

namespace Filmgate.Gateway;

/// <summary>Writes the next page's records into the cache while the harvester is busy with the page that it has.</summary>
internal sealed class ReadAhead(RenditionCache cache, OaiPaging paging, IHostApplicationLifetime lifetime, ILogger<ReadAhead> log)
{
    private readonly ConcurrentDictionary<PageKey, PendingPage> pending = [];

    public delegate IAsyncEnumerable<Rendition[]> Render(ListToken page, CancellationToken cancellation);

    /// <summary>Does nothing if the cores have enough of this to do.</summary>
    public void Start(RenditionKind kind, ListToken page, Render render)
    {
        var work = new PendingPage();
        if (pending.Count < Environment.ProcessorCount && pending.TryAdd(new PageKey(kind, page.Set, page.After), work))
        {
            _ = Task.Run(() => WriteAsync(kind, page, render, work));
        }
    }

    /// <summary>Returns when the page is not being written.</summary>
    public Task WaitAsync(RenditionKind kind, ListToken page, CancellationToken cancellation)
    {
        if (!pending.TryGetValue(new PageKey(kind, page.Set, page.After), out var work))
        {
            return Task.CompletedTask;
        }

        work.IsAwaited = true;
        return work.Done.Task.WaitAsync(cancellation);
    }

    private async Task WriteAsync(RenditionKind kind, ListToken page, Render render, PendingPage work)
    {
        var last = await FillAsync(kind, render(page, lifetime.ApplicationStopping));
        pending.TryRemove(new PageKey(kind, page.Set, page.After), out _);

        // A harvester that is waiting for this page will want the next at once.
        if (work.IsAwaited && last is { } sequence && cache.Has(kind, sequence))
        {
            Start(kind, page with { After = sequence }, render);
        }

        work.Done.SetResult();
    }

    /// <returns>The sequence with which the page ends, if it has the full number of records.</returns>
    private async Task<long?> FillAsync(RenditionKind kind, IAsyncEnumerable<Rendition[]> batches)
    {
        var bytes = 0;
        var count = 0;
        long? last = null;
        try
        {
            await foreach (var batch in batches.Where(batch => batch.Length > 0).TakeWhile(_ => bytes <= OaiPaging.PageBytes))
            {
                cache.Add(kind, batch);
                bytes += batch.Sum(rendition => rendition.Xml.Length);
                count += batch.Length;
                last = batch[^1].Key.Sequence;
            }
        }
        catch (Exception e)
        {
            // If the fault lasts, the request for the page meets it and reports it.
            log.LogDebug("A page could not be written ahead: {Fault}", e.Message);
            return null;
        }

        return count == paging.PageSize && bytes < OaiPaging.PageBytes ? last : null;
    }

    private readonly record struct PageKey(RenditionKind Kind, string? Set, long After);

    private sealed class PendingPage
    {
        public TaskCompletionSource Done { get; } = new();

        public bool IsAwaited { get; set; }
    }
}
