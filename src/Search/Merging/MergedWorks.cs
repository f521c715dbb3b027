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

        var inputs = await WorkMerging.InputsAsync(db, members, cancellation);
        return new MergedWork(members, inputs) { Links = members.Count > 1 ? await LinksAsync(db, members, cancellation) : [] };
    }

    /// <summary>The change log of merged works: each once, in its latest state and in commit order. After 0 come all of them.</summary>
    internal async Task<List<MergedChange>> ChangesAfterAsync(long sequence, int limit, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var rows = await db.Set<MatchedWork>().Where(row => row.Stamp > sequence).OrderBy(row => row.Stamp).Take(limit)
            .Select(row => new { row.WorkId, row.Stamp, row.FirstStamp, IsLive = row.Evidence != null && row.JoinedTo == null })
            .ToListAsync(cancellation);
        var members = await db.MembersAsync([.. rows.Where(row => row.IsLive).Select(row => row.WorkId)], cancellation);
        return rows.ConvertAll(row =>
            new MergedChange(row.WorkId, row.Stamp!.Value, row.FirstStamp!.Value, members.GetValueOrDefault(row.WorkId) ?? []));
    }

    /// <summary>The sequence of the last change to a merged work.</summary>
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
        IReadOnlyList<MergedChange> changes, Dictionary<long, PublicRecord> known, CancellationToken cancellation)
    {
        var missing = changes.SelectMany(change => change.Members).Where(id => !known.ContainsKey(id));
        var read = (await records.FindAsync(missing, cancellation)).ToDictionary(record => record.Id);
        await using var db = store.Public();
        var merging = await WorkMerging.LoadAsync(db, [.. changes.Select(change => change.Members)], cancellation);
        return changes.Select(change =>
        {
            var found = change.Members.Select(id => known.GetValueOrDefault(id) ?? read.GetValueOrDefault(id));
            var members = MembersOf(found.OfType<PublicRecord>());
            var inputs = merging.InputsOf(members.ConvertAll(member => member.WorkId));
            return (change, members.Count == 0 ? null : new MergedWork(members, inputs) { Id = change.Id });
        });
    }

    private static async Task<List<WorkLink>> LinksAsync(CatalogueContext db, List<WorkMember> members, CancellationToken cancellation)
    {
        var byId = members.ToDictionary(member => member.WorkId);
        var pairs = await db.PairsOfAsync(byId.Keys, cancellation);
        var reasons = pairs.ToDictionary(WorkPair.Of, pair => pair.Reasons.Split('\n'));
        var decisions = await db.DecisionsOnAsync(byId.Keys, cancellation);
        var confirmed = decisions.Where(decision => decision.IsSame).Select(WorkPair.Of).ToList();
        foreach (var pair in confirmed)
        {
            reasons[pair] = ["Staff confirmed that they are one work", .. reasons.GetValueOrDefault(pair, [])];
        }

        return [.. reasons.Keys.Where(pair => byId.ContainsKey(pair.First) && byId.ContainsKey(pair.Second))
            .Select(pair => new WorkLink(byId[pair.First], byId[pair.Second], reasons[pair], confirmed.Contains(pair)))];
    }

    private static List<WorkMember> MembersOf(IEnumerable<PublicRecord> found) =>
        [.. found.Select(WorkMember.Of).Where(member => member.Document.Root.Kind is EntityKind.Work)];
}
