using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>
/// Passes a change in a person on to the works that credit it. New names go to the index and the feeds. New authority identifiers change
/// what the union publishes, so those works are dated anew in the same transaction.
/// </summary>
internal sealed class Recrediting
{
    private readonly List<long> renamed = [];

    /// <summary>Agents that are new, and of whom more is known than the name in their records.</summary>
    private readonly List<long> introduced = [];
    private readonly Dictionary<long, List<string>> changedIdentifiers = [];

    public Recrediting(IEnumerable<KnownAgent> regrouped, AgentSet agents)
    {
        var people = new Dictionary<string, Person>(ReferenceEqualityComparer.Instance);
        foreach (var agent in regrouped.Where(agent => agent.Row.IsPublic))
        {
            var former = agent.WasPublic ? agents[agent.FormerGroup].FormerPerson : null;
            var present = agents[agent.Group].Row.Person;
            if (former != present)
            {
                Note(agent, Read(former, agent.FormerName), Read(present, agent.Row.Name));
            }

            Person Read(string? json, string? name)
            {
                if (json is null)
                {
                    return Portrait.Of(new AgentName(name ?? "", agent.Row.Type));
                }

                return people.GetValueOrDefault(json) ?? (people[json] = Person.Read(json));
            }
        }
    }

    /// <summary>Comes after the round's counts are written.</summary>
    /// <param name="indexable">The last sequence of the merged works that the index may have taken in.</param>
    public async Task WriteAsync(LedgerTurn turn, long indexable, AgentProgress progress, CancellationToken cancellation)
    {
        await RedateAsync(turn, await WorksWithNewLinksAsync(turn.Db, cancellation), cancellation);

        var credits = await turn.Db.WorksCreditingAsync(renamed, cancellation);
        var indexed = await Lookups.ForAsync(
            credits.Select(credit => credit.WorkId),
            some => turn.Db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId) && row.Stamp + 0 <= indexable)
                .OrderBy(row => row.WorkId).Select(row => row.WorkId),
            cancellation);
        var works = indexed.Union(await WorksForFeedsAsync(turn.Db, cancellation)).ToList();
        await turn.ExecuteForAsync(works, ids => $"DELETE FROM \"RecreditedWorks\" WHERE \"WorkId\" IN ({ids})", cancellation);
        var entries = works.ConvertAll(id => new RecreditedWork { WorkId = id, Sequence = ++progress.LastRecredited });
        await turn.InsertAsync(entries, cancellation);
    }

    private static async Task RedateAsync(LedgerTurn turn, List<long> workIds, CancellationToken cancellation)
    {
        if (workIds.Count == 0)
        {
            return;
        }

        var matching = await turn.Db.Set<MatchProgress>().AsTracking().SingleAsync(cancellation);
        matching.Version++;
        foreach (var some in workIds.InPieces())
        {
            var works = turn.Db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId));
            var rows = await works.OrderBy(row => row.WorkId).ToListAsync(cancellation);
            foreach (var row in rows)
            {
                row.Stamp = ++matching.LastStamp;
                row.Datestamp = turn.Now;
            }

            await works.ExecuteDeleteAsync(cancellation);
            await turn.InsertAsync(rows, cancellation);
        }
    }

    /// <summary>The merged works that are held on a carrier which credits one of the agents.</summary>
    /// <param name="agents">By the record that credits them.</param>
    private static async Task<List<long>> WorksBorrowingAsync(
        CatalogueContext db, ILookup<long, long> agents, CancellationToken cancellation)
    {
        var carriers = await Lookups.ForAsync(
            agents.Select(ofRecord => ofRecord.Key),
            some =>
                from carrier in db.Set<SharedCarrier>()
                where some.Contains(carrier.RecordId)
                join work in db.Set<MatchedWork>() on carrier.WorkId equals work.WorkId
                where work.Evidence != null
                select new { carrier.RecordId, carrier.CarrierId, WorkId = work.JoinedTo ?? work.WorkId },
            cancellation);
        var records = await PublicRecords.FindAsync(db, carriers.Select(carrier => carrier.RecordId), cancellation);
        var borrowing =
            from carrier in carriers
            join record in records on carrier.RecordId equals record.Id
            where CarrierGraft.AgentsOn(record.Document.Root, carrier.CarrierId).Any(agent => agents[record.Id].Contains(agent.Id))
            select carrier.WorkId;
        return [.. borrowing];
    }

    private static bool IsBareName(Person person, string? type) =>
        person.Names is [var only] && person.Heading == Portrait.Of(new AgentName(only, type)).Heading;

    private void Note(KnownAgent agent, Person before, Person after)
    {
        if (agent.WasPublic && (before.Heading != after.Heading || !before.Names.ToHashSet().SetEquals(after.Names)))
        {
            renamed.Add(agent.Id);
        }

        if (!agent.WasPublic && !IsBareName(after, agent.Row.Type))
        {
            introduced.Add(agent.Id);
        }

        List<string> differing = [.. before.Identifiers.Except(after.Identifiers), .. after.Identifiers.Except(before.Identifiers)];
        if (differing.Count > 0)
        {
            changedIdentifiers[agent.Id] = differing;
        }
    }

    /// <summary>Unlike the index, a feed does not wait for the grouping, and may judge each record of a merged work by itself.</summary>
    private async Task<IEnumerable<long>> WorksForFeedsAsync(CatalogueContext db, CancellationToken cancellation)
    {
        List<long> agents = [.. renamed, .. introduced];
        var feeds = agents.Count == 0 ? [] : await Feed.AllAsync(db, cancellation);
        if (!feeds.Exists(feed => feed.Definition.GoesByPeople()))
        {
            return [];
        }

        var credits = await db.WorksCreditingAsync(agents, cancellation);

        // These need not have been matched yet.
        var records = await Lookups.ForAsync(
            agents,
            some => db.Set<CreditRow>().Where(row => some.Contains(row.AgentId) && !row.IsPrivate).Select(row => row.RecordId),
            cancellation);
        return credits.Select(credit => credit.WorkId).Union(records.OfType<long>()).Order();
    }

    // A record that states an identifier itself is published with it either way.
    private async Task<List<long>> WorksWithNewLinksAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var credits = (await db.WorksCreditingAsync(changedIdentifiers.Keys, cancellation)).ToLookup(credit => credit.RecordId);
        var affected = new List<CreditedWork>();
        foreach (var some in credits.Select(ofRecord => ofRecord.Key).InPieces())
        {
            var counted = await db.Set<CountedRecord>().Where(row => some.Contains(row.RecordId))
                .ToDictionaryAsync(row => row.RecordId, row => Counted.Read(row.Counted), cancellation);
            foreach (var credit in some.SelectMany(id => credits[id]))
            {
                var stated = counted.GetValueOrDefault(credit.RecordId)?.ClaimsOf(credit.AgentId).OfSort(AgentClaims.Identifier) ?? [];
                if (changedIdentifiers[credit.AgentId].Except(stated).Any())
                {
                    affected.Add(credit);
                }
            }
        }

        var borrowing = await WorksBorrowingAsync(db, affected.ToLookup(credit => credit.RecordId, credit => credit.AgentId), cancellation);
        return [.. affected.Select(credit => credit.WorkId).Union(borrowing).Order()];
    }
}
