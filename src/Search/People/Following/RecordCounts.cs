using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Counts what records say of their agents, and which agents their works have in common. Only the difference from what a record said
/// last time is applied, so a change costs the same however many other records credit the agent.
/// </summary>
internal sealed class RecordCounts(CatalogueContext db, AgentSet agents)
{
    private readonly Dictionary<long, byte[]> stored = [];
    private readonly Dictionary<long, Counted> counted = [];
    private readonly Dictionary<long, List<Mention>> mentions = [];
    private readonly Dictionary<long, IReadOnlyList<long>> works = [];

    /// <summary>Every agent that a record of this round mentions.</summary>
    public IEnumerable<long> Mentioned => mentions.Values.SelectMany(all => all).Select(mention => mention.AgentId).Distinct();

    public bool HasWork(long id) => works.ContainsKey(id);

    /// <summary>Reads the records of merged works, and those that have left them.</summary>
    /// <param name="changed">The members of each; none if it is withdrawn or has become part of another.</param>
    public async Task CountWorksAsync(Dictionary<long, IReadOnlyList<long>> changed, CancellationToken cancellation)
    {
        await LoadAsync(changed.Keys, cancellation);
        var recordIds = new HashSet<long>(changed.Keys);
        foreach (var (id, members) in changed)
        {
            works[id] = members;
            recordIds.UnionWith(members.Concat(counted[id].Members ?? []));
            counted[id].Members = members.Count > 1 ? [.. members] : null;
        }

        await CountAsync(recordIds, cancellation);
    }

    public async Task CountAsync(IEnumerable<long> recordIds, CancellationToken cancellation)
    {
        var unread = recordIds.Where(id => mentions.TryAdd(id, [])).Order().ToList();
        await LoadAsync(unread, cancellation);
        foreach (var some in unread.InPieces())
        {
            var records = await PublicRecords.FindAsync(db, some, cancellation);
            records.ForEach(record => mentions[record.Id] = Mention.AllIn(record));
        }

        var former = unread.SelectMany(id => counted[id].Agents ?? []);
        var present = unread.SelectMany(id => mentions[id]).Select(mention => mention.AgentId);
        await agents.LoadAsync(former.Concat(present), cancellation);
        var inDoubt = new HashSet<long>();
        foreach (var id in unread)
        {
            Count(counted[id], mentions[id], inDoubt);
        }

        await agents.DescribeAsync(inDoubt, cancellation);
    }

    /// <summary>Links the works' agents anew. It comes after all the counting, and after the agents are filed.</summary>
    /// <returns>Each link that is made, with 1, and each that is taken away, with -1.</returns>
    public List<(FilmLink Link, int Step)> Relink()
    {
        var linker = new FilmLinks(agents);
        var changes = new List<(FilmLink, int)>();
        foreach (var (id, members) in works)
        {
            var former = counted[id].Links ?? [];
            var links = linker.Of([.. members.SelectMany(member => mentions[member])]);
            changes.AddRange(links.Except(former).Select(link => (link, 1)));
            changes.AddRange(former.Except(links).Select(link => (link, -1)));
            counted[id].Links = links.Count > 0 ? links : null;
        }

        return changes;
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var rows = counted.OrderBy(record => record.Key)
            .Select(record => new CountedRecord { RecordId = record.Key, Counted = record.Value.IsEmpty ? [] : record.Value.Write() })
            .Where(row => !row.Counted.AsSpan().SequenceEqual(stored.GetValueOrDefault(row.RecordId)))
            .ToList();
        var replaced = rows.Select(row => row.RecordId).Where(stored.ContainsKey);
        await turn.ExecuteForAsync(replaced, ids => $"DELETE FROM \"CountedRecords\" WHERE \"RecordId\" IN ({ids})", cancellation);
        await turn.InsertAsync(rows.Where(row => row.Counted.Length > 0), cancellation);
    }

    /// <param name="inDoubt">Gets the agents whose name or type may have changed, or who may no longer be public.</param>
    private void Count(Counted before, List<Mention> now, HashSet<long> inDoubt)
    {
        var ids = now.ConvertAll(mention => mention.AgentId);
        foreach (var id in before.Agents?.Except(ids) ?? [])
        {
            before.ClaimsOf(id).ForEach(claim => agents[id].Count(claim, -1));
            inDoubt.Add(id);
        }

        foreach (var mention in now)
        {
            var agent = agents[mention.AgentId];
            Count(agent, before.ClaimsOf(agent.Id), mention.Claims);
            if (!agent.IsAsIn(mention))
            {
                inDoubt.Add(agent.Id);
            }
        }

        var claiming = now.FindAll(mention => mention.Claims.Count > 0);
        before.Agents = ids.Count > 0 ? ids : null;
        before.Claims = claiming.Count > 0 ? claiming.ToDictionary(mention => mention.AgentId, mention => mention.Claims) : null;
    }

    private static void Count(KnownAgent agent, List<string> before, List<string> now)
    {
        if (before.SequenceEqual(now))
        {
            return;
        }

        now.Except(before).ToList().ForEach(claim => agent.Count(claim, 1));
        before.Except(now).ToList().ForEach(claim => agent.Count(claim, -1));
    }

    private async Task LoadAsync(IEnumerable<long> recordIds, CancellationToken cancellation)
    {
        var missing = recordIds.Where(id => counted.TryAdd(id, new Counted())).ToList();
        var rows = await Lookups.ForAsync(missing, some => db.Set<CountedRecord>().Where(row => some.Contains(row.RecordId)), cancellation);
        foreach (var row in rows)
        {
            stored[row.RecordId] = row.Counted;
            counted[row.RecordId] = Counted.Read(row.Counted);
        }
    }
}
