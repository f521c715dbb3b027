using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Reads the works that credit any agent of a group. A film that several records describe is listed once.</summary>
internal sealed class Filmographies(CatalogueStore store, PublicEntities entities, KeptAnswers kept)
{
    private const int MostMembersDescribed = 100;

    /// <summary>One page, oldest first.</summary>
    /// <param name="members">The public agents of one group, oldest first.</param>
    public async Task<WorkList> ReadAsync(List<long> members, HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        await using var db = store.Public();
        var films = Credited(db, members).GroupBy(record => record.WorkId)
            .Select(film => new { Id = film.Key, Year = film.Min(record => record.Year) });
        var inOrder = films.OrderBy(film => film.Year ?? int.MaxValue).ThenBy(film => film.Id).Select(film => film.Id);
        var all = await kept.ListAsync($"works of {string.Join(',', members)}", () => inOrder.ToListAsync(cancellation), cancellation);
        var pager = Pager.Read(request, WorkLists.PageSize, all.Count) with { Anchor = "works" };
        var page = all.Skip(pager.Skip).Take(pager.Size).ToList();
        var works = await WithMentionsAsync(db, page, [.. members], cancellation);

        var described = await entities.FindAsync([.. members.Take(MostMembersDescribed)], cancellation);
        var person = await CurrentPersonAsync(db, members[0], cancellation);
        var subject = AgentSubject.Of(members[0], described.Values, works.SelectMany(work => work.Mentions), person);
        var sources = await db.Set<EntityRow>().Where(row => EF.Parameter(members).Contains(row.Id))
            .Select(row => new { row.SourceId, row.Source!.Name }).Distinct().ToListAsync(cancellation);
        var names = sources.OrderBy(source => source.SourceId).Select(source => source.Name);
        return new WorkList(subject, [.. names], works, pager) { Life = person?.Life };
    }

    /// <summary>Those of the merged works that credit one of the agents.</summary>
    public async Task<List<long>> AmongAsync(List<long> workIds, List<long> members, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await Credited(db, members).Select(record => record.WorkId).Where(id => EF.Parameter(workIds).Contains(id))
            .ToListAsync(cancellation);
    }

    private static IQueryable<CreditingRecord> Credited(CatalogueContext db, List<long> members)
    {
        var recordIds = db.Set<CreditRow>().Where(row => EF.Parameter(members).Contains(row.AgentId)).Select(row => row.RecordId);
        return
            from work in db.Set<WorkRow>()
            where recordIds.Contains(work.Id)
            from match in db.Set<MatchedWork>().Where(row => row.WorkId == work.Id).DefaultIfEmpty()
            select new CreditingRecord { WorkId = match.JoinedTo ?? work.Id, Year = work.Year };
    }

    /// <summary>Null also while a change is still to be taken in, since it may be the withdrawal of what the person holds.</summary>
    private static async Task<Person?> CurrentPersonAsync(CatalogueContext db, long agentId, CancellationToken cancellation)
    {
        var people = await db.PeopleAsync([agentId], cancellation);
        return people.Count > 0 && await db.ArePeopleCurrentAsync(cancellation) ? people[agentId] : null;
    }

    private async Task<List<(PlacedEntity Work, List<PlacedEntity> Mentions)>> WithMentionsAsync(
        CatalogueContext db, List<long> workIds, HashSet<long> members, CancellationToken cancellation)
    {
        var records = await db.MembersAsync(workIds, cancellation);
        var roots = await entities.RootsAsync([.. workIds.SelectMany(id => records[id]).Distinct()], cancellation);
        var listed = new List<(PlacedEntity, List<PlacedEntity>)>();
        foreach (var id in workIds)
        {
            var own = roots.FindAll(root => records[id].Contains(root.Entity.Id));
            var mentions = own.SelectMany(root => root.AndDescendants).Where(placed => members.Contains(placed.Entity.Id)).ToList();
            if (mentions.Count > 0)
            {
                listed.Add((own[0], mentions));
            }
        }

        return listed;
    }

    private sealed class CreditingRecord
    {
        public long WorkId { get; init; }

        public int? Year { get; init; }
    }
}
