using System.Buffers.Binary;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Search;

/// <summary>The matched works that one round has read or made, and which of them it must write.</summary>
internal sealed class WorkingSet(CatalogueContext db)
{
    private readonly Dictionary<long, MatchedWork> rows = [];
    private readonly Dictionary<long, Candidate> candidates = [];

    /// <summary>Works that matching has not seen before. They have no pairs, decisions or members to look for.</summary>
    public HashSet<long> New { get; } = [];

    public HashSet<long> Altered { get; } = [];

    public MatchedWork this[long id] => rows[id];

    public bool Contains(long id) => rows.ContainsKey(id);

    /// <summary>Whether it is here and not withdrawn.</summary>
    public bool IsLive(long id) => rows.GetValueOrDefault(id)?.Evidence is not null;

    public long GroupOf(long id) => rows[id].JoinedTo ?? id;

    /// <summary>The blocking keys under which it is filed.</summary>
    public long[] KeysOf(long id)
    {
        var stored = rows[id].Keys;
        var keys = new long[stored.Length / sizeof(long)];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = BinaryPrimitives.ReadInt64LittleEndian(stored.AsSpan(i * sizeof(long)));
        }

        return keys;
    }

    public void Join(long id, long group)
    {
        rows[id].JoinedTo = group == id ? null : group;
        Altered.Add(id);
    }

    public async Task LoadAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        var missing = ids.Where(id => !rows.ContainsKey(id));
        var found = await Lookups.ForAsync(missing, some => db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId)), cancellation);
        foreach (var row in found)
        {
            rows[row.WorkId] = row;
        }
    }

    /// <summary>Takes in a record's present state, and says whether that changes what matching knows of it.</summary>
    public bool Update(long id, PublicRecord? record)
    {
        if (!rows.TryGetValue(id, out var row))
        {
            row = new MatchedWork { WorkId = id, SourceId = record!.SourceId };
            rows[id] = row;
            New.Add(id);
        }

        // Parsed here and again for the index: a round's documents kept alive in between cost the collector more than that.
        var evidence = record is null ? null : Evidence.Of(CatalogueXml.ReadStored(record.Xml).Root);
        var bytes = evidence?.Write();
        if (bytes.AsSpan().SequenceEqual(row.Evidence))
        {
            return false;
        }

        row.Evidence = bytes;
        Altered.Add(id);
        if (evidence is not null)
        {
            candidates[id] = new Candidate(id, row.SourceId, evidence);
        }

        return true;
    }

    /// <summary>Null for a work that is withdrawn.</summary>
    public Candidate? CandidateOf(long id)
    {
        if (rows.GetValueOrDefault(id) is not { Evidence: { } evidence } row)
        {
            return null;
        }

        if (!candidates.TryGetValue(id, out var candidate))
        {
            candidate = new Candidate(id, row.SourceId, Evidence.Read(evidence));
            candidates[id] = candidate;
        }

        return candidate;
    }

    public async Task WriteAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        foreach (var some in Altered.Where(id => !New.Contains(id)).InPieces())
        {
            await turn.Db.Set<MatchedWork>().Where(row => some.Contains(row.WorkId)).ExecuteDeleteAsync(cancellation);
        }

        await turn.InsertAsync(Altered.Order().Select(id => rows[id]), cancellation);
    }
}
