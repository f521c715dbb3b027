using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <param name="Storage">All that is said of where it is kept.</param>
/// <param name="Site">The building or store: the storage statement of type "site", else the first.</param>
public sealed record Holding(
    long ItemId, long WorkId, string Title, string? Identifier, string? Generation, string? Carrier, string? Storage, string? Site);

/// <summary>Where things are kept. Storage places are private, so these reports are for staff.</summary>
[SuppressMessage("Globalization", "CA1304", Justification = "The database does the lowering.")]
[SuppressMessage("Globalization", "CA1311", Justification = "The database does the lowering.")]
[SuppressMessage("Performance", "CA1862", Justification = "The database does the comparing.")]
public sealed class Holdings(CatalogueStore store)
{
    private const int PageSize = 500;

    /// <summary>Every storage place that is named, with the number of things there.</summary>
    public async Task<List<(string Place, int Count)>> PlacesAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var places = await Storage(db).GroupBy(row => row.Text).Select(group => new { group.Key, Count = group.Count() })
            .ToListAsync(cancellation);
        return [.. places.Select(place => (place.Key, place.Count)).OrderBy(place => place.Key, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>The items that are in a place, or have a unit there. "Vault 2" also finds "Vault 2, rack 14".</summary>
    /// <param name="after">Lists only items with a higher id.</param>
    public IAsyncEnumerable<Holding> AtAsync(string place, long after, CancellationToken cancellation)
    {
        var exact = place.Trim();
        var lower = exact.ToLowerInvariant();
        return WalkAsync(
            db =>
            {
                var there = Storage(db)
                    .Where(row => row.Text == exact || row.Text.StartsWith(exact + ",")
                        || row.Text.ToLower() == lower || row.Text.ToLower().StartsWith(lower + ","))
                    .Select(row => row.EntityId);
                return db.Set<ItemRow>().Where(item => there.Contains(item.Id) || item.Components.Any(unit => there.Contains(unit.Id)));
            },
            (_, page) => Task.FromResult(page),
            after,
            cancellation);
    }

    /// <summary>The masters and originals from which no copy descends that is known to be at another site.</summary>
    /// <param name="after">Lists only items with a higher id.</param>
    public IAsyncEnumerable<Holding> MastersWithoutCopyElsewhereAsync(long after, CancellationToken cancellation) => WalkAsync(
        db =>
        {
            var masters = db.Set<DetailRow>()
                .Where(row => row.Field == "generation")
                .Where(row => row.Text.ToLower().Contains("master") || row.Text.ToLower().Contains("original"))
                .Select(row => row.EntityId);
            return db.Set<ItemRow>().Where(item => masters.Contains(item.Id) || masters.Contains(item.ManifestationId));
        },
        async (db, page) =>
        {
            var links = await db.Links(RelationTypes.DerivedFrom)
                .FollowAsync(page.Select(master => master.ItemId), backwards: true, cancellation);
            var copies = links.ToLookup(link => link.To, link => link.From);
            var places = await StorageOfAsync(db, links.Select(link => link.From), cancellation);
            return page.FindAll(master => master.Site is null || !Descendants(master.ItemId, copies)
                .Any(copy => SiteOf(places[copy]) is { } site && !site.Equals(master.Site, StringComparison.OrdinalIgnoreCase)));
        },
        after,
        cancellation);

    private async IAsyncEnumerable<Holding> WalkAsync(
        Func<CatalogueContext, IQueryable<ItemRow>> items,
        Func<CatalogueContext, List<Holding>, Task<List<Holding>>> sift,
        long after,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var db = store.Staff();
        while (true)
        {
            var page = await items(db).Where(item => item.Id > after).OrderBy(item => item.Id).Take(PageSize)
                .Select(item => new Holding(
                    item.Id, item.WorkId, item.Work!.Title, item.Identifier, item.Generation, item.Manifestation!.Carrier, null, null))
                .ToListAsync(cancellation);
            if (page.Count == 0)
            {
                yield break;
            }

            after = page[^1].ItemId;
            var places = await StorageOfAsync(db, page.Select(holding => holding.ItemId), cancellation);
            var located = page.ConvertAll(holding => Located(holding, places[holding.ItemId]));
            foreach (var holding in await sift(db, located))
            {
                yield return holding;
            }
        }
    }

    private static Holding Located(Holding holding, IEnumerable<DetailRow> storage) =>
        storage.Any() ? holding with { Storage = string.Join(", ", storage.Select(row => row.Text)), Site = SiteOf(storage) } : holding;

    private static string? SiteOf(IEnumerable<DetailRow> storage) =>
        (storage.FirstOrDefault(row => row.Type == "site") ?? storage.FirstOrDefault())?.Text;

    private static IQueryable<DetailRow> Storage(CatalogueContext db) => db.Set<DetailRow>().Where(row => row.Field == "storage");

    private static async Task<ILookup<long, DetailRow>> StorageOfAsync(
        CatalogueContext db, IEnumerable<long> ids, CancellationToken cancellation)
    {
        var rows = new List<DetailRow>();
        foreach (var some in ids.Distinct().InPieces())
        {
            var storage = Storage(db).Where(row => some.Contains(row.EntityId)).OrderBy(row => row.Position);
            rows.AddRange(await storage.ToListAsync(cancellation));
        }

        return rows.ToLookup(row => row.EntityId);
    }

    private static IEnumerable<long> Descendants(long master, ILookup<long, long> copies)
    {
        var seen = new HashSet<long> { master };
        var waiting = new Queue<long>([master]);
        while (waiting.TryDequeue(out var source))
        {
            foreach (var copy in copies[source].Where(seen.Add))
            {
                waiting.Enqueue(copy);
                yield return copy;
            }
        }
    }
}
