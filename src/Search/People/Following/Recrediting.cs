using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>
/// Passes a change in a person on to the works that credit it. New names go to the index alone. New authority identifiers change what
/// the union publishes, so those works are dated anew in the same transaction.
/// </summary>
internal sealed class Recrediting
{
    private readonly List<long> renamed = [];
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
        await turn.ExecuteForAsync(indexed, ids => $"DELETE FROM \"RecreditedWorks\" WHERE \"WorkId\" IN ({ids})", cancellation);
        var entries = indexed.ConvertAll(id => new RecreditedWork { WorkId = id, Sequence = ++progress.LastRecredited });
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

    private void Note(KnownAgent agent, Person before, Person after)
    {
        if (agent.WasPublic && (before.Heading != after.Heading || !before.Names.ToHashSet().SetEquals(after.Names)))
        {
            renamed.Add(agent.Id);
        }

        List<string> differing = [.. before.Identifiers.Except(after.Identifiers), .. after.Identifiers.Except(before.Identifiers)];
        if (differing.Count > 0)
        {
            changedIdentifiers[agent.Id] = differing;
        }
    }

    // A record that states an identifier itself is published with it either way.
    private async Task<List<long>> WorksWithNewLinksAsync(CatalogueContext db, CancellationToken cancellation)
    {
        var credits = (await db.WorksCreditingAsync(changedIdentifiers.Keys, cancellation)).ToLookup(credit => credit.RecordId);
        var works = new HashSet<long>();
        foreach (var some in credits.Select(ofRecord => ofRecord.Key).InPieces())
        {
            var counted = await db.Set<CountedRecord>().Where(row => some.Contains(row.RecordId))
                .ToDictionaryAsync(row => row.RecordId, row => Counted.Read(row.Counted), cancellation);
            foreach (var credit in some.SelectMany(id => credits[id]))
            {
                var stated = counted.GetValueOrDefault(credit.RecordId)?.ClaimsOf(credit.AgentId).OfSort(AgentClaims.Identifier) ?? [];
                if (changedIdentifiers[credit.AgentId].Except(stated).Any())
                {
                    works.Add(credit.WorkId);
                }
            }
        }

        return [.. works.Order()];
    }
}
