using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Gives items that are merged works their metadata, which is put together from their records whenever it is read.</summary>
internal static class MergedItems
{
    public static async IAsyncEnumerable<OaiItem> WithMetadataAsync(
        CatalogueStore store, IAsyncEnumerable<OaiItem> items, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var listed = await items.ToListAsync(cancellation);
        foreach (var some in listed.Chunk(128))
        {
            var merged = await WithMetadataAsync(store, some, cancellation);
            foreach (var item in await AuthorityLinks.AddAsync(store, merged, cancellation))
            {
                yield return item;
            }
        }
    }

    // A member that was withdrawn a moment ago is left out already; matching will date the item again when it sees that.
    private static async Task<IEnumerable<OaiItem>> WithMetadataAsync(CatalogueStore store, OaiItem[] items, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var groups = await db.MembersAsync([.. items.Where(item => !item.IsDeleted).Select(item => item.Id)], cancellation);
        var records = await PublicRecords.FindAsync(db, groups.Values.SelectMany(ids => ids), cancellation);
        var found = records.ToDictionary(record => record.Id);
        var merging = await WorkMerging.LoadAsync(db, groups.Values, cancellation);
        return items.Select(item =>
        {
            var members = (groups.GetValueOrDefault(item.Id) ?? []).Where(found.ContainsKey).Select(id => found[id]).ToList();
            return item with
            {
                IsDeleted = members.Count == 0,
                Xml = members.Count == 0 ? null : merging.Xml(members),
                Origin = members.FirstOrDefault()?.OriginJson,
                FurtherOrigins = [.. members.Skip(1).Select(member => member.OriginJson)],
            };
        });
    }
}
