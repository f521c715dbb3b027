using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>/oai: one item for each record of a work that is or was published.</summary>
internal sealed class CatalogueRepository(CatalogueStore store, IEnumerable<IRecordSetRule> rules) : OaiRepository(store)
{
    /// <summary>Collections' keys in the list of sets start here, after those of all other sets.</summary>
    private const long FirstCollectionKey = 1L << 40;

    public override string Path => "/oai";

    public override async Task<long> LastStampBeforeAsync(DateTime? time, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var changes = time is null ? db.Set<ChangeRow>() : db.Set<ChangeRow>().Where(change => change.At < time);
        return await changes.OrderByDescending(change => change.At).ThenByDescending(change => change.Sequence)
            .Select(change => change.Sequence).FirstOrDefaultAsync(cancellation);
    }

    public override async Task<(List<(long Key, RecordSet Set)> Sets, int Total)> SetsAsync(
        long after, int limit, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var sources = await db.Set<SourceRow>().OrderBy(source => source.Id).Select(source => source.Name).ToListAsync(cancellation);
        var collectionCount = await db.Set<CollectionRow>().CountAsync(cancellation);
        List<RecordSet> others =
        [
            new(SetSpecs.Sources, "Records by source"),
            .. rules.SelectMany(rule => rule.Declared).DistinctBy(set => set.Spec),
            .. sources.Select(name => new RecordSet(SetSpecs.OfSource(name), $"Records from {name}")),
            .. collectionCount > 0 ? [new RecordSet(SetSpecs.Collections, "Records by collection")] : Array.Empty<RecordSet>(),
        ];
        var afterId = after - FirstCollectionKey;
        var collections = await db.Set<CollectionRow>().Where(row => row.Id > afterId).OrderBy(row => row.Id).Take(limit)
            .Select(row => new { row.Id, row.Title }).ToListAsync(cancellation);
        var sets = others.Select((set, index) => (Key: index + 1L, Set: set)).Where(entry => entry.Key > after)
            .Concat(collections.Select(row => (
                FirstCollectionKey + row.Id,
                new RecordSet(SetSpecs.OfCollection(row.Id), row.Title is "" ? "Untitled collection" : row.Title))));
        return ([.. sets.Take(limit)], others.Count + collectionCount);
    }

    protected override IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix)
    {
        var setIds = db.Set<SetRow>().Where(row => row.Spec == set).Select(row => row.Id);
        var places = set is null
            ? db.Set<RecordRow>().Where(row => row.Stamp != null).Select(row => new { Stamp = row.Stamp!.Value, Record = row })
            : db.Set<SetMemberRow>().Where(member => member.SetId == setIds.FirstOrDefault())
                .Select(member => new { member.Stamp, member.Record });
        return places.Select(place => new OaiItem
        {
            Id = place.Record.Id,
            Stamp = place.Stamp,
            Datestamp = place.Record.Datestamp,
            IsDeleted = !place.Record.IsPublic || !place.Record.IsWork,
            Sets = place.Record.Sets,
            IsOriginal = place.Record.ServesOriginal && place.Record.Prefix == prefix,
            Xml = !place.Record.IsPublic ? null
                : place.Record.ServesOriginal && place.Record.Prefix == prefix ? place.Record.Content.Original
                : place.Record.Content.PublicDocument ?? place.Record.Content.Document,
            Origin = place.Record.Content.Origin,
        });
    }
}
