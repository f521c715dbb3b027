using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// The sites at which some copies are kept. A site is a storage statement of type "site". It is never guessed from the words of a
/// storage place, since "Vault 1" and "Vault 2" may share a roof or be in two towns.
/// </summary>
internal sealed class StorageSites
{
    /// <summary>The type of the statement.</summary>
    public const string Type = "site";

    private static readonly string[] NoSite = ["", "UNKNOWN", "NOTKNOWN", "NONE", "NA", "TBC", "TBD"];

    private readonly ILookup<long, string> stated;
    private readonly ILookup<long, long> unitsOfItems;
    private readonly Dictionary<long, long> itemsOfUnits;

    private StorageSites(ILookup<long, string> stated, Dictionary<long, long> itemsOfUnits)
    {
        this.stated = stated;
        this.itemsOfUnits = itemsOfUnits;
        unitsOfItems = itemsOfUnits.ToLookup(unit => unit.Value, unit => unit.Key);
    }

    public static bool IsSite(string? type) => Type.Equals(type, StringComparison.OrdinalIgnoreCase);

    /// <summary>Case, spaces and punctuation do not make another site.</summary>
    public static string Comparable(string site) => string.Concat(site.Normalize().Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <param name="ids">Of items or units.</param>
    public static async Task<StorageSites> ReadAsync(CatalogueContext db, IReadOnlyCollection<long> ids, CancellationToken cancellation)
    {
        var itemsOfUnits = new Dictionary<long, long>();
        foreach (var some in ids.Distinct().InPieces())
        {
            await db.Set<ComponentRow>().Where(row => row.Kind == "unit" && (some.Contains(row.EntityId) || some.Contains(row.Id)))
                .Select(row => new { row.Id, row.EntityId })
                .ForEachAsync(unit => itemsOfUnits[unit.Id] = unit.EntityId, cancellation);
        }

        var storage = await StorageOfAsync(db, ids.Concat(itemsOfUnits.Keys).Concat(itemsOfUnits.Values), cancellation);
        var sites = storage.Where(row => IsSite(row.Type) && !NoSite.Contains(Comparable(row.Text)));
        return new StorageSites(sites.ToLookup(row => row.EntityId, row => row.Text), itemsOfUnits);
    }

    public static IQueryable<DetailRow> Storage(CatalogueContext db) => db.Set<DetailRow>().Where(row => row.Field == "storage");

    public static async Task<List<DetailRow>> StorageOfAsync(CatalogueContext db, IEnumerable<long> ids, CancellationToken cancellation)
    {
        var rows = new List<DetailRow>();
        foreach (var some in ids.Distinct().InPieces())
        {
            var storage = Storage(db).Where(row => some.Contains(row.EntityId)).OrderBy(row => row.Position);
            rows.AddRange(await storage.ToListAsync(cancellation));
        }

        return rows;
    }

    /// <summary>
    /// Where all the parts of a copy are; none if that is unknown of any. A reel that has no site of its own is at that of its item.
    /// </summary>
    public List<string> Of(long id)
    {
        var parts = unitsOfItems[id].DefaultIfEmpty(id).Select(OfPart).ToList();
        return parts.Exists(sites => !sites.Any()) ? [] : [.. parts.SelectMany(sites => sites).DistinctBy(Comparable)];
    }

    private IEnumerable<string> OfPart(long id) => stated.Contains(id) ? stated[id] : stated[itemsOfUnits.GetValueOrDefault(id)];
}
