using System.Collections.Concurrent;

namespace Filmgate.Gateway;

/// <summary>Says which items are on a page, and on the start of the next. It asks again only if the repository has changed since.</summary>
internal sealed class PageKeys(OaiPaging paging)
{
    // At 16 bytes each.
    private const int MostKeys = 2_000_000;

    private readonly ConcurrentDictionary<(OaiRepository, ListToken), (long Version, List<OaiKey> Keys)> known = [];

    /// <param name="version">See <see cref="OaiRepository.VersionAsync"/>.</param>
    public async Task<List<OaiKey>> AtAsync(OaiRepository repository, ListToken place, long version, CancellationToken cancellation)
    {
        if (known.TryGetValue((repository, place), out var page) && page.Version == version)
        {
            return page.Keys;
        }

        var keys = await repository.KeysAsync(place, paging.PageSize + 1, cancellation);
        if (keys.Count == 0)
        {
            // Its set may be any text that a caller made up, and far larger than the keys that are counted here.
            return keys;
        }

        if (known.Count > MostKeys / Math.Max(100, paging.PageSize))
        {
            known.Clear();
        }

        known[(repository, place)] = (version, keys);
        return keys;
    }
}
