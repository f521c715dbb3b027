using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Keeps an agent or a collection as staff have named or hidden it, whatever a source's records go on to call it.</summary>
internal sealed class NameDecisions
{
    private readonly Dictionary<long, NameDecisionRow> byName = [];
    private readonly Dictionary<long, NameDecisionRow> byEntity = [];

    public IEnumerable<long> EntityIds => byEntity.Keys;

    /// <summary>Notes what staff have changed of an entity's name, type, key or privacy.</summary>
    public static async Task NoteAsync(CatalogueContext db, int sourceId, Entity before, Entity after, CancellationToken cancellation)
    {
        var id = before.Id;
        List<long> names = [.. new[] { SharedName.Of(before).Hash, SharedName.Of(after).Hash }.Distinct()];
        var rows = await db.Set<NameDecisionRow>().AsTracking()
            .Where(row => row.EntityId == id || (row.SourceId == sourceId && names.Contains(row.Name)))
            .ToListAsync(cancellation);
        var earlier = rows.Find(row => row.EntityId == id) ?? new NameDecisionRow();
        var keepsHeading = earlier.KeepsHeading || before.Heading()?.Text != after.Heading()?.Text;
        var keepsType = earlier.KeepsType || before.Type != after.Type;
        var isPrivate = before.IsPrivate == after.IsPrivate ? earlier.IsPrivate : after.IsPrivate;
        foreach (var name in names.Except(rows.Select(row => row.Name)).ToList())
        {
            rows.Add(db.Add(new NameDecisionRow { SourceId = sourceId, Name = name }).Entity);
        }

        foreach (var row in rows)
        {
            row.EntityId = id;
            row.KeepsHeading = keepsHeading;
            row.KeepsType = keepsType;
            row.IsPrivate = isPrivate;
        }

        await db.SaveChangesAsync(cancellation);
    }

    public async Task LoadAsync(CatalogueContext db, int sourceId, IEnumerable<SharedName> mentioned, CancellationToken cancellation)
    {
        var ofSource = db.Set<NameDecisionRow>().Where(row => row.SourceId == sourceId);
        if (!await ofSource.AnyAsync(cancellation))
        {
            return;
        }

        foreach (var names in mentioned.Select(name => name.Hash).InPieces())
        {
            foreach (var row in await ofSource.Where(row => names.Contains(row.Name)).ToListAsync(cancellation))
            {
                byName[row.Name] = row;
                byEntity[row.EntityId] = row;
            }
        }
    }

    public long? EntityCalled(SharedName name) => byName.Count == 0 ? null : byName.GetValueOrDefault(name.Hash)?.EntityId;

    /// <returns>The same document if it mentions nothing that was decided about.</returns>
    public RecordDocument Apply(RecordDocument document, IReadOnlyDictionary<long, EntityRow> entities)
    {
        if (byEntity.Count == 0 || !document.Root.AndDescendants().Exists(entity => byEntity.ContainsKey(entity.Id)))
        {
            return document;
        }

        var copy = document.Copy();
        foreach (var mention in copy.Root.AndDescendants())
        {
            if (byEntity.TryGetValue(mention.Id, out var decision) && entities.TryGetValue(mention.Id, out var entity))
            {
                Apply(decision, entity, mention);
            }
        }

        return copy;
    }

    private static void Apply(NameDecisionRow decision, EntityRow entity, Entity mention)
    {
        mention.IsPrivate |= decision.IsPrivate;
        mention.Key = entity.Key;
        if (decision.KeepsType)
        {
            mention.Type = entity.Type;
        }

        if (decision.KeepsHeading && mention.Heading() is { } heading)
        {
            mention.Statements[mention.Statements.IndexOf(heading)] = heading with { Text = entity.GetHeading() };
        }
    }
}
