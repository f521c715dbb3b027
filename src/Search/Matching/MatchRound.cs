using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>A change to a merged work.</summary>
/// <param name="FirstStamp">A follower whose position is below this has never seen the work.</param>
/// <param name="Members">Work ids, oldest first; none if it is withdrawn or has become part of another.</param>
internal sealed record MergedChange(long Id, long Stamp, long FirstStamp, IReadOnlyList<long> Members);

/// <summary>One step of matching. All reading and comparing is done first, so that the ledger's lock is held only for the writes.</summary>
internal sealed class MatchRound
{
    private readonly CatalogueContext db;
    private readonly WorkingSet works;
    private readonly Blocks blocks;
    private readonly Neighbourhood neighbourhood;
    private Dictionary<long, List<long>> changedGroups = [];

    public MatchRound(CatalogueContext db, MatchProgress before)
    {
        this.db = db;
        works = new WorkingSet(db);
        blocks = new Blocks(db, works);
        neighbourhood = new Neighbourhood(db, works);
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

    /// <param name="decided">Works on which staff have made or withdrawn a decision.</param>
    public async Task PrepareAsync(List<PublicChange> changes, IEnumerable<long> decided, CancellationToken cancellation)
    {
        await works.LoadAsync(changes.Where(change => change.FirstStamp <= Before.Position).Select(change => change.Id), cancellation);
        var (restamped, moved) = (new HashSet<long>(), new List<long>());
        foreach (var change in changes)
        {
            After.Position = change.Stamp;
            if (change.Record is not null || works.Find(change.Id)?.Evidence is not null)
            {
                if (works.Update(change.Id, change.Record))
                {
                    moved.Add(change.Id);
                }

                restamped.Add(works[change.Id].JoinedTo ?? change.Id);
            }

            if (change.Record is not null)
            {
                Records[change.Id] = change.Record;
            }
        }

        await blocks.FileAsync(moved, cancellation);
        await neighbourhood.GatherAsync(blocks.Filed, blocks.Pairs(), decided, cancellation);
        var groups = neighbourhood.Regroup();
        foreach (var (id, group) in groups.Where(work => work.Value != (works[work.Key].JoinedTo ?? work.Key)))
        {
            restamped.UnionWith([works[id].JoinedTo ?? id, group]);
            works[id].JoinedTo = group == id ? null : group;
            works.Altered.Add(id);
        }

        await works.LoadAsync(restamped, cancellation);
        changedGroups = await db.MembersAsync([.. restamped.Where(id => !works.New.Contains(id) && !groups.ContainsKey(id))], cancellation);
        var regrouped = groups.OrderBy(work => work.Key).ToLookup(work => work.Value, work => work.Key);
        foreach (var id in restamped)
        {
            changedGroups.TryAdd(id, works[id].Evidence is null ? [] : groups.ContainsKey(id) ? [.. regrouped[id]] : [id]);
        }

        await GatherSetsAsync(cancellation);
    }

    /// <summary>False, and nothing written, if another process has changed the matching tables since the round was begun.</summary>
    public async Task<bool> TryWriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        if ((await turn.Db.ProgressAsync(cancellation)).Version != Before.Version)
        {
            return false;
        }

        // A work that joins a group on arrival was never a merged work of its own, so it leaves no tombstone.
        foreach (var (id, members) in changedGroups.Where(group => group.Value.Count > 0 || works[group.Key].Stamp is not null)
            .OrderBy(group => group.Key))
        {
            var row = works[id];
            (row.Stamp, row.Datestamp) = (++After.LastStamp, turn.Now);
            row.FirstStamp ??= row.Stamp;
            works.Altered.Add(id);
            Changes.Add(new MergedChange(id, After.LastStamp, row.FirstStamp.Value, members));
        }

        foreach (var some in works.Altered.Where(id => !works.New.Contains(id)).InPieces())
        {
            await turn.Db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId)).ExecuteDeleteAsync(cancellation);
        }

        await turn.InsertAsync(works.Altered.Order().Select(id => works[id]), cancellation);
        await blocks.WriteAsync(turn, cancellation);
        await neighbourhood.WriteAsync(turn, cancellation);
        turn.Db.Entry(After).State = Before.Version == 0 ? EntityState.Added : EntityState.Modified;
        return true;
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
            works[id].Sets = members is [var only] ? sets[only]
                : string.Join(' ', members.SelectMany(member => sets[member].Split(' ')).Distinct());
        }
    }
}
