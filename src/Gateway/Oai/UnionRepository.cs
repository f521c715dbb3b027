using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>/oai/union: one item for each merged work. A merge updates one item and deletes the other; a split updates both.</summary>
internal sealed class UnionRepository(CatalogueStore store, PublicRecords records, IEnumerable<IRecordSetRule> rules) : OaiRepository(store)
{
    private readonly CatalogueRepository catalogue = new(store, rules);

    private readonly Func<CatalogueContext, CancellationToken, Task<long?>> lastSequenceIfCurrent = EF.CompileAsyncQuery(
        (CatalogueContext db, CancellationToken _) => db.Set<MatchProgress>()
            .Where(progress => !db.Set<RecordRow>().Any(row => row.Stamp > progress.Position))
            .Select(progress => (long?)progress.Version)
            .SingleOrDefault());

    public override string Path => "/oai/union";

    public override string LocalPrefix => "union/";

    public override string NameUnder(Identity identity) => $"{identity.Name} (merged works)";

    /// <summary>
    /// Datestamps rise with sequences, so halving the sequences finds the page without an index that every write would pay for.
    /// </summary>
    public override async Task<long> LastSequenceBeforeAsync(DateTime? time, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var high = await db.Set<MatchedWork>().MaxAsync(row => row.Stamp, cancellation) ?? 0;
        var low = time is null ? high : 0;
        while (low < high)
        {
            var middle = low + ((high - low + 1) / 2);
            var datestamp = await db.Set<MatchedWork>().Where(row => row.Stamp >= middle).OrderBy(row => row.Stamp)
                .Select(row => row.Datestamp).FirstAsync(cancellation);
            if (datestamp < time)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return high;
    }

    public override Task<SetPage> SetsAsync(long after, int limit, CancellationToken cancellation) =>
        catalogue.SetsAsync(after, limit, cancellation);

    public override async Task<long?> LastSequenceAsync(LedgerMoment moment, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        return await lastSequenceIfCurrent(db, cancellation);
    }

    public override async Task<OaiItem?> FindAsync(long id, string prefix, bool withMetadata, CancellationToken cancellation)
    {
        var item = await base.FindAsync(id, prefix, withMetadata, cancellation);
        return item is not null && withMetadata ? (await WithMetadataAsync([item], cancellation)).Single() : item;
    }

    public override async IAsyncEnumerable<OaiItem> ListAsync(
        ListToken page, int limit, bool withMetadata, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var listed = await base.ListAsync(page, limit, withMetadata, cancellation).ToListAsync(cancellation);
        foreach (var items in listed.Chunk(128))
        {
            foreach (var item in withMetadata ? await WithMetadataAsync(items, cancellation) : items)
            {
                yield return item;
            }
        }
    }

    protected override IQueryable<OaiItem> Items(CatalogueContext db, string? set, string prefix)
    {
        var rows = db.Set<MatchedWork>().Where(row => row.Stamp != null);
        if (set is not null)
        {
            var itself = $" {set} ";
            var subset = $" {set}:";
            rows = rows.Where(row => (" " + row.Sets + " ").Contains(itself) || (" " + row.Sets).Contains(subset));
        }

        return rows.Select(row => new OaiItem
        {
            Id = row.WorkId,
            Sequence = row.Stamp!.Value,
            Datestamp = row.Datestamp,
            IsDeleted = row.Evidence == null || row.JoinedTo != null,
            Sets = row.Sets,
            IsOriginal = false,
        });
    }

    // A member that was withdrawn a moment ago is left out already; matching will date the item again when it sees that.
    private async Task<IEnumerable<OaiItem>> WithMetadataAsync(OaiItem[] items, CancellationToken cancellation)
    {
        await using var db = Store.Public();
        var groups = await db.MembersAsync([.. items.Where(item => !item.IsDeleted).Select(item => item.Id)], cancellation);
        var found = (await records.FindAsync(groups.Values.SelectMany(ids => ids), cancellation)).ToDictionary(record => record.Id);
        return items.Select(item =>
        {
            var members = (groups.GetValueOrDefault(item.Id) ?? []).Where(found.ContainsKey).Select(id => found[id]).ToList();
            return new OaiItem
            {
                Id = item.Id,
                Sequence = item.Sequence,
                Datestamp = item.Datestamp,
                IsDeleted = members.Count == 0,
                Sets = item.Sets,
                Xml = members switch
                {
                    [] => null,
                    [var only] => only.Xml,
                    _ => CatalogueXml.Write(new MergedWork(members.ConvertAll(WorkMember.Of)).Document),
                },
                Origin = members.FirstOrDefault()?.OriginJson,
                FurtherOrigins = [.. members.Skip(1).Select(member => member.OriginJson)],
            };
        });
    }
}
