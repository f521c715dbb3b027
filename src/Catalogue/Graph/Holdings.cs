using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <param name="Storage">All that is said of where it is kept.</param>
/// <param name="Site">The building or campus: the storage statement of type "site". Null if it is unknown.</param>
public sealed record Holding(
    long ItemId, long WorkId, string Title, string? Identifier, string? Generation, string? Carrier, string? Storage, string? Site)
{
    /// <summary>Among the masters with no copy elsewhere, why this one is listed.</summary>
    public string? Finding { get; init; }

    /// <summary>Its site is unknown. Among the masters with no copy elsewhere, it may also be that of one of its copies.</summary>
    public bool IsSiteUnknown { get; init; }

    /// <summary>The works of other records that the item carries too, and so is a holding of.</summary>
    public IReadOnlyList<EntityCard> OtherWorks { get; init; } = [];

    internal string AllTitles => string.Join("; ", OtherWorks.Select(work => work.Title).Prepend(Title));
}

/// <summary>Where things are kept. Storage places are private, so these reports are for staff.</summary>
[SuppressMessage("Globalization", "CA1304", Justification = "The database does the lowering.")]
[SuppressMessage("Globalization", "CA1311", Justification = "The database does the lowering.")]
[SuppressMessage("Performance", "CA1862", Justification = "The database does the comparing.")]
public sealed class Holdings(CatalogueStore store)
{
    private const int PageSize = 200;

    private readonly KeptAnswers kept = new(store);

    /// <summary>Every storage place that is named, with the number of things there.</summary>
    public async Task<List<(string Place, int Count)>> PlacesAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return [.. await kept.ListAsync("places", CountAsync, cancellation)];

        async Task<List<(string, int)>> CountAsync()
        {
            var places = await StorageSites.Storage(db).GroupBy(row => row.Text).Select(group => new { group.Key, Count = group.Count() })
                .ToListAsync(cancellation);
            return [.. places.Select(place => (place.Key, place.Count)).OrderBy(place => place.Key, StringComparer.OrdinalIgnoreCase)];
        }
    }

    /// <summary>The items that are in a place, or have a unit there. "Vault 2" also finds "Vault 2, rack 14".</summary>
    /// <param name="after">Lists only items with a higher id.</param>
    public IAsyncEnumerable<Holding> AtAsync(string place, long after, CancellationToken cancellation)
    {
        var exact = place.Trim();
        var lower = exact.ToLowerInvariant();
        return WalkAsync(
            $"at {exact}",
            db =>
            {
                var there = StorageSites.Storage(db)
                    .Where(row => row.Text == exact || row.Text.StartsWith(exact + ",")
                        || row.Text.ToLower() == lower || row.Text.ToLower().StartsWith(lower + ","))
                    .Select(row => row.EntityId);
                var withUnits = db.Set<ComponentRow>().Where(unit => there.Contains(unit.Id)).Select(unit => unit.EntityId);
                var holders = there.Concat(withUnits);
                return db.Set<ItemRow>().Select(item => item.Id).Where(id => holders.Contains(id));
            },
            (_, page) => Task.FromResult(page),
            after,
            cancellation);
    }

    /// <summary>The masters and originals from which no copy descends that is known to be at another site.</summary>
    /// <param name="after">Lists only items with a higher id.</param>
    public IAsyncEnumerable<Holding> MastersWithoutCopyElsewhereAsync(long after, CancellationToken cancellation) => WalkAsync(
        "masters",
        db =>
        {
            var masters = db.Set<DetailRow>()
                .Where(row => row.Field == "generation")
                .Where(row => row.Text.ToLower().Contains("master") || row.Text.ToLower().Contains("original"))
                .Select(row => row.EntityId);
            return db.Set<ItemRow>().Where(item => masters.Contains(item.Id)).Select(item => item.Id)
                .Union(db.Set<ItemRow>().Where(item => masters.Contains(item.ManifestationId)).Select(item => item.Id));
        },
        (db, page) => AtRiskAsync(db, page, cancellation),
        after,
        cancellation);

    private async IAsyncEnumerable<Holding> WalkAsync(
        string question,
        Func<CatalogueContext, IQueryable<long>> items,
        Func<CatalogueContext, List<Holding>, Task<List<Holding>>> sift,
        long after,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var all = await kept.ListAsync(question, () => items(db).Order().ToListAsync(cancellation), cancellation);
        foreach (var ids in all.SkipWhile(id => id <= after).InPieces(PageSize))
        {
            var page = await db.Set<ItemRow>().Where(item => ids.Contains(item.Id)).OrderBy(item => item.Id)
                .Select(item => new Holding(
                    item.Id, item.WorkId, item.Work!.Title, item.Identifier, item.Generation, item.Manifestation!.Carrier, null, null))
                .ToListAsync(cancellation);
            var places = (await StorageSites.StorageOfAsync(db, ids, cancellation)).ToLookup(row => row.EntityId, row => row.Text);
            var sites = await StorageSites.ReadAsync(db, ids, cancellation);
            var located = page.ConvertAll(holding => Located(holding, [.. places[holding.ItemId]], sites.Of(holding.ItemId)));
            foreach (var holding in await WithOtherWorksAsync(db, await sift(db, located), cancellation))
            {
                yield return holding;
            }
        }
    }

    private static async Task<List<Holding>> WithOtherWorksAsync(CatalogueContext db, List<Holding> page, CancellationToken cancellation)
    {
        var ids = page.ConvertAll(holding => holding.ItemId);
        var manifestationOf = await db.Set<ItemRow>().Where(item => ids.Contains(item.Id))
            .Select(item => new { item.Id, item.ManifestationId })
            .ToDictionaryAsync(item => item.Id, item => item.ManifestationId, cancellation);
        var shared = await SharedCarriers.AtAsync(db, [.. ids, .. manifestationOf.Values], cancellation);
        var workIds = shared.ConvertAll(carrier => carrier.WorkId);
        var works = await db.Set<WorkRow>().Where(work => EF.Parameter(workIds).Contains(work.Id))
            .Select(work => new EntityCard(work.Id, work.Kind, work.Type, work.Title, work.Year, work.Id)).ToListAsync(cancellation);
        var carried = shared.Join(works, carrier => carrier.WorkId, work => work.Id, (carrier, work) => (carrier.CarrierId, Work: work))
            .ToLookup(link => link.CarrierId, link => link.Work);
        return page.ConvertAll(holding => holding with
        {
            OtherWorks = [.. carried[holding.ItemId].Union(carried[manifestationOf.GetValueOrDefault(holding.ItemId)])],
        });
    }

    private static Holding Located(Holding holding, List<string> storage, List<string> sites) =>
        holding with { Storage = Joined(storage, ", "), Site = Joined(sites, "; "), IsSiteUnknown = sites.Count == 0 };

    private static string? Joined(List<string> texts, string separator) => texts.Count == 0 ? null : string.Join(separator, texts);

    private static async Task<List<Holding>> AtRiskAsync(CatalogueContext db, List<Holding> masters, CancellationToken cancellation)
    {
        var ids = masters.ConvertAll(master => master.ItemId);
        var links = await db.Links(RelationTypes.DerivedFrom).FollowAsync(ids, backwards: true, cancellation);
        var copies = links.ToLookup(link => link.To, link => link.From);
        var sites = await StorageSites.ReadAsync(db, [.. ids, .. links.Select(link => link.From)], cancellation);
        var judged = masters.Select(
            master => WithFinding(master, sites.Of(master.ItemId), [.. Descendants(master.ItemId, copies).Select(sites.Of)]));
        return [.. judged.OfType<Holding>()];
    }

    /// <param name="copies">The sites of each of its copies.</param>
    /// <returns>Null if the master is safe.</returns>
    private static Holding? WithFinding(Holding master, List<string> own, List<List<string>> copies)
    {
        if (copies.Count == 0)
        {
            var unknown = own.Count == 0 ? " Its site is unknown." : "";
            return master with { Finding = $"No copy is recorded.{unknown}" };
        }

        if (own.Count == 0)
        {
            return master with { Finding = "Its site is unknown, so no copy counts as elsewhere." };
        }

        var home = own.ConvertAll(StorageSites.Comparable);
        if (copies.Exists(sites => sites.Count > 0 && !sites.Select(StorageSites.Comparable).Any(home.Contains)))
        {
            return null;
        }

        if (copies.Exists(sites => sites.Count == 0))
        {
            return master with { Finding = "The site of a copy is unknown, so it does not count as elsewhere.", IsSiteUnknown = true };
        }

        return master with { Finding = "Every copy is at the same site." };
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
