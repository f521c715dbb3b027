using System.Collections.Concurrent;

namespace Filmgate.Gateway;

/// <summary>Writes the next page's records into the cache while the harvester is busy with the page that it has.</summary>
internal sealed class ReadAhead(RenditionCache cache, OaiPaging paging, IHostApplicationLifetime lifetime, ILogger<ReadAhead> log)
{
    private readonly ConcurrentDictionary<(Edition, string? Set, long After), Page> running = [];

    public delegate IAsyncEnumerable<Rendition[]> Render(ListToken place, CancellationToken cancellation);

    /// <summary>Does nothing if the cores have enough of this to do.</summary>
    public void Start(Edition edition, ListToken place, Render render)
    {
        var (key, page) = ((edition, place.Set, place.After), new Page());
        if (running.Count < Environment.ProcessorCount && running.TryAdd(key, page))
        {
            _ = Task.Run(async () =>
            {
                var last = await FillAsync(edition, render(place, lifetime.ApplicationStopping));
                running.TryRemove(key, out _);

                // A harvester that is waiting for this page will want the next at once.
                if (page.IsAwaited && last is { } stamp && cache.Has(edition, stamp))
                {
                    Start(edition, place with { After = stamp }, render);
                }

                page.Done.SetResult();
            });
        }
    }

    /// <summary>Returns when the page at this place is not being written.</summary>
    public Task WaitAsync(Edition edition, ListToken place, CancellationToken cancellation)
    {
        if (!running.TryGetValue((edition, place.Set, place.After), out var page))
        {
            return Task.CompletedTask;
        }

        page.IsAwaited = true;
        return page.Done.Task.WaitAsync(cancellation);
    }

    /// <returns>The stamp with which the page ends, if it has the full number of records.</returns>
    private async Task<long?> FillAsync(Edition edition, IAsyncEnumerable<Rendition[]> lots)
    {
        try
        {
            var (bytes, count, last) = (0, 0, 0L);
            await foreach (var lot in lots.Where(lot => lot.Length > 0).TakeWhile(_ => bytes <= OaiPaging.PageBytes))
            {
                cache.Add(edition, lot);
                (bytes, count, last) = (bytes + lot.Sum(rendition => rendition.Xml.Length), count + lot.Length, lot[^1].Key.Stamp);
            }

            return count == paging.PageSize && bytes < OaiPaging.PageBytes ? last : null;
        }
        catch (Exception e)
        {
            // If the fault lasts, the request for the page meets it and reports it.
            log.LogDebug("A page could not be written ahead: {Fault}", e.Message);
            return null;
        }
    }

    private sealed class Page
    {
        public TaskCompletionSource Done { get; } = new();

        public bool IsAwaited { get; set; }
    }
}
