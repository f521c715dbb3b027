using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>An item that may have joined a feed, changed in it, or left it.</summary>
/// <param name="Sequence">Read before the work was, so that a change in between comes round again.</param>
/// <param name="Work">As the public sees it; null if there is no such public work.</param>
internal sealed record FeedCandidate(long Id, long Sequence, MergedWork? Work);

/// <summary>Where a feed stands in what it follows. Feeds that stand at one place have the same items to judge next.</summary>
/// <param name="RecreditedSequence">Null for a feed that does not go by people.</param>
internal sealed record FeedPlace(bool IsMerged, long Position, long? RecreditedSequence, long? ResumeAfter)
{
    public static FeedPlace Of(Feed feed)
    {
        long? recredited = feed.Definition.GoesByPeople() ? feed.Row.RecreditedSequence : null;
        return new FeedPlace(feed.Definition.IsMerged, feed.Row.Position, recredited, feed.Row.ResumeAfter);
    }
}

/// <summary>The next items for a feed to judge, and where it stands once it has.</summary>
internal sealed record FeedBatch(List<FeedCandidate> Candidates, FeedPlace After);

/// <summary>
/// Reads what feeds judge, a batch at a time: the items that have changed, those whose people have, and for a new selection the whole
/// catalogue.
/// </summary>
internal sealed class FeedCandidates(CatalogueStore store, MergedWorks works)
{
    internal const int BatchSize = 1000;

    /// <summary>All three are taken at once, so that none holds up the others.</summary>
    public async Task<FeedBatch> NextAsync(FeedPlace place, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var (changed, position) = await ChangedAsync(db, place, cancellation);
        var recredited = await RecreditedAsync(db, place, cancellation);
        var unjudged = await UnjudgedAsync(db, place, cancellation);
        var others = await AsTheyStandAsync(db, place, [.. recredited.Select(entry => entry.WorkId), .. unjudged], cancellation);
        var candidates = await LoadAsync(db, place, [.. changed.UnionBy(others, change => change.Id)], cancellation);
        if (place.RecreditedSequence is not null)
        {
            await CreditedPeople.AddAsync(db, [.. candidates.Select(candidate => candidate.Work).OfType<MergedWork>()], cancellation);
        }

        var after = place with
        {
            Position = position,
            RecreditedSequence = recredited.LastOrDefault()?.Sequence ?? place.RecreditedSequence,
            ResumeAfter = unjudged.Count == BatchSize ? unjudged[^1] : null,
        };
        return new FeedBatch(candidates, after);
    }

    private static async Task<List<RecreditedWork>> RecreditedAsync(CatalogueContext db, FeedPlace place, CancellationToken cancellation)
    {
        if (place.RecreditedSequence is not { } after)
        {
            return [];
        }

        return await db.Set<RecreditedWork>().Where(row => row.Sequence > after).OrderBy(row => row.Sequence).Take(BatchSize)
            .ToListAsync(cancellation);
    }

    private static async Task<List<long>> UnjudgedAsync(CatalogueContext db, FeedPlace place, CancellationToken cancellation)
    {
        if (place.ResumeAfter is not { } after)
        {
            return [];
        }

        return await db.Set<RecordRow>().Select(row => row.Id).Where(id => id > after).Order().Take(BatchSize).ToListAsync(cancellation);
    }

    /// <summary>An id that stands for no merged work has no members.</summary>
    private static async Task<List<MergedChange>> AsTheyStandAsync(
        CatalogueContext db, FeedPlace place, List<long> ids, CancellationToken cancellation)
    {
        if (!place.IsMerged)
        {
            return await Lookups.ForAsync(
                ids, some => AsChanges(db.Set<RecordRow>().Where(row => some.Contains(row.Id)).OrderBy(row => row.Id)), cancellation);
        }

        var live = await Lookups.ForAsync(
            ids,
            some => db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId) && row.Evidence != null && row.JoinedTo == null)
                .Select(row => new { row.WorkId, row.Stamp }),
            cancellation);
        var sequences = live.ToDictionary(row => row.WorkId, row => row.Stamp ?? 0);
        var members = await db.MembersAsync(sequences.Keys, cancellation);
        return ids.ConvertAll(
            id => new MergedChange(id, sequences.GetValueOrDefault(id), FirstSequence: 0, members.GetValueOrDefault(id) ?? []));
    }

    private static IQueryable<MergedChange> AsChanges(IQueryable<RecordRow> records) =>
        records.Select(row => new MergedChange(row.Id, row.Stamp ?? 0, 0, new[] { row.Id }));

    /// <returns>The next changes in the feed's log, and the sequence up to which there are no others.</returns>
    private async Task<(List<MergedChange> Changes, long Position)> ChangedAsync(
        CatalogueContext db, FeedPlace place, CancellationToken cancellation)
    {
        if (!place.IsMerged)
        {
            var later = db.Set<RecordRow>().Where(row => row.Stamp > place.Position).OrderBy(row => row.Stamp).Take(BatchSize);
            var records = await AsChanges(later).ToListAsync(cancellation);
            return (records, records.LastOrDefault()?.Sequence ?? place.Position);
        }

        // A restore leaves a gap at the end of this log, which no change may fill for long.
        var end = await works.LatestStampAsync(cancellation);
        var changes = await works.ChangesAfterAsync(place.Position, BatchSize, cancellation);
        return (changes, changes.LastOrDefault()?.Sequence ?? end);
    }

    private async Task<List<FeedCandidate>> LoadAsync(
        CatalogueContext db, FeedPlace place, List<MergedChange> changes, CancellationToken cancellation)
    {
        if (place.IsMerged)
        {
            var loaded = await works.LoadAsync(changes, [], cancellation);
            return [.. loaded.Select(item => new FeedCandidate(item.Change.Id, item.Change.Sequence, item.Work))];
        }

        // A record goes out as it is, so it is judged without the carriers that other records share with it.
        var records = await PublicRecords.FindAsync(db, changes.Select(change => change.Id), cancellation);
        var alone = records.Select(WorkMember.Of).Where(member => member.Document.Root.Kind is EntityKind.Work)
            .ToDictionary(member => member.WorkId, member => new MergedWork([member]));
        return changes.ConvertAll(change => new FeedCandidate(change.Id, change.Sequence, alone.GetValueOrDefault(change.Id)));
    }
}
