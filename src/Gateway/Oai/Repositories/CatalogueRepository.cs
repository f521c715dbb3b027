using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>/oai: one item for each record of a work that is or was published.</summary>
internal sealed class CatalogueRepository(CatalogueStore store, IEnumerable<IRecordSetRule> rules) : OaiRepository(store)
{
    /// <summary>Collections' keys in the list of sets start here, after those of all other sets.</summary>
    private const long FirstCollectionKey = 1L << 40;

    public override string Path => "/oai";

    public override async Task<long> LastSequenceBeforeAsync(DateTime? time, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var changes = db.Set<ChangeRow>().AsQueryable();
        if (time is not null)
        {
            changes = changes.Where(change => change.At < time);
        }

        return await changes.OrderByDescending(change => change.At).ThenByDescending(change => change.Sequence)
            .Select(change => change.Sequence).FirstOrDefaultAsync(cancellation);
    }

    public override async Task<SetPage> SetsAsync(long after, int limit, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var collectionCount = await db.ListedCollections().CountAsync(cancellation);
        var others = await OtherSetsAsync(db, hasCollections: collectionCount > 0, cancellation);
        var afterId = after - FirstCollectionKey;
        var collections = await db.ListedCollections().Where(row => row.Id > afterId).OrderBy(row => row.Id).Take(limit)
            .ToListAsync(cancellation);
        var sets = others.Where(listed => listed.Key > after).Concat(collections.Select(Listed));
        return new SetPage([.. sets.Take(limit)], others.Count + collectionCount);
    }

    protected override IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix)
    {
        var setIds = db.Set<SetRow>().Where(row => row.Spec == set).Select(row => row.Id);
        var members = set is null
            ? db.Set<RecordRow>().Where(row => row.Stamp != null).Select(row => new { Sequence = row.Stamp!.Value, Record = row })
            : db.Set<SetMemberRow>().Where(member => member.SetId == setIds.FirstOrDefault())
                .Select(member => new { Sequence = member.Stamp, member.Record });
        return
            from member in members
            let record = member.Record
            let isOriginal = record.ServesOriginal && record.Prefix == prefix
            let content = isOriginal ? record.Content.Original : record.Content.PublicDocument ?? record.Content.Document
            select new OaiItem
            {
                Id = record.Id,
                Sequence = member.Sequence,
                Datestamp = record.Datestamp,
                IsDeleted = !record.IsPublic || !record.IsWork,
                Sets = record.Sets,
                IsOriginal = isOriginal,
                IsRedated = false,
                Xml = record.IsPublic ? content : null,
                Origin = record.Content.Origin,
            };
    }

    protected override IQueryable<OaiItem> ItemsById(CatalogueContext db, string? set, string prefix)
    {
        var items = Items(db, set: null, prefix);
        if (set is null)
        {
            return items;
        }

        var setIds = db.Set<SetRow>().Where(row => row.Spec == set).Select(row => row.Id);
        var members = db.Set<SetMemberRow>().Where(member => member.SetId == setIds.FirstOrDefault());
        return items.Where(item => members.Any(member => member.Stamp == item.Sequence));
    }

    private static ListedSet Listed(CollectionRow collection)
    {
        var name = collection.Title is "" ? "Untitled collection" : collection.Title;
        return new ListedSet(FirstCollectionKey + collection.Id, new RecordSet(SetSpecs.OfCollection(collection.Id), name));
    }

    private async Task<List<ListedSet>> OtherSetsAsync(CatalogueContext db, bool hasCollections, CancellationToken cancellation)
    {
        var sources = await db.Set<SourceRow>().OrderBy(source => source.Id).Select(source => source.Name).ToListAsync(cancellation);
        List<RecordSet> sets = [new(SetSpecs.Sources, "Records by source")];
        sets.AddRange(rules.SelectMany(rule => rule.Declared).DistinctBy(set => set.Spec));
        sets.AddRange(sources.Select(name => new RecordSet(SetSpecs.OfSource(name), $"Records from {name}")));
        if (hasCollections)
        {
            sets.Add(new RecordSet(SetSpecs.Collections, "Records by collection"));
        }

        // They are numbered first, so that a set keeps its key while the sources before it are published or withdrawn.
        var shown = await PublicSources.Of(db).Select(source => source.Name).ToListAsync(cancellation);
        var withheld = sources.Except(shown).Select(SetSpecs.OfSource).ToHashSet();
        return [.. sets.Select((set, index) => new ListedSet(index + 1, set)).Where(listed => !withheld.Contains(listed.Set.Spec))];
    }
}
