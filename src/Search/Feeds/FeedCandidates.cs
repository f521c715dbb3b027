using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>An item that may have joined a feed, changed in it, or left it.</summary>
/// <param name="Sequence">Read before the work was, so that a change in between comes round again.</param>
/// <param name="Work">As the public sees it; null if there is no such public work.</param>
internal sealed record FeedCandidate(long Id, long Sequence, MergedWork? Work);

/// <summary>The next items for a feed to judge, and where it stands once it has.</summary>
internal sealed record FeedBatch(List<FeedCandidate> Candidates, long Position, long? ResumeAfter);

/// <summary>Reads what feeds judge: the items that have changed, and for a new selection the whole catalogue, a batch at a time.</summary>
internal sealed class FeedCandidates(CatalogueStore store, MergedWorks works)
{
    internal const int BatchSize = 1000;

    /// <summary>Both are taken at once, so that neither holds up the other.</summary>
    public async Task<FeedBatch> NextAsync(Feed feed, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var changed = feed.Definition.IsMerged
            ? await works.ChangesAfterAsync(feed.Row.Position, BatchSize, cancellation)
            : await RecordsAsync(db.Set<RecordRow>().Where(row => row.Stamp > feed.Row.Position).OrderBy(row => row.Stamp), cancellation);
        var unjudged = await UnjudgedAsync(db, feed, cancellation);
        var loaded = await works.LoadAsync([.. changed.UnionBy(unjudged, change => change.Id)], [], cancellation);
        return new FeedBatch(
            [.. loaded.Select(item => new FeedCandidate(item.Change.Id, item.Change.Sequence, item.Work))],
            changed.LastOrDefault()?.Sequence ?? feed.Row.Position,
            unjudged.Count == BatchSize ? unjudged[^1].Id : null);
    }

    /// <summary>A record is judged as a work that has no other.</summary>
    private static async Task<List<MergedChange>> RecordsAsync(IQueryable<RecordRow> records, CancellationToken cancellation)
    {
        var rows = await records.Take(BatchSize).Select(row => new { row.Id, row.Stamp }).ToListAsync(cancellation);
        return rows.ConvertAll(row => new MergedChange(row.Id, row.Stamp ?? 0, FirstSequence: 0, [row.Id]));
    }

    private static async Task<List<MergedChange>> UnjudgedAsync(CatalogueContext db, Feed feed, CancellationToken cancellation)
    {
        if (feed.Row.ResumeAfter is not { } after)
        {
            return [];
        }

        var records = await RecordsAsync(db.Set<RecordRow>().Where(row => row.Id > after).OrderBy(row => row.Id), cancellation);
        if (!feed.Definition.IsMerged || records.Count == 0)
        {
            return records;
        }

        var last = records[^1].Id;
        var sequences = await db.Set<MatchedWork>()
            .Where(row => row.WorkId > after && row.WorkId <= last && row.Evidence != null && row.JoinedTo == null)
            .Select(row => new { row.WorkId, row.Stamp })
            .ToDictionaryAsync(row => row.WorkId, row => row.Stamp ?? 0, cancellation);
        var members = await db.MembersAsync(sequences.Keys, cancellation);
        return records.ConvertAll(record => record with
        {
            Sequence = sequences.GetValueOrDefault(record.Id),
            Members = members.GetValueOrDefault(record.Id) ?? [],
        });
    }
}
