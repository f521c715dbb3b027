using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>A public credit, with the merged work that its record belongs to.</summary>
internal sealed record CreditedWork(long AgentId, long RecordId, long WorkId);

/// <summary>Reads the tables of the grouping of people.</summary>
internal static class AgentLookups
{
    public static async Task<AgentProgress> AgentProgressAsync(this CatalogueContext db, CancellationToken cancellation) =>
        await db.Set<AgentProgress>().SingleOrDefaultAsync(row => row.Id == 1, cancellation) ?? new AgentProgress { Id = 1 };

    public static async Task<List<AgentDecision>> AgentDecisionsOnAsync(
        this CatalogueContext db, IReadOnlyCollection<long> agents, CancellationToken cancellation)
    {
        var decisions = db.Set<AgentDecision>();
        var asFirst = await Lookups.ForAsync(agents, some => decisions.Where(row => some.Contains(row.FirstId)), cancellation);
        var asSecond = await Lookups.ForAsync(agents, some => decisions.Where(row => some.Contains(row.SecondId)), cancellation);
        return [.. asFirst.UnionBy(asSecond, decision => (decision.FirstId, decision.SecondId))];
    }

    public static Task<List<CreditedWork>> WorksCreditingAsync(
        this CatalogueContext db, IEnumerable<long> agents, CancellationToken cancellation) => Lookups.ForAsync(
        agents,
        some =>
            from credit in db.Set<CreditRow>()
            where some.Contains(credit.AgentId) && !credit.IsPrivate
            join work in db.Set<MatchedWork>() on credit.RecordId equals work.WorkId
            where work.Evidence != null
            select new CreditedWork(credit.AgentId, work.WorkId, work.JoinedTo ?? work.WorkId),
        cancellation);

    /// <summary>The changes to records that describe an agent or a collection. Those are in no log of works.</summary>
    public static IQueryable<ChangeRow> DescriptionChangesAfter(this CatalogueContext db, long sequence) => db.Set<ChangeRow>()
        .Where(change => change.Sequence > sequence && db.Set<RecordRow>().Any(record => record.Id == change.RecordId && !record.IsWork));

    /// <summary>Whether the groups have taken in every change. Until then, a person may hold what a withdrawn record said.</summary>
    public static async Task<bool> ArePeopleCurrentAsync(this CatalogueContext db, CancellationToken cancellation)
    {
        var matched = await db.Set<MatchProgress>().Where(row => row.Id == 1).Select(row => row.Position)
            .SingleOrDefaultAsync(cancellation);
        var progress = await db.AgentProgressAsync(cancellation);
        var descriptions = db.DescriptionChangesAfter(progress.Sequence).OrderBy(change => change.Sequence);
        return (await db.Set<RecordRow>().MaxAsync(record => record.Stamp, cancellation) ?? 0) <= matched
            && (await db.Set<MatchedWork>().MaxAsync(work => work.Stamp, cancellation) ?? 0) <= progress.MergedSequence
            && await descriptions.Select(change => change.Sequence).FirstOrDefaultAsync(cancellation) == 0;
    }
}
