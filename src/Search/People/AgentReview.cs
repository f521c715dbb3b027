using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>What staff decide about people: that two agents are one or are not, a split, and an undo. Each takes effect at once.</summary>
internal sealed class AgentReview(Ledger ledger, Matcher workMatcher, AgentMatcher matcher)
{
    /// <summary>Returns once the groups have taken in every change that was committed before the call.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        await workMatcher.CatchUpAsync(cancellation);
        await matcher.CatchUpAsync(cancellation);
    }

    /// <summary>It replaces an earlier decision on the same two.</summary>
    /// <exception cref="FilmgateException">One is not a public agent, or an earlier decision on others says the opposite.</exception>
    public Task DecideAsync(long agentId, long otherId, bool isSame, string decidedBy, CancellationToken cancellation) =>
        ChangeAsync(turn => DecideAsync(turn, agentId, [otherId], isSame, decidedBy, cancellation), cancellation);

    /// <summary>Takes an agent out of its group, by deciding that it differs from each of the others.</summary>
    public Task SplitAsync(long agentId, string decidedBy, CancellationToken cancellation) => ChangeAsync(
        async turn =>
        {
            var others = await turn.Db.AgentGroupAsync(agentId, cancellation);
            others.Remove(agentId);
            await DecideAsync(turn, agentId, others, isSame: false, decidedBy, cancellation);
        },
        cancellation);

    /// <summary>Withdraws the decision on two agents, which leaves them to the rules again.</summary>
    /// <exception cref="FilmgateException">There is none.</exception>
    public Task UndoAsync(long agentId, long otherId, CancellationToken cancellation) => ChangeAsync(
        async turn =>
        {
            if (await WithdrawAsync(turn.Db, agentId, [otherId], cancellation) == 0)
            {
                throw new FilmgateException($"Staff have decided nothing about {agentId} and {otherId}, so there is nothing to undo.");
            }

            await RegroupAsync(turn, [agentId, otherId], cancellation);
        },
        cancellation);

    /// <summary>Withdraws every decision that the agent differs from another, which takes back a split.</summary>
    public Task UndoSplitAsync(long agentId, CancellationToken cancellation) => ChangeAsync(
        async turn =>
        {
            var decisions = await turn.Db.AgentDecisionsOnAsync([agentId], cancellation);
            var ids = decisions.Where(decision => !decision.IsSame).SelectMany(apart => new[] { apart.FirstId, apart.SecondId }).ToList();
            await WithdrawAsync(turn.Db, agentId, ids.FindAll(id => id != agentId), cancellation);
            await RegroupAsync(turn, ids, cancellation);
        },
        cancellation);

    private static async Task CheckAsync(CatalogueContext db, long agentId, List<long> others, CancellationToken cancellation)
    {
        if (others.Contains(agentId))
        {
            throw new FilmgateException("A name cannot be compared with itself.");
        }

        List<long> ids = [agentId, .. others];
        var known = await Lookups.ForAsync(
            ids,
            some => db.Set<AgentRow>().Where(row => some.Contains(row.Id)).Select(row => new { row.Id, row.IsPrivate }),
            cancellation);
        if (ids.Except(known.Select(agent => agent.Id)).ToList() is [var unknown, ..])
        {
            throw new FilmgateException($"There is no person or organisation {unknown}.");
        }

        if (known.Find(agent => agent.IsPrivate) is { } hidden)
        {
            throw new FilmgateException($"No published record names {hidden.Id}. Only names that the public can see are grouped.");
        }
    }

    private static async Task<int> WithdrawAsync(CatalogueContext db, long agentId, List<long> others, CancellationToken cancellation)
    {
        var rows = db.Set<AgentDecision>();
        var withdrawn = 0;
        foreach (var some in others.InPieces())
        {
            withdrawn += await rows.Where(row => row.FirstId == agentId && some.Contains(row.SecondId)).ExecuteDeleteAsync(cancellation);
            withdrawn += await rows.Where(row => row.SecondId == agentId && some.Contains(row.FirstId)).ExecuteDeleteAsync(cancellation);
        }

        return withdrawn;
    }

    private static async Task DecideAsync(
        LedgerTurn turn, long agentId, List<long> others, bool isSame, string decidedBy, CancellationToken cancellation)
    {
        await CheckAsync(turn.Db, agentId, others, cancellation);
        await WithdrawAsync(turn.Db, agentId, others, cancellation);
        var decisions = others.Select(other => WorkPair.Of(agentId, other)).Select(pair => new AgentDecision
        {
            FirstId = pair.First,
            SecondId = pair.Second,
            IsSame = isSame,
            DecidedBy = decidedBy,
            DecidedAt = turn.Now,
        });
        await turn.InsertAsync(decisions, cancellation);
        var round = await RegroupAsync(turn, [agentId, .. others], cancellation);
        if (round.Overruled is { } overruled)
        {
            throw new FilmgateException(
                $"This cannot stand beside the other decisions on {overruled.FirstId} and {overruled.SecondId}: "
                + "they would be both the same and different. Undo one of those first.");
        }
    }

    private static Task<AgentRound> RegroupAsync(LedgerTurn turn, List<long> decided, CancellationToken cancellation) =>
        AgentRound.RunInTurnAsync(turn, round => round.ReconsiderAsync(decided, cancellation), cancellation);

    private async Task ChangeAsync(Func<LedgerTurn, Task> change, CancellationToken cancellation)
    {
        await CatchUpAsync(cancellation);
        await ledger.WriteAsync(change, cancellation);
    }
}
