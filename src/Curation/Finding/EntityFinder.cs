using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>An entity's name, and the record in which staff find it.</summary>
internal sealed record FoundEntity(long Id, EntityKind Kind, string Name, long? RecordId)
{
    public string Source { get; init; } = "";
}

/// <summary>Finds entities of any kind, and names them.</summary>
internal sealed class EntityFinder(CatalogueStore store)
{
    public async Task<Dictionary<long, FoundEntity>> LocateAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var found = new Dictionary<long, FoundEntity>();
        foreach (var some in ids.Distinct().InPieces(500))
        {
            var rows = await db.Set<EntityRow>().Include(row => row.Source).Where(row => some.Contains(row.Id))
                .ToListAsync(cancellation);
            var owners = rows.Select(row => row.RecordId).ToList();
            var works = await db.Set<WorkRow>().Where(work => owners.Contains(work.Id))
                .ToDictionaryAsync(work => work.Id, work => work.Title, cancellation);
            foreach (var row in rows)
            {
                var kind = Enum.Parse<EntityKind>(row.Kind, ignoreCase: true);
                var name = NameOf(row);
                if (!kind.MayBeRoot())
                {
                    name += $" of {works.GetValueOrDefault(row.RecordId ?? 0, "another record")}";
                }

                found[row.Id] = new FoundEntity(row.Id, kind, name, row.RecordId) { Source = row.Source!.Name };
            }
        }

        return found;
    }

    /// <summary>Where the relations in an entity lead, by their ids. One whose target is missing is left out.</summary>
    public async Task<Dictionary<long, FoundEntity>> TargetsAsync(Entity entity, CancellationToken cancellation)
    {
        var ids = entity.AndDescendants().Where(inner => inner.Kind is EntityKind.Relation)
            .Select(relation => relation.Id).Take(1000).ToList();
        await using var db = store.Staff();
        var links = await db.Set<RelationRow>().Where(row => ids.Contains(row.Id) && row.TargetId != null)
            .ToDictionaryAsync(row => row.Id, row => row.TargetId!.Value, cancellation);
        var targets = await LocateAsync(links.Values, cancellation);
        return links.Where(link => targets.ContainsKey(link.Value)).ToDictionary(link => link.Key, link => targets[link.Value]);
    }

    /// <summary>
    /// The first entities whose title, name or identifier holds the text, with those of the given source before all others. If any has
    /// just that text, only those. The address of a page means what it shows.
    /// </summary>
    public async Task<List<FoundEntity>> SearchAsync(int sourceId, string text, CancellationToken cancellation)
    {
        if (PageAddresses.IdIn(text) is { } id)
        {
            return [.. (await LocateAsync([id], cancellation)).Values];
        }

        await using var db = store.Staff();
        var agents = db.Set<AgentRow>();
        var titles = db.Set<TitleRow>();
        var codes = db.Set<IdentifierRow>();
        var works = db.Set<WorkRow>();
        var exact = titles.Where(row => row.Text == text).Select(row => row.EntityId)
            .Union(codes.Where(row => row.Text == text).Select(row => row.EntityId))
            .Union(works.Where(row => row.Title == text || row.Key == text).Select(row => row.Id))
            .Union(agents.Where(row => row.Name == text).Select(row => row.Id));
        var partial = titles.Containing(row => row.Text, text).Select(row => row.EntityId)
            .Union(codes.Containing(row => row.Text, text).Select(row => row.EntityId))
            .Union(works.Containing(row => row.Title, text).Select(row => row.Id))
            .Union(agents.Containing(row => row.Name, text).Select(row => row.Id));
        Task<List<long>> First(IQueryable<long> fitting) => db.Set<EntityRow>()
            .Where(row => fitting.Contains(row.Id))
            .OrderBy(row => row.SourceId == sourceId ? 0 : 1).ThenBy(row => row.Id)
            .Select(row => row.Id).Take(30).ToListAsync(cancellation);

        var ids = await First(exact);
        if (ids.Count == 0)
        {
            ids = await First(partial);
        }

        var found = await LocateAsync(ids, cancellation);
        return [.. found.Values.OrderBy(entity => entity.Kind).ThenBy(entity => ids.IndexOf(entity.Id))];
    }

    private static string NameOf(EntityRow row) => row switch
    {
        WorkRow { Year: null } work => work.Title,
        WorkRow work => $"{work.Title} ({work.Year})",
        AgentRow agent => agent.Name,
        CollectionRow collection => collection.Title,
        _ => $"{row.Kind} {Detail(row) ?? row.Type}".TrimEnd(),
    };

    private static string? Detail(EntityRow row) => row switch
    {
        VariantRow variant => variant.Title,
        ManifestationRow manifestation => manifestation.Title ?? manifestation.Carrier,
        ItemRow item => item.Identifier ?? item.Title,
        EventRow happening => happening.Title,
        ComponentRow component => component.Title,
        _ => null,
    };
}
