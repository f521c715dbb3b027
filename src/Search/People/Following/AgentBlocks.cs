using System.Buffers.Binary;
using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>
/// Files agents under their keys, and pairs each with its nearest neighbours there by id. Neighbours form a chain through the whole
/// block, so all who share an identifier are joined, and yet the pairs grow only as the agents do.
/// </summary>
internal sealed class AgentBlocks(CatalogueContext db)
{
    private const int NeighboursOnEachSide = 5;

    private static readonly KeyedRows Table = new("AgentKeys", nameof(AgentKey.Key), nameof(AgentKey.AgentId));

    private readonly List<(long Key, long AgentId)> entered = [];
    private readonly HashSet<(long Key, long AgentId)> vacated = [];

    public static IEnumerable<long> KeysOf(KnownAgent agent) =>
        agent.Row.Keys.Chunk(sizeof(long)).Select(bytes => BinaryPrimitives.ReadInt64LittleEndian(bytes));

    /// <returns>The pairs that are worth comparing.</returns>
    public async Task<HashSet<WorkPair>> FileAsync(List<KnownAgent> agents, CancellationToken cancellation)
    {
        var filed = agents.SelectMany(agent => Refile(agent).Select(key => (Key: key, AgentId: agent.Id))).ToList();
        var wanted = filed.Concat(vacated).Select(entry => AgentKeys.Sought(entry.Key));
        var stored = await Lookups.ForAsync(wanted, some => db.Set<AgentKey>().Where(row => some.Contains(row.Key)), cancellation);
        var blocks = stored.Select(row => (row.Key, row.AgentId)).Where(entry => !vacated.Contains(entry)).Union(entered)
            .GroupBy(entry => entry.Key, entry => entry.AgentId)
            .ToDictionary(block => block.Key, block => block.Order().ToList());

        var pairs = new HashSet<WorkPair>();
        foreach (var (key, id) in filed)
        {
            var neighbours = Around(blocks.GetValueOrDefault(AgentKeys.Sought(key)), id, NeighboursOnEachSide);
            pairs.UnionWith(neighbours.Select(other => WorkPair.Of(id, other)));
        }

        // The chain is closed where one has left it.
        foreach (var (key, id) in vacated.Where(entry => AgentKeys.Sought(entry.Key) == entry.Key))
        {
            if (Around(blocks.GetValueOrDefault(key), id, count: 1) is [var before, var after])
            {
                pairs.Add(WorkPair.Of(before, after));
            }
        }

        return pairs;
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        await Table.DeleteAsync(turn, vacated, cancellation);
        await turn.InsertAsync(entered.Order().Select(entry => new AgentKey { Key = entry.Key, AgentId = entry.AgentId }), cancellation);
    }

    private static List<long> Around(List<long>? block, long id, int count)
    {
        if (block is null)
        {
            return [];
        }

        var found = block.BinarySearch(id);
        var below = found < 0 ? ~found : found;
        var above = found < 0 ? ~found : found + 1;
        return [.. block[Math.Max(0, below - count)..below], .. block[above..Math.Min(block.Count, above + count)]];
    }

    private long[] Refile(KnownAgent agent)
    {
        var former = KeysOf(agent).ToList();
        var keys = AgentKeys.Of(agent.Evidence);
        entered.AddRange(keys.Where(key => !former.Contains(key)).Select(key => (key, agent.Id)));
        vacated.UnionWith(former.Where(key => !keys.Contains(key)).Select(key => (key, agent.Id)));
        agent.Row.Keys = new byte[keys.Length * sizeof(long)];
        foreach (var (at, key) in keys.Index())
        {
            BinaryPrimitives.WriteInt64LittleEndian(agent.Row.Keys.AsSpan(at * sizeof(long)), key);
        }

        return keys;
    }
}
