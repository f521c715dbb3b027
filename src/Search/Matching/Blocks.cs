using System.Buffers.Binary;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>Files one round's works under their blocking keys, and finds the works of other sources that share one.</summary>
internal sealed class Blocks(CatalogueContext db, WorkingSet works)
{
    // A key that has passed these stays marked as crowded under every version, so raising them takes a migration that drops the marks.
    public const int MostOfOneSource = 12;
    private const int MostInAll = 150;

    private readonly Dictionary<long, List<MatchKey>> blocks = [];
    private readonly HashSet<long> crowded = [];
    private readonly List<MatchKey> marks = [];
    private readonly Dictionary<long, List<FiledUnder>> keysOf = [];
    private readonly List<(long Key, long WorkId)> vacated = [];

    /// <summary>Each block as it was before this round, unless it was empty.</summary>
    private readonly Dictionary<long, List<MatchKey>> before = [];

    /// <summary>The works given, and those that had to move because a block of theirs grew too large.</summary>
    public ICollection<long> Filed => keysOf.Keys;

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

            var keys = ids.SelectMany(id => keysOf[id]).Select(filed => filed.Key).ToHashSet();
            await LoadAsync(keys.Concat(vacated.Select(entry => entry.Key)), cancellation);
            foreach (var id in ids)
            {
                Enter(id);
            }

            var abandoned = keys.Where(IsCrowded).ToList();
            ids = abandoned.SelectMany(key => blocks[key]).Select(entry => entry.WorkId).ToHashSet();
            abandoned.ForEach(key => blocks[key].Clear());
        }
    }

    public HashSet<WorkPair> Pairs()
    {
        var pairs =
            from block in blocks.Values
            where block.Count > 1
            from one in block
            where keysOf.ContainsKey(one.WorkId)
            from other in block
            where one.SourceId != other.SourceId
            where one.Year == 0 || other.Year == 0 || Math.Abs(one.Year - other.Year) <= Comparison.WidestGap
            select WorkPair.Of(one.WorkId, other.WorkId);
        return [.. pairs];
    }

    /// <summary>The works, other than those filed, whose titles have become rarer or commoner.</summary>
    public IEnumerable<long> Recounted() =>
        from block in blocks
        where block.Value.Exists(entry => !keysOf.ContainsKey(entry.WorkId))
        where !Census.HaveSameNamesakes(before[block.Key], block.Value)
        from entry in block.Value
        where !keysOf.ContainsKey(entry.WorkId)
        select entry.WorkId;

    public async Task LoadAsync(IEnumerable<long> keys, CancellationToken cancellation)
    {
        var unread = keys.Where(key => blocks.TryAdd(key, [])).ToList();
        var stored = await Lookups.ForAsync(unread, some => db.Set<MatchKey>().Where(row => some.Contains(row.Key)), cancellation);
        foreach (var entry in stored)
        {
            before.TryAdd(entry.Key, []);
            before[entry.Key].Add(entry);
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

    /// <summary>The works under a key that has been loaded.</summary>
    public List<MatchKey> Under(long key) => blocks[key];

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var entries = blocks.Values.SelectMany(block => block).Where(entry => keysOf.ContainsKey(entry.WorkId)).ToList();
        var unmoved = Unmoved(entries);
        foreach (var piece in vacated.Where(entry => !unmoved.Contains(entry.WorkId)).InPieces())
        {
            var keys = piece.ConvertAll(entry => entry.Key);
            var ids = piece.ConvertAll(entry => entry.WorkId);

            // The sum keeps the database from probing every key with every work.
            await turn.Db.Set<MatchKey>().Where(row => keys.Contains(row.Key) && ids.Contains(row.WorkId + 0))
                .ExecuteDeleteAsync(cancellation);
        }

        entries.RemoveAll(entry => unmoved.Contains(entry.WorkId));
        await turn.InsertAsync(entries.Concat(marks).OrderBy(entry => entry.Key), cancellation);
    }

    private static (long, int, int) ValuesOf(MatchKey entry) => (entry.Key, entry.Year, entry.TitleHash);

    /// <summary>The works that are filed just as they are stored.</summary>
    private HashSet<long> Unmoved(List<MatchKey> entries)
    {
        var stored = vacated.SelectMany(place => before.GetValueOrDefault(place.Key, []).Where(entry => entry.WorkId == place.WorkId))
            .ToLookup(entry => entry.WorkId, ValuesOf);
        var present = entries.Where(entry => stored.Contains(entry.WorkId)).ToLookup(entry => entry.WorkId, ValuesOf);
        return [.. stored.Where(work => work.Order().SequenceEqual(present[work.Key].Order())).Select(work => work.Key)];
    }

    private void Vacate(long id)
    {
        var keys = works.KeysOf(id);
        if (!keysOf.ContainsKey(id))
        {
            vacated.AddRange(keys.Select(key => (key, id)));
        }

        foreach (var key in keys)
        {
            blocks.GetValueOrDefault(key)?.RemoveAll(entry => entry.WorkId == id);
        }
    }

    private void Enter(long id)
    {
        var row = works[id];
        var keys = keysOf[id];
        var year = works.CandidateOf(id) is { Evidence.Identifiers: null, Years: { } years } && years.From == years.To ? years.From : 0;
        var stored = row.Keys;
        row.Keys = new byte[keys.Count * sizeof(long)];
        for (var i = 0; i < keys.Count; i++)
        {
            var (key, titleHash) = keys[i];
            BinaryPrimitives.WriteInt64LittleEndian(row.Keys.AsSpan(i * sizeof(long)), key);
            blocks[key].Add(new MatchKey { Key = key, WorkId = id, SourceId = row.SourceId, Year = year, TitleHash = titleHash });
        }

        if (!row.Keys.AsSpan().SequenceEqual(stored))
        {
            works.Altered.Add(id);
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
