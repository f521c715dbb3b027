using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>A record, named for a list.</summary>
public sealed record MatchedRecord(long WorkId, string Source, string Identifier);

/// <summary>Two records on which staff are asked to decide.</summary>
/// <param name="Why">Why they were not linked.</param>
public sealed record DoubtfulPair(long FirstId, long SecondId, IReadOnlyList<string> Reasons, string Why);

/// <summary>
/// What staff do with matching: see the groups and the doubtful pairs, decide, split and undo. Each takes effect at once.
/// </summary>
public sealed class MatchReview(CatalogueStore store, Ledger ledger, Matcher matcher)
{
    private const int MostRivals = 5;

    // A score speaks of the two records alone. What else stands in their way makes them less likely.
    private static readonly Dictionary<PairState, int> Handicaps = new()
    {
        [PairState.Doubtful] = 0,
        [PairState.Rivalled] = Weights.Rivalled,
        [PairState.Contradicted] = Weights.Contradicted,
    };

    /// <summary>
    /// Groups of two or more whose id is above <paramref name="after"/>, by rising id. A group's id is that of its first record.
    /// </summary>
    public async Task<List<List<MatchedRecord>>> GroupsAsync(long after, int limit, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var ids = await db.Set<MatchedWork>().Where(row => row.JoinedTo > after).Select(row => row.JoinedTo!.Value)
            .Distinct().Order().Take(limit).ToListAsync(cancellation);
        var members = await db.MembersAsync(ids, cancellation);
        var records = await Lookups.ForAsync(
            members.Values.SelectMany(group => group),
            some => db.Set<RecordRow>().Where(row => some.Contains(row.Id))
                .Select(row => new MatchedRecord(row.Id, row.Source.Name, row.Identifier)),
            cancellation);
        var byId = records.ToDictionary(record => record.WorkId);
        return [.. ids.Select(id => members[id].ConvertAll(member => byId[member]))];
    }

    /// <summary>The pairs that wait, likeliest first, and how many there are in all.</summary>
    public async Task<(List<DoubtfulPair> Pairs, int Total)> DoubtfulAsync(int skip, int take, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var waiting = db.Set<MatchPair>().Where(pair => pair.State >= PairState.Doubtful);
        var most = int.CreateSaturating((long)skip + take);
        var best = new List<MatchPair>();

        // The index has those of each state in order.
        foreach (var state in Handicaps.Keys)
        {
            best.AddRange(await waiting.Where(pair => pair.State == state)
                .OrderByDescending(pair => pair.Score).ThenBy(pair => pair.FirstId).ThenBy(pair => pair.SecondId)
                .Take(most).ToListAsync(cancellation));
        }

        var pairs = best.OrderByDescending(pair => pair.Score + Handicaps[pair.State])
            .ThenBy(pair => pair.FirstId).ThenBy(pair => pair.SecondId).Skip(skip).Take(take);
        return ([.. pairs.Select(Explain)], await waiting.CountAsync(cancellation));
    }

    /// <summary>Latest first.</summary>
    public async Task<List<MatchDecision>> DecisionsAsync(int skip, int take, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await db.Set<MatchDecision>().OrderByDescending(row => row.DecidedAt).ThenBy(row => row.FirstId).ThenBy(row => row.SecondId)
            .Skip(skip).Take(take).ToListAsync(cancellation);
    }

    /// <summary>Records that two works are one, or that they are not. It replaces an earlier decision on the same two.</summary>
    /// <exception cref="FilmgateException">
    /// One is not a published work, or an earlier decision on other records says the opposite.
    /// </exception>
    public Task DecideAsync(long workId, long otherId, bool isSame, string decidedBy, CancellationToken cancellation) =>
        ChangeAsync(turn => DecideAsync(turn, workId, [otherId], isSame, decidedBy, cancellation), cancellation);

    /// <summary>Takes a record out of its group, by deciding that it differs from each of the others.</summary>
    public Task SplitAsync(long workId, string decidedBy, CancellationToken cancellation) => ChangeAsync(
        async turn =>
        {
            var others = await turn.Db.GroupOfAsync(workId, cancellation);
            others.Remove(workId);
            await DecideAsync(turn, workId, others, isSame: false, decidedBy, cancellation);
        },
        cancellation);

    /// <summary>Withdraws the decision on two works, which leaves them to the rules again.</summary>
    public Task UndoAsync(long workId, long otherId, CancellationToken cancellation) => ChangeAsync(
        async turn =>
        {
            await WithdrawAsync(turn.Db, workId, otherId, cancellation);
            await RegroupAsync(turn, [workId, otherId], cancellation);
        },
        cancellation);

    /// <summary>The other works that may be one of the two, likeliest first.</summary>
    internal async Task<List<long>> RivalsAsync(DoubtfulPair pair, CancellationToken cancellation)
    {
        await using var db = store.Public();
        long[] both = [pair.FirstId, pair.SecondId];
        var others = await db.PairsOfAsync(both, cancellation);
        var open = others.Where(other => other.State is not PairState.Settled).OrderByDescending(other => other.Score);
        return [.. open.SelectMany(other => new[] { other.FirstId, other.SecondId }).Except(both).Take(MostRivals)];
    }

    private static DoubtfulPair Explain(MatchPair pair)
    {
        var reasons = pair.Reasons.Split('\n');
        return pair.State switch
        {
            PairState.Rivalled => new(pair.FirstId, pair.SecondId, reasons, "Another record fits as well."),
            PairState.Contradicted =>
                new(pair.FirstId, pair.SecondId, reasons, "A record that is linked to one of them speaks against the other."),
            _ => new(pair.FirstId, pair.SecondId, reasons[..^1], $"{reasons[^1]}."),
        };
    }

    private static async Task CheckAsync(CatalogueContext db, long workId, List<long> others, CancellationToken cancellation)
    {
        if (others.Contains(workId))
        {
            throw new FilmgateException("A work cannot be compared with itself.");
        }

        List<long> ids = [workId, .. others];
        var known = await db.Set<MatchedWork>().Where(row => ids.Contains(row.WorkId) && row.Evidence != null).Select(row => row.WorkId)
            .ToListAsync(cancellation);
        if (ids.Except(known).ToList() is [var unknown, ..])
        {
            throw new FilmgateException($"There is no published work {unknown}.");
        }
    }

    private static Task<int> WithdrawAsync(CatalogueContext db, long workId, long otherId, CancellationToken cancellation)
    {
        var (first, second) = WorkPair.Of(workId, otherId);
        return db.Set<MatchDecision>().Where(row => row.FirstId == first && row.SecondId == second).ExecuteDeleteAsync(cancellation);
    }

    private static async Task DecideAsync(
        LedgerTurn turn, long workId, List<long> others, bool isSame, string decidedBy, CancellationToken cancellation)
    {
        await CheckAsync(turn.Db, workId, others, cancellation);
        foreach (var other in others)
        {
            await WithdrawAsync(turn.Db, workId, other, cancellation);
            var (first, second) = WorkPair.Of(workId, other);
            turn.Db.Add(
                new MatchDecision { FirstId = first, SecondId = second, IsSame = isSame, DecidedBy = decidedBy, DecidedAt = turn.Now });
        }

        await turn.Db.SaveChangesAsync(cancellation);
        var round = await RegroupAsync(turn, [workId, .. others], cancellation);
        if (round.Overruled is { } overruled)
        {
            throw new FilmgateException(
                $"This cannot stand beside the other decisions on works {overruled.FirstId} and {overruled.SecondId}: "
                + "they would be both the same and different. Undo one of those first.");
        }
    }

    private static Task<MatchRound> RegroupAsync(LedgerTurn turn, List<long> decided, CancellationToken cancellation) =>
        MatchRound.RunInTurnAsync(turn, round => round.ReconsiderAsync(decided, cancellation), cancellation);

    private async Task ChangeAsync(Func<LedgerTurn, Task> change, CancellationToken cancellation)
    {
        await matcher.CatchUpAsync(cancellation);
        await ledger.WriteAsync(change, cancellation);
    }
}
