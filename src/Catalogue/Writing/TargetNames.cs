using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>What the names that relations give mean within one source, and whether the public may see them.</summary>
internal sealed class TargetNames(CatalogueContext db, int sourceId)
{
    /// <summary>Null if there is no source of that name.</summary>
    public static async Task<TargetNames?> OfSourceAsync(CatalogueContext db, string source, CancellationToken cancellation)
    {
        var id = await db.Set<SourceRow>().Where(row => row.Name == source).Select(row => (int?)row.Id).SingleOrDefaultAsync(cancellation);
        return id is null ? null : new TargetNames(db, id.Value);
    }

    /// <summary>By name, the entity with that key, else the work of the record that has or had that identifier.</summary>
    public async Task<Dictionary<string, long>> EntitiesAsync(List<string> wanted, CancellationToken cancellation)
    {
        var byKey = await db.Set<EntityRow>()
            .Where(row => row.Key != null && wanted.Contains(row.Key) && row.SourceId == sourceId)
            .GroupBy(row => row.Key!)
            .Select(group => new { group.Key, Id = group.Min(row => row.Id) })
            .ToListAsync(cancellation);
        var byIdentifier = await db.Set<RecordRow>()
            .Where(row => row.SourceId == sourceId && wanted.Contains(row.Identifier) && row.IsWork && !row.IsDeleted)
            .Select(row => new { Key = row.Identifier, row.Id })
            .ToListAsync(cancellation);
        var byFormerName = await db.Set<FormerNameRow>()
            .Where(row => row.SourceId == sourceId && wanted.Contains(row.Identifier))
            .Where(row => db.Set<RecordRow>().Any(record => record.Id == row.RecordId && record.IsWork && !record.IsDeleted))
            .OrderByDescending(row => row.Sequence)
            .Select(row => new { Key = row.Identifier, Id = row.RecordId })
            .ToListAsync(cancellation);
        return byKey.Concat(byIdentifier).Concat(byFormerName).DistinctBy(target => target.Key)
            .ToDictionary(target => target.Key, target => target.Id);
    }

    /// <summary>By name, the agent or else the collection that has no key, and so is known by that name.</summary>
    public async Task<Dictionary<string, long>> KeylessAsync(List<string> wanted, CancellationToken cancellation)
    {
        var agents = await db.Set<AgentRow>().Where(row => wanted.Contains(row.Name) && row.SourceId == sourceId && row.Key == null)
            .OrderBy(row => row.Id).Select(row => new { row.Name, row.Id }).ToListAsync(cancellation);
        var collections = await db.Set<CollectionRow>()
            .Where(row => wanted.Contains(row.Title) && row.SourceId == sourceId && row.Key == null)
            .OrderBy(row => row.Id).Select(row => new { Name = row.Title, row.Id }).ToListAsync(cancellation);
        return agents.Concat(collections).DistinctBy(target => target.Name).ToDictionary(target => target.Name, target => target.Id);
    }

    /// <summary>For each name that is a key or a record's identifier, whether it is kept from the public.</summary>
    public async Task<Dictionary<string, bool>> AreWithheldAsync(List<string> names, CancellationToken cancellation)
    {
        var isWithheld = new Dictionary<string, bool>();
        await db.Set<EntityRow>().Where(row => row.Key != null && names.Contains(row.Key) && row.SourceId == sourceId)
            .OrderBy(row => row.Id)
            .Select(row => new { Key = row.Key!, IsHidden = row.IsPrivate || row.HidesKey })
            .ForEachAsync(entity => isWithheld.TryAdd(entity.Key, entity.IsHidden), cancellation);
        await db.Set<RecordRow>().Where(row => row.SourceId == sourceId && names.Contains(row.Identifier) && row.IsWork)
            .Select(row => new NamedRecord(row.Identifier, row.IsPublic, row.Content.Origin != null, row.Content.Document))
            .ForEachAsync(record => isWithheld.TryAdd(record.Name, !record.ShowsName()), cancellation);
        return isWithheld;
    }

    private sealed record NamedRecord(string Name, bool IsPublic, bool IsHarvested, byte[] Document)
    {
        public bool ShowsName() => IsPublic && (IsHarvested || Privacy.ShowsName(Name, CatalogueXml.ReadStored(Document)));
    }
}
