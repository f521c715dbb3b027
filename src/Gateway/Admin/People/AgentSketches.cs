using System.Globalization;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>Enough of an agent and its group for staff to tell who is meant.</summary>
/// <param name="Works">The first few, each with its year and the role.</param>
internal sealed record AgentSketch(AgentRow Agent, string Source, Person? Person, int Credits, List<string> Works);

internal sealed class AgentSketches(CatalogueStore store)
{
    private const int MostWorks = 8;

    /// <summary>Null if there is no such agent.</summary>
    public async Task<AgentSketch?> ReadAsync(long agentId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var agent = await db.Set<AgentRow>().Include(row => row.Source).SingleOrDefaultAsync(row => row.Id == agentId, cancellation);
        if (agent is null)
        {
            return null;
        }

        List<long> members = [.. (await db.AgentGroupAsync(agentId, cancellation)).DefaultIfEmpty(agentId)];
        var credits = db.Set<CreditRow>().Where(credit => EF.Parameter(members).Contains(credit.AgentId));
        var credited =
            from credit in credits.OrderBy(row => row.Id).Take(MostWorks * 2)
            join work in db.Set<WorkRow>() on credit.RecordId equals work.Id
            select new { work.Title, work.Year, credit.Role };
        var first = await credited.ToListAsync(cancellation);
        var works = first.DistinctBy(work => (work.Title, work.Year)).Take(MostWorks).OrderBy(work => work.Year).Select(work =>
            Phrases.Join(", ", Words.Cut(work.Title, 100), work.Year?.ToString(CultureInfo.InvariantCulture), work.Role)!);
        var person = (await db.PeopleAsync([agentId], cancellation)).GetValueOrDefault(agentId);
        return new AgentSketch(agent, agent.Source!.Name, person, await credits.CountAsync(cancellation), [.. works]);
    }

    public static SideBySide Compare(AgentSketch left, AgentSketch right)
    {
        (string Label, Func<AgentSketch, IEnumerable<string?>> Values)[] fields =
        [
            ("Names", sketch => sketch.Person?.Names ?? [sketch.Agent.Name]),
            ("Is a", sketch => [sketch.Agent.Type]),
            ("Life", sketch => [sketch.Person?.Life]),
            ("Authorities", sketch => sketch.Person?.Identifiers ?? []),
            ("Credits", sketch => [Phrases.Number(sketch.Credits)]),
            ("First works", sketch => sketch.Works),
        ];
        var rows = fields.Select(field =>
            new ComparedRow(field.Label, [.. field.Values(left).OfType<string>()], [.. field.Values(right).OfType<string>()]));
        return new SideBySide(left.Source, right.Source, [.. rows.Where(row => row.Left.Count + row.Right.Count > 0)]);
    }
}
