using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Points relations at their targets: the entity with that key in the same record, else in the same source, else the work of the
/// record that has or had that identifier. A relation whose target is missing waits, and is resolved when the target arrives.
/// </summary>
internal sealed class RelationTargets(LedgerTurn turn, int sourceId)
{
    private readonly HashSet<string> keys = [];
    private readonly List<long> recordIds = [];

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

            var targets = await TargetsAsync([.. waiting.Select(relation => relation.Key).Distinct()], cancellation);
            foreach (var found in waiting.Where(relation => targets.ContainsKey(relation.Key)).Chunk(500))
            {
                resolvedAny = true;
                var cases = string.Join(' ', found.Select(relation => $"WHEN {relation.Id} THEN {targets[relation.Key]}"));
                await turn.ExecuteForAsync(
                    found.Select(relation => relation.Id),
                    ids => $"UPDATE \"Relations\" SET \"TargetId\" = CASE \"Id\" {cases} END WHERE \"Id\" IN ({ids})",
                    cancellation);
            }
        }

        return resolvedAny;
    }

    private async Task<Dictionary<string, long>> TargetsAsync(List<string> wanted, CancellationToken cancellation)
    {
        var byKey = await turn.Db.Set<EntityRow>()
            .Where(row => row.Key != null && wanted.Contains(row.Key) && row.SourceId == sourceId)
            .GroupBy(row => row.Key!)
            .Select(group => new { group.Key, Id = group.Min(row => row.Id) })
            .ToListAsync(cancellation);
        var byIdentifier = await turn.Db.Set<RecordRow>()
            .Where(row => row.SourceId == sourceId && wanted.Contains(row.Identifier) && row.IsWork && !row.IsDeleted)
            .Select(row => new { Key = row.Identifier, row.Id })
            .ToListAsync(cancellation);
        var byFormerName = await turn.Db.Set<FormerNameRow>()
            .Where(row => row.SourceId == sourceId && wanted.Contains(row.Identifier))
            .Where(row => turn.Db.Set<RecordRow>().Any(record => record.Id == row.RecordId && record.IsWork && !record.IsDeleted))
            .OrderByDescending(row => row.Sequence)
            .Select(row => new { Key = row.Identifier, Id = row.RecordId })
            .ToListAsync(cancellation);
        return byKey.Concat(byIdentifier).Concat(byFormerName).DistinctBy(target => target.Key)
            .ToDictionary(target => target.Key, target => target.Id);
    }
}
