using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Reads merged works, as anonymous callers may see them.</summary>
public sealed class MergedWorks(CatalogueStore store, PublicRecords records)
{
    /// <summary>The merged work that a record belongs to, with its links; null if there is no such public work.</summary>
    public async Task<MergedWork?> FindAsync(long workId, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var ids = await db.GroupOfAsync(workId, cancellation);
        var members = MembersOf(await records.FindAsync([workId, .. ids], cancellation));
        if (!members.Exists(member => member.WorkId == workId))
        {
            return null;
        }

        var byId = members.ToDictionary(member => member.WorkId);
        var links = new Dictionary<(long, long), WorkLink>();
        void Link(long first, long second, string[] reasons, bool isByStaff)
        {
            if (byId.TryGetValue(first, out var one) && byId.TryGetValue(second, out var other))
            {
                links[(first, second)] = new WorkLink(
                    one, other, [.. reasons, .. links.GetValueOrDefault((first, second))?.Reasons ?? []], isByStaff);
            }
        }

        if (members.Count > 1)
        {
            (await db.PairsOfAsync(ids, cancellation)).ForEach(pair => Link(pair.FirstId, pair.SecondId, pair.Reasons.Split('\n'), false));
            (await db.DecisionsOnAsync(ids, cancellation)).FindAll(decision => decision.IsSame)
                .ForEach(decision => Link(decision.FirstId, decision.SecondId, ["Staff confirmed that they are one work"], true));
        }

        return new MergedWork(members) { Links = [.. links.Values] };
    }

    /// <summary>The change log of merged works: each once, in its latest state and in commit order. Position 0 gives them all.</summary>
    internal async Task<List<MergedChange>> ChangesAfterAsync(long position, int limit, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var rows = await db.Set<MatchedWork>().Where(row => row.Stamp > position).OrderBy(row => row.Stamp).Take(limit)
            .Select(row => new { row.WorkId, row.Stamp, row.FirstStamp, IsLive = row.Evidence != null && row.JoinedTo == null })
            .ToListAsync(cancellation);
        var members = await db.MembersAsync([.. rows.Where(row => row.IsLive).Select(row => row.WorkId)], cancellation);
        return rows.ConvertAll(row =>
            new MergedChange(row.WorkId, row.Stamp!.Value, row.FirstStamp!.Value, members.GetValueOrDefault(row.WorkId) ?? []));
    }

    /// <summary>The position of a follower that has seen every change to merged works.</summary>
    public async Task<long> LatestStampAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return (await db.ProgressAsync(cancellation)).LastStamp;
    }

    /// <summary>
    /// The work of each change, merged as it is asked for; null where none of its members is public. A member that was withdrawn a
    /// moment ago is left out although matching has yet to see it.
    /// </summary>
    /// <param name="known">Records that need not be read again.</param>
    internal async Task<IEnumerable<(MergedChange Change, MergedWork? Work)>> LoadAsync(
        IReadOnlyList<MergedChange> changes, IReadOnlyDictionary<long, PublicRecord>? known, CancellationToken cancellation)
    {
        var missing = changes.SelectMany(change => change.Members).Where(id => known?.ContainsKey(id) != true);
        var read = (await records.FindAsync(missing, cancellation)).ToDictionary(record => record.Id);
        return changes.Select(change =>
        {
            var members = MembersOf(
                change.Members.Select(id => known?.GetValueOrDefault(id) ?? read.GetValueOrDefault(id)).OfType<PublicRecord>());
            return (change, members.Count == 0 ? null : new MergedWork(members) { Id = change.Id });
        });
    }

    private static List<WorkMember> MembersOf(IEnumerable<PublicRecord> found) =>
        [.. found.Select(WorkMember.Of).Where(member => member.Document.Root.Kind is EntityKind.Work)];
}
