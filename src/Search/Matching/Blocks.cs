using System.Buffers.Binary;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Files one round's works under their blocking keys, and finds the works of other sources that share one.</summary>
internal sealed class Blocks(CatalogueContext db, WorkingSet works)
{
    private const int MostOfOneSource = 12;
    private const int MostInAll = 150;

    private readonly Dictionary<long, List<MatchKey>> blocks = [];
    private readonly HashSet<long> crowded = [];
    private readonly List<MatchKey> marks = [];
    private readonly Dictionary<long, long[]> keysOf = [];
    private readonly List<(long Key, long WorkId)> vacated = [];

    /// <summary>The works given, and those that had to move because a block of theirs grew too large.</summary>
    public IReadOnlyCollection<long> Filed => keysOf.Keys;

    public async Task FileAsync(IReadOnlyCollection<long> ids, CancellationToken cancellation)
    {
        while (ids.Count > 0)
        {
            await works.LoadAsync(ids, cancellation);
            foreach (var id in ids)
            {
                Vacate(id);
                keysOf[id] = works.CandidateOf(id) is { } record ? BlockingKeys.Of(record, crowded) : [];
            }

            var keys = ids.SelectMany(id => keysOf[id]).ToHashSet();
            await LoadAsync(keys, cancellation);
            foreach (var id in ids)
            {
                Enter(id);
            }

            var abandoned = keys.Where(IsCrowded).ToList();
            ids = abandoned.SelectMany(key => blocks[key]).Select(entry => entry.WorkId).ToHashSet();
            abandoned.ForEach(key => blocks[key].Clear());
        }
    }

    /// <summary>Each pair once, lower id first.</summary>
    public HashSet<(long First, long Second)> Pairs()
    {
        var pairs = new HashSet<(long, long)>();
        foreach (var block in blocks.Values.Where(block => block.Count > 1))
        {
            foreach (var one in block.Where(entry => keysOf.ContainsKey(entry.WorkId)))
            {
                foreach (var other in block)
                {
                    if (one.SourceId != other.SourceId
                        && (one.Year == 0 || other.Year == 0 || Math.Abs(one.Year - other.Year) <= Comparison.WidestGap))
                    {
                        pairs.Add((Math.Min(one.WorkId, other.WorkId), Math.Max(one.WorkId, other.WorkId)));
                    }
                }
            }
        }

        return pairs;
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        foreach (var piece in vacated.InPieces())
        {
            // The sum keeps the database from probing every key with every work.
            var (keys, ids) = (piece.Select(entry => entry.Key).ToList(), piece.Select(entry => entry.WorkId).ToList());
            await turn.Db.Set<MatchKey>().Where(row => keys.Contains(row.Key) && ids.Contains(row.WorkId + 0))
                .ExecuteDeleteAsync(cancellation);
        }

        var entries = blocks.Values.SelectMany(block => block).Where(entry => keysOf.ContainsKey(entry.WorkId));
        await turn.InsertAsync(entries.Concat(marks).OrderBy(entry => entry.Key), cancellation);
    }

    private void Vacate(long id)
    {
        if (!keysOf.TryGetValue(id, out var keys))
        {
            keys = [.. works[id].Keys.Chunk(sizeof(long)).Select(bytes => BinaryPrimitives.ReadInt64LittleEndian(bytes))];
            vacated.AddRange(keys.Select(key => (key, id)));
        }

        foreach (var key in keys)
        {
            blocks.GetValueOrDefault(key)?.RemoveAll(entry => entry.WorkId == id);
        }
    }

    private void Enter(long id)
    {
        var (row, record, keys) = (works[id], works.CandidateOf(id), keysOf[id]);
        var year = record is { Evidence.Identifiers: null, Years: { } years } && years.From == years.To ? years.From : 0;
        row.Keys = new byte[keys.Length * sizeof(long)];
        works.Altered.Add(id);
        for (var i = 0; i < keys.Length; i++)
        {
            BinaryPrimitives.WriteInt64LittleEndian(row.Keys.AsSpan(i * sizeof(long)), keys[i]);
            blocks[keys[i]].Add(new MatchKey { Key = keys[i], WorkId = id, SourceId = row.SourceId, Year = year });
        }
    }

    private async Task LoadAsync(HashSet<long> keys, CancellationToken cancellation)
    {
        var unread = keys.Where(key => blocks.TryAdd(key, [])).ToList();
        foreach (var entry in await Lookups.ForAsync(unread, some => db.Set<MatchKey>().Where(row => some.Contains(row.Key)), cancellation))
        {
            if (entry.WorkId == 0)
            {
                crowded.Add(entry.Key);
            }
            else if (!keysOf.ContainsKey(entry.WorkId))
            {
                blocks[entry.Key].Add(entry);
            }
        }
    }

    private bool IsCrowded(long key)
    {
        var block = blocks[key];
        if (!crowded.Contains(key) && block.Count > MostOfOneSource
            && (block.Count > MostInAll || block.CountBy(entry => entry.SourceId).Any(source => source.Value > MostOfOneSource)))
        {
            crowded.Add(key);
            marks.Add(new MatchKey { Key = key });
        }

        return crowded.Contains(key);
    }
}
