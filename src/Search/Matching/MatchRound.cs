using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>A change to a merged work. Merged works have a change log, and so a sequence, of their own.</summary>
/// <param name="FirstSequence">A follower that has not come this far has never seen the work.</param>
/// <param name="Members">Work ids, oldest first; none if it is withdrawn or has become part of another.</param>
internal sealed record MergedChange(long Id, long Sequence, long FirstSequence, IReadOnlyList<long> Members);

/// <summary>One step of matching. All reading and comparing is done first, so that only the writes need the ledger's lock.</summary>
internal sealed class MatchRound
{
    private readonly CatalogueContext db;
    private readonly WorkingSet works;
    private readonly Blocks blocks;
    private readonly Neighbourhood neighbourhood;
    private readonly SharedCarrierUpkeep carriers;

    /// <summary>The members of each merged work that has changed.</summary>
    private Dictionary<long, List<long>> changedGroups = [];

    public MatchRound(CatalogueContext db, MatchProgress before)
    {
        this.db = db;
        works = new WorkingSet(db);
        blocks = new Blocks(db, works);
        neighbourhood = new Neighbourhood(db, works, blocks);
        carriers = new SharedCarrierUpkeep(db);
        Before = before;
        After = new MatchProgress
        {
            Id = before.Id,
            Position = before.Position,
            LastStamp = before.LastStamp,
            Version = before.Version + 1,
        };
    }

    public MatchProgress Before { get; }

    public MatchProgress After { get; }

    /// <summary>The records that changed.</summary>
    public Dictionary<long, PublicRecord> Records { get; } = [];

    /// <summary>Filled when the round is written.</summary>
    public List<MergedChange> Changes { get; } = [];

    /// <inheritdoc cref="Grouping.Overruled"/>
    public MatchDecision? Overruled => neighbourhood.Overruled;

    /// <summary>Prepares and writes a round under the ledger's lock, where no other process can get there first.</summary>
    public static async Task<MatchRound> RunInTurnAsync(LedgerTurn turn, Func<MatchRound, Task> prepare, CancellationToken cancellation)
    {
        var round = new MatchRound(turn.Db, await turn.Db.ProgressAsync(cancellation));
        await prepare(round);
        await round.WriteAsync(turn, cancellation);
        return round;
    }

    /// <summary>Takes in the next changes to records.</summary>
    public async Task FollowAsync(List<PublicChange> changes, CancellationToken cancellation)
    {
        var seenBefore = changes.Where(change => change.FirstStamp <= Before.Position);
        await works.LoadAsync(seenBefore.Select(change => change.Id), cancellation);
        var changed = new HashSet<long>();
        var withNewEvidence = new List<long>();
        foreach (var change in changes)
        {
            After.Position = change.Stamp;
            if (change.Record is not null)
            {
                Records[change.Id] = change.Record;
            }
            else if (!works.IsLive(change.Id))
            {
                continue;
            }

            if (works.Update(change.Id, change.Record))
            {
                withNewEvidence.Add(change.Id);
            }

            changed.Add(works.GroupOf(change.Id));
        }

        changed.UnionWith(await OnSharedCarriersAsync(changes.Select(change => change.Id), cancellation));
        await blocks.FileAsync(withNewEvidence, cancellation);
        await RegroupAsync(changed, decided: [], cancellation);
    }

    /// <summary>Follows the decisions that staff have made or withdrawn on these works.</summary>
    public Task ReconsiderAsync(IEnumerable<long> decided, CancellationToken cancellation) => RegroupAsync([], decided, cancellation);

    /// <summary>Reads the works' evidence again and files them anew. Their pairs and groups stay.</summary>
    public async Task RefileAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var live = await LoadLiveAsync(ids, cancellation);
        foreach (var record in await PublicRecords.FindAsync(db, live, cancellation))
        {
            works.Update(record.Id, record);
        }

        await blocks.FileAsync(live, cancellation);
    }

    /// <summary>Compares the works again with all that share a key with them.</summary>
    public async Task RecompareAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        await blocks.FileAsync(await LoadLiveAsync(ids, cancellation), cancellation);
        await RegroupAsync(changed: [], decided: [], cancellation);
    }

    /// <summary>Logs a change to each group of two or more that one of the works stands for.</summary>
    public async Task RepublishGroupsAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var groups = await db.MembersAsync(ids, cancellation);
        changedGroups = groups.Where(group => group.Value.Count > 1).ToDictionary();
        await works.LoadAsync(changedGroups.Keys, cancellation);
    }

    /// <summary>The same, and to each work that is held on a carrier which one of the records has a say in.</summary>
    public async Task RepublishMergedAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        await RepublishGroupsAsync(ids, cancellation);
        var carried = await OnSharedCarriersAsync(ids, cancellation);
        await works.LoadAsync(carried, cancellation);
        foreach (var (id, members) in await db.MembersAsync(carried, cancellation))
        {
            changedGroups[id] = members;
        }
    }

    /// <summary>Whether another process has changed the matching tables since the round was begun.</summary>
    public async Task<bool> IsStaleAsync(CatalogueContext now, CancellationToken cancellation)
    {
        var progress = await now.ProgressAsync(cancellation);
        return progress.Version != Before.Version;
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        foreach (var (id, members) in changedGroups.OrderBy(group => group.Key))
        {
            // A work that joins a group on arrival was never a merged work of its own, so it leaves no tombstone.
            if (members.Count > 0 || works[id].Stamp is not null)
            {
                LogChange(works[id], members, turn.Now);
            }
        }

        await works.WriteAsync(turn, cancellation);
        await blocks.WriteAsync(turn, cancellation);
        await neighbourhood.WriteAsync(turn, cancellation);
        await carriers.WriteAsync(turn, cancellation);
        turn.Db.Entry(After).State = Before.Version == 0 ? EntityState.Added : EntityState.Modified;
    }

    private void LogChange(MatchedWork row, List<long> members, DateTime now)
    {
        var sequence = ++After.LastStamp;
        row.Stamp = sequence;
        row.FirstStamp ??= sequence;
        row.Datestamp = now;
        works.Altered.Add(row.WorkId);
        Changes.Add(new MergedChange(row.WorkId, sequence, row.FirstStamp.Value, members));
    }

    /// <summary>The merged works that a change to these records reaches through a carrier.</summary>
    private async Task<List<long>> OnSharedCarriersAsync(IEnumerable<long> recordIds, CancellationToken cancellation)
    {
        var live = await LoadLiveAsync(await carriers.FollowAsync(recordIds, cancellation), cancellation);
        return [.. live.Select(works.GroupOf).Distinct()];
    }

    private async Task<List<long>> LoadLiveAsync(IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        await works.LoadAsync(ids, cancellation);
        return [.. ids.Where(works.IsLive)];
    }

    /// <param name="changed">The merged works that are known to have changed. Those that gain or lose a member are added.</param>
    private async Task RegroupAsync(HashSet<long> changed, IEnumerable<long> decided, CancellationToken cancellation)
    {
        await neighbourhood.GatherAsync(decided, cancellation);
        var groupOf = neighbourhood.Regroup();
        foreach (var (id, group) in groupOf.Where(work => work.Value != works.GroupOf(work.Key)))
        {
            changed.Add(works.GroupOf(id));
            changed.Add(group);
            works.Join(id, group);
        }

        await works.LoadAsync(changed, cancellation);
        var asStored = changed.Where(id => !works.New.Contains(id) && !groupOf.ContainsKey(id));
        changedGroups = await db.MembersAsync([.. asStored], cancellation);
        var regrouped = groupOf.OrderBy(work => work.Key).ToLookup(work => work.Value, work => work.Key);
        foreach (var id in changed)
        {
            changedGroups.TryAdd(id, MembersOf(id));
        }

        await GatherSetsAsync(cancellation);

        List<long> MembersOf(long id)
        {
            if (!works.IsLive(id))
            {
                return [];
            }

            return groupOf.ContainsKey(id) ? [.. regrouped[id]] : [id];
        }
    }

    private async Task GatherSetsAsync(CancellationToken cancellation)
    {
        var rows = await Lookups.ForAsync(
            changedGroups.Values.SelectMany(members => members),
            some => db.Set<RecordRow>().Where(row => some.Contains(row.Id)).Select(row => new { row.Id, row.Sets }),
            cancellation);
        var sets = rows.ToDictionary(row => row.Id, row => row.Sets);
        foreach (var (id, members) in changedGroups.Where(group => group.Value.Count > 0))
        {
            works[id].Sets = string.Join(' ', members.SelectMany(member => sets[member].Split(' ')).Distinct());
        }
    }
}
