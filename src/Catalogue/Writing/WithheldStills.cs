using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// A harvested film shows pictures that were taken from the records of its stills. This finds the stills that are hidden or deleted, and
/// afterwards the films whose stills a write has hidden or brought out. For imported films, <see cref="WithheldTargets"/> does both.
/// </summary>
internal sealed class WithheldStills(LedgerTurn turn, int sourceId)
{
    private static readonly Qualifier NoFilm = new("nonAV", "true");

    private readonly HashSet<string> keys = [];
    private readonly List<Entity> turned = [];

    public IReadOnlySet<string> Keys => keys;

    public async Task LoadAsync(IEnumerable<RecordDocument> films, CancellationToken cancellation)
    {
        var named = films.SelectMany(film => film.Root.Children).Where(child => child.Qualifiers.Contains(NoFilm))
            .Select(relation => relation.Target).OfType<string>();
        foreach (var some in named.Distinct().InPieces())
        {
            keys.UnionWith(await turn.Db.Set<CollectionRow>()
                .Where(row => row.Key != null && some.Contains(row.Key) && row.SourceId == sourceId)
                .Where(row => row.Type == CollectionLists.StillType && row.IsPrivate)
                .Select(row => row.Key!)
                .ToListAsync(cancellation));
        }
    }

    /// <param name="before">Null for a new record.</param>
    public void NoteChange(RecordLayers? before, RecordLayers after)
    {
        if (before is not null
            && after.Document.Root is { Kind: EntityKind.Collection, Type: CollectionLists.StillType, Key: not null } still
            && IsShown(before) != IsShown(after))
        {
            turned.Add(still);
        }
    }

    /// <summary>Resolve the relations first.</summary>
    public async Task<List<long>> OutdatedRecordsAsync(CancellationToken cancellation)
    {
        var films = new List<long>();
        foreach (var some in turned.InPieces())
        {
            var ids = some.ConvertAll(still => still.Id);
            var names = some.ConvertAll(still => still.Key!);
            var relations = turn.Db.Set<RelationRow>().Where(row => row.SourceId == sourceId && row.RecordId != null);
            var pointing = relations.Where(row => ids.Contains(row.TargetId!.Value));
            var waiting = relations.Where(row => row.TargetId == null && names.Contains(row.TargetKey!));
            films.AddRange(await pointing.Select(row => row.RecordId!.Value).ToListAsync(cancellation));
            films.AddRange(await waiting.Select(row => row.RecordId!.Value).ToListAsync(cancellation));
        }

        return films;
    }

    private static bool IsShown(RecordLayers layers) => !layers.IsDeleted && !Privacy.Hides(layers.Document);
}
