using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>One step of grouping people. All reading and comparing is done first, so that only the writes need the ledger's lock.</summary>
internal sealed class AgentRound
{
    private readonly CatalogueContext db;
    private readonly AgentSet agents;
    private readonly RecordCounts counts;
    private readonly AgentBlocks blocks;
    private readonly PairSet pairs;
    private readonly AgentNeighbourhood neighbourhood;
    private Recrediting? recrediting;

    public AgentRound(CatalogueContext db, AgentProgress before)
    {
        this.db = db;
        agents = new AgentSet(db);
        counts = new RecordCounts(db, agents);
        blocks = new AgentBlocks(db);
        pairs = new PairSet(db, agents);
        neighbourhood = new AgentNeighbourhood(db, agents, pairs);
        Before = before;
        After = new AgentProgress
        {
            Id = before.Id,
            MergedSequence = before.MergedSequence,
            Sequence = before.Sequence,
            LastRecredited = before.LastRecredited,
            Version = before.Version + 1,
        };
    }

    public AgentProgress Before { get; }

    public AgentProgress After { get; }

    /// <inheritdoc cref="AgentGrouping.Overruled"/>
    public AgentDecision? Overruled => neighbourhood.Overruled;

    /// <summary>Prepares and writes a round under the ledger's lock, where no other process can get there first.</summary>
    public static async Task<AgentRound> RunInTurnAsync(LedgerTurn turn, Func<AgentRound, Task> prepare, CancellationToken cancellation)
    {
        var round = new AgentRound(turn.Db, await turn.Db.AgentProgressAsync(cancellation));
        await prepare(round);
        await round.WriteAsync(turn, cancellation);
        return round;
    }

    /// <summary>Takes in changes to merged works, and to records that describe an agent.</summary>
    public async Task FollowAsync(List<MergedChange> changes, List<long> descriptions, CancellationToken cancellation)
    {
        await counts.CountWorksAsync(changes.ToDictionary(change => change.Id, change => change.Members), cancellation);
        await counts.CountAsync(descriptions, cancellation);
        await RegroupAsync(decided: [], cancellation);
    }

    /// <summary>Follows the decisions that staff have made or withdrawn on these agents.</summary>
    public Task ReconsiderAsync(IEnumerable<long> decided, CancellationToken cancellation) => RegroupAsync(decided, cancellation);

    /// <summary>Reads the records again, and compares their agents whether or not they have changed.</summary>
    public async Task RecompareAsync(IReadOnlyList<long> recordIds, CancellationToken cancellation)
    {
        var works = await Lookups.ForAsync(
            recordIds,
            some => db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId) && row.Evidence != null && row.JoinedTo == null)
                .Select(row => row.WorkId),
            cancellation);
        var descriptions = await Lookups.ForAsync(
            recordIds, some => db.Set<RecordRow>().Where(row => some.Contains(row.Id) && !row.IsWork).Select(row => row.Id), cancellation);
        await CountWorksAsync(await db.MembersAsync(works, cancellation), cancellation);
        await counts.CountAsync(descriptions, cancellation);
        foreach (var id in counts.Mentioned)
        {
            agents[id].Reconsider();
        }

        await RegroupAsync(decided: [], cancellation);
    }

    /// <summary>Whether another process has changed the tables since the round was begun.</summary>
    public async Task<bool> IsStaleAsync(CatalogueContext now, CancellationToken cancellation)
    {
        var progress = await now.AgentProgressAsync(cancellation);
        return progress.Version != Before.Version;
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        await agents.WriteAsync(turn, cancellation);
        await counts.WriteAsync(turn, cancellation);
        await blocks.WriteAsync(turn, cancellation);
        await pairs.WriteAsync(turn, cancellation);
        if (recrediting is not null)
        {
            await recrediting.WriteAsync(turn, Before.MergedSequence, After, cancellation);
        }

        turn.Db.Entry(After).State = Before.Version == 0 ? EntityState.Added : EntityState.Modified;
    }

    private Task CountWorksAsync(IEnumerable<KeyValuePair<long, List<long>>> works, CancellationToken cancellation) =>
        counts.CountWorksAsync(works.ToDictionary(work => work.Key, IReadOnlyList<long> (work) => work.Value), cancellation);

    private async Task RegroupAsync(IEnumerable<long> decided, CancellationToken cancellation)
    {
        await CountWorksOfRenamedAsync(cancellation);
        var changed = agents.All.Where(agent => agent.HasNewEvidence).ToList();
        var namesakes = await blocks.FileAsync(changed, cancellation);
        var turned = await pairs.CountFilmsAsync(counts.Relink(), cancellation);
        var proposed = await pairs.ProposeAsync(namesakes, cancellation);

        // The other end of a pair is drawn in if the pair matters to it.
        var ends = turned.Concat(proposed).Select(pair => pair.Second);
        await neighbourhood.RegroupAsync([.. changed.Select(agent => agent.Id), .. ends, .. decided], cancellation);
        recrediting = new Recrediting(neighbourhood.Agents, agents);
    }

    /// <summary>A name that an agent gains or loses may be the one by which another record of its works credits it.</summary>
    private async Task CountWorksOfRenamedAsync(CancellationToken cancellation)
    {
        var followed = new HashSet<long>();
        while (agents.All.Where(agent => agent.HasNewNames && followed.Add(agent.Id)).Select(agent => agent.Id).ToList() is [_, ..] renamed)
        {
            var credits = await db.WorksCreditingAsync(renamed, cancellation);
            var others = credits.Select(credit => credit.WorkId).Where(id => !counts.HasWork(id)).ToHashSet();
            var works = await db.MembersAsync(others, cancellation);
            await CountWorksAsync(works.Where(work => work.Value.Count > 1), cancellation);
        }
    }
}
