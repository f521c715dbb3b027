using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// Gives the relations in public documents the <see cref="RelatedTitles"/> of the public works that they lead to. It goes by the stored
/// rows, and so afterwards finds the records for which a write has changed what those say.
/// </summary>
internal sealed class TargetTitles(LedgerTurn turn)
{
    /// <summary>By the id of each relation that was written, that of its record.</summary>
    private readonly Dictionary<long, long> written = [];
    private readonly HashSet<long> formerTargets = [];
    private readonly HashSet<long> presentTargets = [];
    private readonly HashSet<long> outdated = [];
    private Dictionary<long, string> titles = [];

    /// <summary>A copy of the view with the titles, by the ids of relations; the view itself if none of them has one.</summary>
    public static RecordDocument With(RecordDocument view, IReadOnlyDictionary<long, string> titles)
    {
        if (titles.Count == 0 || !RelatedTitles.RelationsIn(view).Exists(relation => titles.ContainsKey(relation.Id)))
        {
            return view;
        }

        var titled = view.Copy();
        foreach (var relation in RelatedTitles.RelationsIn(titled).Where(relation => titles.ContainsKey(relation.Id)))
        {
            RelatedTitles.Set(relation, titles[relation.Id]);
        }

        return titled;
    }

    /// <param name="stored">The records that are about to be written, as they are stored.</param>
    public async Task LoadAsync(IEnumerable<RecordDocument> stored, CancellationToken cancellation) =>
        titles = await TitlesAsync(stored.SelectMany(RelatedTitles.RelationsIn).Select(relation => relation.Id), cancellation);

    public RecordDocument? AddTo(RecordDocument? view) => view is null ? null : With(view, titles);

    /// <param name="rows">Those that the record's new document is laid out as; none if it is deleted.</param>
    public void NoteRows(List<object> rows)
    {
        foreach (var relation in rows.OfType<RelationRow>())
        {
            written[relation.Id] = relation.RecordId!.Value;
        }
    }

    /// <param name="before">What the public saw of the record; null if nothing.</param>
    /// <param name="after">What it sees now.</param>
    public void NoteChange(RecordDocument? before, RecordDocument? after)
    {
        if (before is not null && after is not null && LooksTheSame(before.Root, after.Root))
        {
            return;
        }

        formerTargets.UnionWith(Targets(before?.Root).Select(entity => entity.Id));
        presentTargets.UnionWith(Targets(after?.Root).Select(entity => entity.Id));
    }

    /// <summary>Call before the replaced rows are removed, since the relations to them then lose their targets.</summary>
    public Task FindFormerPointersAsync(CancellationToken cancellation) => FindPointersAsync(formerTargets, cancellation);

    /// <summary>The records that may now have a wrong title, or lack one. Resolve the relations first.</summary>
    public async Task<HashSet<long>> OutdatedRecordsAsync(CancellationToken cancellation)
    {
        await FindPointersAsync(presentTargets, cancellation);
        var present = await TitlesAsync(written.Keys, cancellation);
        var differing = written.Where(relation => present.GetValueOrDefault(relation.Key) != titles.GetValueOrDefault(relation.Key));
        outdated.UnionWith(differing.Select(relation => relation.Value));
        return outdated;
    }

    private static IEnumerable<Entity> Targets(Entity? root) =>
        root is { Kind: EntityKind.Work } ? root.AndDescendants().Where(entity => entity == root || IsKeyedLevel(entity)) : [];

    private static bool IsKeyedLevel(Entity entity) =>
        entity is { Key: not null, Kind: EntityKind.Variant or EntityKind.Manifestation or EntityKind.Item };

    private static bool LooksTheSame(Entity before, Entity after) => before.DisplayTitle() == after.DisplayTitle()
        && NamesOfTargets(before).SequenceEqual(NamesOfTargets(after));

    private static IEnumerable<(long, string?)> NamesOfTargets(Entity root) => Targets(root).Select(entity => (entity.Id, entity.Key));

    private async Task FindPointersAsync(HashSet<long> targets, CancellationToken cancellation)
    {
        foreach (var ids in targets.InPieces())
        {
            outdated.UnionWith(await turn.Db.Set<RelationRow>()
                .Where(row => ids.Contains(row.TargetId!.Value) && !row.IsPrivate && row.Target!.RecordId != row.RecordId)
                .Select(row => row.RecordId!.Value)
                .ToListAsync(cancellation));
        }
    }

    private async Task<Dictionary<long, string>> TitlesAsync(IEnumerable<long> relationIds, CancellationToken cancellation)
    {
        var found = new Dictionary<long, string>();
        foreach (var ids in relationIds.InPieces())
        {
            var rows =
                from relation in turn.Db.Set<RelationRow>()
                where ids.Contains(relation.Id)
                join target in turn.Db.Set<EntityRow>() on relation.TargetId equals target.Id
                join work in turn.Db.Set<WorkRow>() on target.RecordId equals work.Id
                where !target.IsPrivate && target.RecordId != relation.RecordId
                where target.Kind == "work" || target.Kind == "variant" || target.Kind == "manifestation" || target.Kind == "item"
                select new { relation.Id, work.Title };
            await rows.ForEachAsync(row => found[row.Id] = row.Title, cancellation);
        }

        return found;
    }
}
