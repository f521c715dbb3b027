using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// A relation names its target, so a public record could give away the private name of another. This finds such targets before
/// records are written, and afterwards the records whose targets the write has hidden or brought out. Within its source a harvested
/// record takes no part: its targets and names are what its partner has published. Its targets in other sources are always withheld.
/// </summary>
internal sealed class WithheldTargets(LedgerTurn turn, SourceRow source)
{
    private readonly int sourceId = source.Id;
    private readonly List<RecordDocument> changedDocuments = [];
    private readonly HashSet<long> changedIds = [];
    private readonly HashSet<string> formerNames = [];
    private HashSet<string> withheld = [];

    /// <param name="documents">All that the records to be written may be made from, but for harvested ones.</param>
    public async Task LoadAsync(IEnumerable<RecordDocument> documents, CancellationToken cancellation) =>
        withheld = await WithheldAmongAsync(documents.SelectMany(OutsideTargets), cancellation);

    /// <param name="stills">The keys of the <see cref="WithheldStills"/>.</param>
    public RecordDocument? PublicView(RecordDocument document, bool isHarvested, IReadOnlySet<string> stills)
    {
        if (!isHarvested)
        {
            return Privacy.PublicView(document, withheld);
        }

        if (!LeavesItsSource(document.Root))
        {
            return Privacy.PublicView(document, stills);
        }

        return Privacy.PublicView(document, OutsideTargets(document).Where(SourcedName.IsOne).Concat(stills).ToHashSet());
    }

    /// <summary>For a change that matters only to the relations of other sources.</summary>
    /// <param name="before">Null for a new record.</param>
    public void NoteHarvestedChange(RecordDocument? before, RecordDocument after)
    {
        changedDocuments.Add(after);
        if (before is not null)
        {
            changedDocuments.Add(before);
        }
    }

    /// <param name="before">Null for a new record.</param>
    public void NoteChange(RecordRow record, RecordDocument? before, RecordDocument after)
    {
        NoteHarvestedChange(before, after);
        changedIds.Add(after.Root.Id);
        changedIds.UnionWith(Keyed(after).Select(entity => entity.Id));
        if (before is not null)
        {
            changedIds.UnionWith(Keyed(before).Select(entity => entity.Id));
            formerNames.UnionWith(Keyed(before).Select(entity => entity.Key!).Append(record.Identifier));
        }
    }

    /// <summary>The records that now show a target which they must not, or withhold one needlessly. Resolve the relations first.</summary>
    public async Task<List<long>> OutdatedRecordsAsync(CancellationToken cancellation)
    {
        var relations = turn.Db.Set<RelationRow>().Where(row => row.SourceId == sourceId && !row.IsPrivate);
        var pointing = changedIds.InPieces().Select(ids => relations.Where(row => ids.Contains(row.TargetId!.Value)));
        var waiting = formerNames.InPieces().Select(some => relations.Where(row => row.TargetId == null && some.Contains(row.TargetKey!)));
        var found = new List<Pointer>();
        foreach (var query in pointing.Concat(waiting))
        {
            var outside = query.Where(row => row.TargetId == null || row.Target!.RecordId != row.RecordId);
            found.AddRange(await outside.Select(row => new Pointer(row.RecordId!.Value, row.TargetKey!, row.HidesTargetKey))
                .ToListAsync(cancellation));
        }

        var names = await WithheldAmongAsync(found.Select(pointer => pointer.Name), cancellation);
        var outdated = found.Where(pointer => pointer.IsHidden != names.Contains(pointer.Name)).Select(pointer => pointer.RecordId);
        return [.. outdated.Union(await OutdatedElsewhereAsync(cancellation))];
    }

    private static bool LeavesItsSource(Entity entity) => SourcedName.IsOne(entity.Target) || entity.Children.Exists(LeavesItsSource);

    private static IEnumerable<Entity> Keyed(RecordDocument document) =>
        document.Root.AndDescendants().Where(entity => entity.Key is not null);

    private static IEnumerable<string> OutsideTargets(RecordDocument document) => document.Root.AndDescendants()
        .Select(entity => entity.Target).OfType<string>().Except(Keyed(document).Select(entity => entity.Key!));

    /// <summary>The same for the records of other sources.</summary>
    private async Task<IEnumerable<long>> OutdatedElsewhereAsync(CancellationToken cancellation)
    {
        var db = turn.Db;
        if (changedDocuments.Count == 0 || !await db.PointingInto(source).AnyAsync(cancellation))
        {
            return [];
        }

        var ids = changedDocuments.SelectMany(document => Keyed(document).Append(document.Root)).Select(entity => entity.Id).ToList();
        var found = await db.PointingInto(source)
            .Where(row => !row.IsPrivate)
            .Where(row => db.Set<RecordContentRow>().Any(record => record.RecordId == row.RecordId && record.Origin == null))
            .Where(row => (row.TargetId == null && !row.HidesTargetKey) || EF.Parameter(ids).Contains(row.TargetId!.Value))
            .Select(row => new Pointer(row.RecordId!.Value, row.TargetKey!, row.HidesTargetKey))
            .ToListAsync(cancellation);
        var shown = new HashSet<string>();
        foreach (var some in found.Select(pointer => pointer.Name).InPieces())
        {
            shown.UnionWith(await CrossSourceTargets.ShownAmongAsync(db, some, cancellation));
        }

        return found.Where(pointer => pointer.IsHidden == shown.Contains(pointer.Name)).Select(pointer => pointer.RecordId);
    }

    /// <summary>A name means what <see cref="RelationTargets"/> takes it for: a key, else a record's identifier.</summary>
    private async Task<HashSet<string>> WithheldAmongAsync(IEnumerable<string> names, CancellationToken cancellation)
    {
        var found = new HashSet<string>();
        foreach (var some in names.Distinct().InPieces())
        {
            var isWithheld = await new TargetNames(turn.Db, sourceId).AreWithheldAsync(some, cancellation);
            found.UnionWith(isWithheld.Where(name => name.Value).Select(name => name.Key));

            var sourced = some.FindAll(name => !isWithheld.ContainsKey(name) && SourcedName.IsOne(name));
            found.UnionWith(sourced.Except(await CrossSourceTargets.ShownAmongAsync(turn.Db, sourced, cancellation)));

            // What a name meant may be gone, and its going makes the name no more public than it was.
            var unknown = some.FindAll(name => !isWithheld.ContainsKey(name) && !SourcedName.IsOne(name));
            var hidden = await turn.Db.Set<RelationRow>()
                .Where(row => row.TargetId == null && unknown.Contains(row.TargetKey!) && row.HidesTargetKey && row.SourceId == sourceId)
                .Select(row => row.TargetKey).Distinct().ToListAsync(cancellation);
            found.UnionWith(unknown.Where(name => hidden.Contains(name) || TitledIdentifiers.IsOne(name)));
        }

        return found;
    }

    private sealed record Pointer(long RecordId, string Name, bool IsHidden);
}
