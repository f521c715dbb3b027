using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Points relations at their targets: the entity with that key in the same record, else in the same source, else the work of the
/// record that has or had that identifier. A <see cref="SourcedName"/> is looked up in the source that it names. A relation whose
/// target is missing waits, and is resolved when the target arrives.
/// </summary>
internal sealed class RelationTargets(LedgerTurn turn, SourceRow source)
{
    private readonly HashSet<string> keys = [];
    private readonly List<long> recordIds = [];
    private readonly List<RecordDocument> documents = [];

    /// <summary>Call before the rows are inserted.</summary>
    public void Add(RecordRow record, RecordDocument document, List<object> rows)
    {
        var own = new Dictionary<string, long>();
        foreach (var entity in document.Root.AndDescendants())
        {
            if (entity.Key is not null)
            {
                own.TryAdd(entity.Key, entity.Id);
            }
        }

        recordIds.Add(record.Id);
        documents.Add(document);
        keys.UnionWith(own.Keys.Append(record.Identifier));
        foreach (var row in rows)
        {
            if (row is RelationRow { TargetKey: { } key } relation)
            {
                relation.TargetId = own.TryGetValue(key, out var id) ? id : null;
                keys.Add(key);
            }
        }
    }

    /// <returns>Whether any waiting relation found its target.</returns>
    public async Task<bool> ResolveAsync(CancellationToken cancellation)
    {
        var resolvedAny = false;
        var db = turn.Db;
        var sourceId = source.Id;
        foreach (var ids in recordIds.InPieces())
        {
            var formerNames = db.Set<FormerNameRow>().Where(row => ids.Contains(row.RecordId)).Select(row => row.Identifier);
            keys.UnionWith(await formerNames.ToListAsync(cancellation));
        }

        foreach (var some in keys.InPieces())
        {
            var waiting = await db.Set<RelationRow>()
                .Where(row => row.TargetId == null && some.Contains(row.TargetKey!) && row.SourceId == sourceId)
                .Select(row => new { row.Id, Key = row.TargetKey! })
                .ToListAsync(cancellation);
            if (waiting.Count == 0)
            {
                continue;
            }

            var names = waiting.Select(relation => relation.Key).Distinct().ToList();
            var targets = await new TargetNames(db, sourceId).EntitiesAsync(names, cancellation);
            var found = waiting.Where(relation => targets.ContainsKey(relation.Key));
            resolvedAny |= await PointAsync(found.ToDictionary(relation => relation.Id, relation => targets[relation.Key]), cancellation);
        }

        foreach (var some in (await SourcedNamesAsync(cancellation)).InPieces())
        {
            resolvedAny |= await PointAsync(await CrossSourceTargets.ResolveAsync(db, some, cancellation), cancellation);
        }

        return resolvedAny;
    }

    /// <summary>The targets that these records give in other sources, and those under which other sources may wait for them.</summary>
    private async Task<IEnumerable<string>> SourcedNamesAsync(CancellationToken cancellation)
    {
        var given = keys.Where(SourcedName.IsOne);
        if (!await turn.Db.PointingInto(source).AnyAsync(row => row.TargetId == null, cancellation))
        {
            return given;
        }

        var shared = documents.SelectMany(document => document.Root.AndDescendants()).Where(entity => entity.Kind.IsShared());
        var names = keys.Concat(shared.Select(entity => entity.Heading()?.Text).OfType<string>());
        return given.Union(names.Select(name => new SourcedName(source.Name, name).ToString()));
    }

    /// <param name="targets">By the id of the relation.</param>
    /// <returns>Whether there were any.</returns>
    private async Task<bool> PointAsync(Dictionary<long, long> targets, CancellationToken cancellation)
    {
        var values = targets.ToDictionary(relation => relation.Key, relation => (long?)relation.Value);
        await turn.SetEachAsync("Relations", nameof(RelationRow.TargetId), values, cancellation);
        return targets.Count > 0;
    }
}
