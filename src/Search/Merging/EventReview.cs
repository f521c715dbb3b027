using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>One record's description of an event, named for a list.</summary>
internal sealed record EventDescription(
    long Id, string Title, string? Date, string? Place, long RecordId, string RecordTitle, string Source);

/// <param name="Members">The descriptions that the public sees as one event, oldest first.</param>
/// <param name="Decisions">All that staff have said of any of them.</param>
internal sealed record EventStanding(List<EventDescription> Members, List<EventDecision> Decisions);

/// <summary>What staff do about the identity of events: join two, keep two apart, take one out of its group, and undo.</summary>
internal sealed class EventReview(CatalogueStore store, Ledger ledger, Matcher matcher)
{
    /// <summary>Null if there is no such public event.</summary>
    public async Task<EventStanding?> FindAsync(long eventId, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var federation = new Federation(db);
        var members = await federation.MembersAsync(eventId, cancellation);
        if (members is not [{ Entity.Kind: EntityKind.Event }, ..])
        {
            return null;
        }

        var decisions = await EventGroups.DecisionsOnAsync(db, members.ConvertAll(member => member.Entity.Id), cancellation);
        return new EventStanding(
            members.ConvertAll(member => Describe(member, federation.Trees.RecordOf(member)!)),
            [.. decisions.OrderBy(decision => decision.FirstId).ThenBy(decision => decision.SecondId)]);
    }

    /// <summary>It replaces an earlier decision on the same two.</summary>
    /// <exception cref="FilmgateException">One is not a published event, or earlier decisions say the opposite.</exception>
    public async Task DecideAsync(long eventId, long otherId, bool isSame, string decidedBy, CancellationToken cancellation)
    {
        if (eventId == otherId)
        {
            throw new FilmgateException("An event cannot be compared with itself.");
        }

        await RequireAsync(eventId, cancellation);
        await RequireAsync(otherId, cancellation);
        await ChangeAsync([eventId, otherId], turn => DecideAsync(turn, eventId, [otherId], isSame, decidedBy, cancellation), cancellation);
    }

    /// <summary>Takes a description out of its group, by deciding that it differs from each of the others.</summary>
    public async Task SplitAsync(long eventId, string decidedBy, CancellationToken cancellation)
    {
        var members = (await RequireAsync(eventId, cancellation)).Members.ConvertAll(member => member.Id);
        var others = members.FindAll(id => id != eventId);
        await ChangeAsync(members, turn => DecideAsync(turn, eventId, others, isSame: false, decidedBy, cancellation), cancellation);
    }

    /// <summary>Withdraws the decision on two events, which leaves them to the rules again.</summary>
    public Task UndoAsync(long eventId, long otherId, CancellationToken cancellation) => ChangeAsync(
        [eventId, otherId],
        async turn =>
        {
            if (await WithdrawAsync(turn.Db, eventId, otherId, cancellation) == 0)
            {
                throw new FilmgateException($"Staff have decided nothing on events {eventId} and {otherId}.");
            }
        },
        cancellation);

    /// <exception cref="FilmgateException">There is no such public event.</exception>
    public async Task<EventStanding> RequireAsync(long eventId, CancellationToken cancellation) =>
        await FindAsync(eventId, cancellation) ?? throw new FilmgateException($"There is no published event {eventId}.");

    private static EventDescription Describe(EntityInTree node, SourceRecord record)
    {
        var happening = node.Entity;
        var date = happening.First(Field.Date)?.Text;
        var place = happening.First(Field.Place)?.Text;
        return new(happening.Id, happening.DisplayTitle(), date, place, record.Id, record.Root.DisplayTitle(), record.Source);
    }

    private static Task<int> WithdrawAsync(CatalogueContext db, long eventId, long otherId, CancellationToken cancellation)
    {
        var (first, second) = WorkPair.Of(eventId, otherId);
        return db.Set<EventDecision>().Where(row => row.FirstId == first && row.SecondId == second).ExecuteDeleteAsync(cancellation);
    }

    private static async Task DecideAsync(
        LedgerTurn turn, long eventId, List<long> others, bool isSame, string decidedBy, CancellationToken cancellation)
    {
        foreach (var other in others)
        {
            await WithdrawAsync(turn.Db, eventId, other, cancellation);
            var (first, second) = WorkPair.Of(eventId, other);
            var records = await RecordsOfAsync(turn.Db, [first], cancellation);
            turn.Db.Add(new EventDecision
            {
                FirstId = first,
                SecondId = second,
                RecordId = records.FirstOrDefault(),
                IsSame = isSame,
                DecidedBy = decidedBy,
                DecidedAt = turn.Now,
            });
        }

        await turn.Db.SaveChangesAsync(cancellation);
        await RefuseContradictionAsync(turn.Db, eventId, cancellation);
    }

    /// <summary>No two events that a chain of "same" joins to this one may have been called different.</summary>
    private static async Task RefuseContradictionAsync(CatalogueContext db, long eventId, CancellationToken cancellation)
    {
        var joined = new HashSet<long> { eventId };
        List<EventDecision> decisions;
        int known;
        do
        {
            known = joined.Count;
            decisions = await EventGroups.DecisionsOnAsync(db, [.. joined], cancellation);
            joined.UnionWith(decisions.Where(one => one.IsSame).SelectMany(one => new[] { one.FirstId, one.SecondId }));
        }
        while (joined.Count > known);

        if (decisions.Find(one => !one.IsSame && joined.Contains(one.FirstId) && joined.Contains(one.SecondId)) is { } apart)
        {
            throw new FilmgateException(
                $"This cannot stand beside the other decisions on events {apart.FirstId} and {apart.SecondId}: "
                + "they would be both the same and different. Undo one of those first.");
        }
    }

    private static Task<List<long>> RecordsOfAsync(CatalogueContext db, List<long> eventIds, CancellationToken cancellation) =>
        db.Set<EventRow>().Where(row => eventIds.Contains(row.Id)).Select(row => row.RecordId!.Value).ToListAsync(cancellation);

    /// <summary>A merged work holds each of its events once, so the index and the harvesters of the union are told.</summary>
    private async Task ChangeAsync(List<long> eventIds, Func<LedgerTurn, Task> change, CancellationToken cancellation)
    {
        await matcher.CatchUpAsync(cancellation);
        await ledger.WriteAsync(WriteAsync, cancellation);

        async Task WriteAsync(LedgerTurn turn)
        {
            await change(turn);
            var recordIds = await RecordsOfAsync(turn.Db, eventIds, cancellation);
            var works = await turn.Db.Set<MatchedWork>().Where(row => recordIds.Contains(row.WorkId))
                .Select(row => row.JoinedTo ?? row.WorkId).Distinct().ToListAsync(cancellation);
            await MatchRound.RunInTurnAsync(turn, round => round.RepublishGroupsAsync(works, cancellation), cancellation);
        }
    }
}
