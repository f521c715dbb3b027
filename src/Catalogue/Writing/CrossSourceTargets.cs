using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// The targets of relations that lead into another source; see <see cref="SourcedName"/>. A write to a source that nothing points into
/// costs one look at an index.
/// </summary>
internal static class CrossSourceTargets
{
    public static IQueryable<RelationRow> PointingInto(this CatalogueContext db, SourceRow source)
    {
        var name = source.Name;
        return db.Set<RelationRow>().Where(row => row.TargetSource != null && row.TargetSource == name);
    }

    /// <summary>By the id of each waiting relation that gives one of these targets, the entity that it means.</summary>
    public static async Task<Dictionary<long, long>> ResolveAsync(CatalogueContext db, List<string> targets, CancellationToken cancellation)
    {
        var waiting = await db.Set<RelationRow>().Where(row => row.TargetId == null && targets.Contains(row.TargetKey!))
            .Select(row => new Waiting(row.Id, row.RecordId!.Value, row.TargetKey!))
            .ToListAsync(cancellation);
        var partnersWords = await PartnersWordsAsync(db, waiting, cancellation);
        waiting.RemoveAll(relation => partnersWords.Contains((relation.RecordId, relation.Target)));

        var meanings = new Dictionary<string, long>();
        await ForEachSourceAsync(db, waiting.Select(relation => relation.Target), LookUpAsync, cancellation);
        return waiting.Where(relation => meanings.ContainsKey(relation.Target))
            .ToDictionary(relation => relation.Id, relation => meanings[relation.Target]);

        async Task LookUpAsync(string source, TargetNames lookup, List<string> names)
        {
            var entities = await lookup.EntitiesAsync(names, cancellation);
            foreach (var (name, id) in entities.Concat(await lookup.KeylessAsync(names, cancellation)))
            {
                meanings.TryAdd(new SourcedName(source, name).ToString(), id);
            }
        }
    }

    /// <summary>
    /// Those of the targets that the public may see. Each names a source and a record, so it is withheld unless both are there and public.
    /// </summary>
    public static async Task<HashSet<string>> ShownAmongAsync(
        CatalogueContext db, IEnumerable<string> targets, CancellationToken cancellation)
    {
        var shown = new HashSet<string>();
        await ForEachSourceAsync(db, targets, LookUpAsync, cancellation);
        return shown;

        async Task LookUpAsync(string source, TargetNames lookup, List<string> names)
        {
            var isWithheld = await lookup.AreWithheldAsync(names, cancellation);
            shown.UnionWith(isWithheld.Where(name => !name.Value).Select(name => new SourcedName(source, name.Key).ToString()));
        }
    }

    private static async Task ForEachSourceAsync(
        CatalogueContext db,
        IEnumerable<string> targets,
        Func<string, TargetNames, List<string>, Task> lookUp,
        CancellationToken cancellation)
    {
        var sourced = targets.Distinct().Select(SourcedName.Parse).OfType<SourcedName>();
        foreach (var ofSource in sourced.GroupBy(target => target.Source, target => target.Name))
        {
            if (await TargetNames.OfSourceAsync(db, ofSource.Key, cancellation) is { } lookup)
            {
                await lookUp(ofSource.Key, lookup, [.. ofSource]);
            }
        }
    }

    /// <summary>The targets that partners sent themselves. Those name the partner's own sources, which mean nothing here.</summary>
    private static async Task<HashSet<(long RecordId, string Target)>> PartnersWordsAsync(
        CatalogueContext db, List<Waiting> relations, CancellationToken cancellation)
    {
        var words = new HashSet<(long, string)>();
        foreach (var ids in relations.Select(relation => relation.RecordId).Distinct().InPieces())
        {
            var harvested = db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId) && row.Origin != null)
                .Select(row => new { row.RecordId, Sent = row.Received ?? row.Document });
            foreach (var record in await harvested.ToListAsync(cancellation))
            {
                var targets = CatalogueXml.ReadStored(record.Sent).Root.AndDescendants().Select(entity => entity.Target).OfType<string>();
                words.UnionWith(targets.Select(target => (record.RecordId, target)));
            }
        }

        return words;
    }

    private sealed record Waiting(long Id, long RecordId, string Target);
}
