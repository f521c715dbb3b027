using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Finds the manifestations and items that carry the work of another record too, by the relations that say so.</summary>
internal static class SharedCarriers
{
    /// <summary>Those whose carrier or content is one of these entities, as far as the context may see both ends.</summary>
    public static async Task<List<SharedCarrier>> AtAsync(CatalogueContext db, List<long> entityIds, CancellationToken cancellation)
    {
        var stated = await ReadAsync(Embodiments(db).Where(row => EF.Parameter(entityIds).Contains(row.EntityId)), cancellation);
        var named = await ReadAsync(Embodiments(db).Where(row => EF.Parameter(entityIds).Contains(row.TargetId!.Value)), cancellation);
        return [.. stated.Union(named)];
    }

    /// <summary>The public ones that have an end in one of these records.</summary>
    public static async Task<List<SharedCarrier>> OfRecordsAsync(CatalogueContext db, List<long> recordIds, CancellationToken cancellation)
    {
        // Most catalogues have none, and are spared the list of ids.
        if (!await Embodiments(db).AnyAsync(cancellation))
        {
            return [];
        }

        var touching = Embodiments(db).Where(row => !row.IsPrivate && !row.Target!.IsPrivate).Where(row =>
            EF.Parameter(recordIds).Contains(row.RecordId!.Value) || EF.Parameter(recordIds).Contains(row.Target!.RecordId!.Value));
        return await ReadAsync(touching, cancellation);
    }

    /// <summary>For a relation's row: true if what states it is the carrier, false if that is the content, null for other types.</summary>
    public static bool? IsStatedByCarrier(string? relationType) => RelationList.Find(relationType)?.Code switch
    {
        "embodies" => true,
        "embodied in" => false,
        _ => null,
    };

    private static IQueryable<RelationRow> Embodiments(CatalogueContext db) =>
        db.Set<RelationRow>().Where(row => row.IsStatedByCarrier != null);

    private static async Task<List<SharedCarrier>> ReadAsync(IQueryable<RelationRow> relations, CancellationToken cancellation)
    {
        var rows = await relations.Where(row => row.Target != null && row.Target.RecordId != null && row.Target.RecordId != row.RecordId)
            .Select(row => new
            {
                row.IsStatedByCarrier,
                Stating = new End(row.EntityId, row.Entity!.Kind, row.RecordId!.Value),
                Target = new End(row.Target!.Id, row.Target.Kind, row.Target.RecordId!.Value),
            })
            .ToListAsync(cancellation);
        var carriers = rows.Select(
            row => row.IsStatedByCarrier is true ? Between(row.Stating, row.Target) : Between(row.Target, row.Stating));
        return [.. carriers.OfType<SharedCarrier>().Distinct()];
    }

    private static SharedCarrier? Between(End carrier, End content)
    {
        if (carrier.Kind is not ("manifestation" or "item") || content.Kind is not ("work" or "variant" or "part"))
        {
            return null;
        }

        return new SharedCarrier { WorkId = content.RecordId, ContentId = content.Id, CarrierId = carrier.Id, RecordId = carrier.RecordId };
    }

    private sealed record End(long Id, string Kind, long RecordId);
}
