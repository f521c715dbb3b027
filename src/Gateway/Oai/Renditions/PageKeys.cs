using System.Collections.Concurrent;

namespace Filmgate.Gateway;

/// <summary>Says which items are on a page, and on the start of the next. It asks again only if the repository has changed since.</summary>
internal sealed class PageKeys(OaiPaging paging)
{
    // At 16 bytes each.
    private const int MostKeys = 2_000_000;

    private readonly ConcurrentDictionary<(string Path, ListToken), (long LastSequence, List<OaiKey> Keys)> known = [];

    /// <param name="lastSequence">See <see cref="OaiRepository.LastSequenceAsync"/>.</param>
    public async Task<List<OaiKey>> OfAsync(OaiRepository repository, ListToken page, long lastSequence, CancellationToken cancellation)
    {
        if (known.TryGetValue((repository.Path, page), out var remembered) && remembered.LastSequence == lastSequence)
        {
            return remembered.Keys;
        }

        var keys = await repository.KeysAsync(page, paging.PageSize + 1, cancellation);
        if (keys.Count == 0)
        {
            // Its set may be any text that a caller made up, and far larger than the keys that are counted here.
            return keys;
        }

        if (known.Count > MostKeys / Math.Max(100, paging.PageSize))
        {
            known.Clear();
        }

        known[(repository.Path, page)] = (lastSequence, keys);
        return keys;
    }
}
