using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// A relation names its target, so a public record could give away the private name of another. This finds such targets before
/// records are written, and afterwards the records whose targets the write has hidden or brought out. A harvested record takes no
/// part: its targets and names are what its partner has published.
/// </summary>
internal sealed class WithheldTargets(LedgerTurn turn, int sourceId)
{
    private readonly HashSet<long> changedIds = [];
    private readonly HashSet<string> formerNames = [];
    private HashSet<string> withheld = [];

    /// <param name="documents">All that the records to be written may be made from, but for harvested ones.</param>
    public async Task LoadAsync(IEnumerable<RecordDocument> documents, CancellationToken cancellation) =>
        withheld = await WithheldAmongAsync(documents.SelectMany(OutsideTargets), cancellation);

    public RecordDocument? PublicView(RecordDocument document, bool isHarvested) =>
        isHarvested ? Privacy.PublicView(document) : Privacy.PublicView(document, withheld);

    /// <param name="before">Null for a new record.</param>
    public void NoteChange(RecordRow record, RecordDocument? before, RecordDocument after)
    {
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
        return [.. found.Where(pointer => pointer.IsHidden != names.Contains(pointer.Name)).Select(pointer => pointer.RecordId).Distinct()];
    }

    private static IEnumerable<Entity> Keyed(RecordDocument document) =>
        document.Root.AndDescendants().Where(entity => entity.Key is not null);

    private static IEnumerable<string> OutsideTargets(RecordDocument document) => document.Root.AndDescendants()
        .Select(entity => entity.Target).OfType<string>().Except(Keyed(document).Select(entity => entity.Key!));

    /// <summary>A name means what <see cref="RelationTargets"/> takes it for: a key, else a record's identifier.</summary>
    private async Task<HashSet<string>> WithheldAmongAsync(IEnumerable<string> names, CancellationToken cancellation)
    {
        var isWithheld = new Dictionary<string, bool>();
        foreach (var some in names.Distinct().InPieces())
        {
            await turn.Db.Set<EntityRow>().Where(row => row.Key != null && some.Contains(row.Key) && row.SourceId == sourceId)
                .OrderBy(row => row.Id)
                .Select(row => new { Key = row.Key!, IsHidden = row.IsPrivate || row.HidesKey })
                .ForEachAsync(entity => isWithheld.TryAdd(entity.Key, entity.IsHidden), cancellation);
            await turn.Db.Set<RecordRow>().Where(row => row.SourceId == sourceId && some.Contains(row.Identifier) && row.IsWork)
                .Select(row => new NamedRecord(row.Identifier, row.IsPublic, row.Content.Origin != null, row.Content.Document))
                .ForEachAsync(record => isWithheld.TryAdd(record.Name, !record.ShowsName()), cancellation);

            // What a name meant may be gone, and its going makes the name no more public than it was.
            var unknown = some.FindAll(name => !isWithheld.ContainsKey(name));
            var hidden = await turn.Db.Set<RelationRow>()
                .Where(row => row.TargetId == null && unknown.Contains(row.TargetKey!) && row.HidesTargetKey && row.SourceId == sourceId)
                .Select(row => row.TargetKey).Distinct().ToListAsync(cancellation);
            unknown.ForEach(name => isWithheld[name] = hidden.Contains(name) || TitledIdentifiers.IsOne(name));
        }

        return [.. isWithheld.Where(name => name.Value).Select(name => name.Key)];
    }

    private sealed record Pointer(long RecordId, string Name, bool IsHidden);

    private sealed record NamedRecord(string Name, bool IsPublic, bool IsHarvested, byte[] Document)
    {
        public bool ShowsName() => IsPublic && (IsHarvested || Privacy.ShowsName(Name, CatalogueXml.ReadStored(Document)));
    }
}
