using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>A stored record that may have come again under another identifier.</summary>
internal sealed record Candidate(long Id, string Identifier, long? TitleHash, bool IsDeleted, bool IsDeletedByStaff, long? LastSeenRun)
{
    public RecordName Name { get; } = RecordName.Of(Identifier);

    /// <summary>A deletion by staff says nothing of what the partner has.</summary>
    public bool IsDeletedByPartner => IsDeleted && !IsDeletedByStaff;
}

/// <summary>Finds the records that a source had before a run, by an index, and reads only those that have to be compared.</summary>
internal sealed class StoredCandidates(CatalogueStore store, ArrivalReader reader, int sourceId, long runId)
{
    private const int MostRemembered = 20_000;

    private readonly Dictionary<long, RecordTraits?> known = [];
    private bool? hasAny;

    public async Task<bool> AnyAsync(CancellationToken cancellation)
    {
        if (hasAny is null)
        {
            await using var db = store.Staff();
            hasAny = await db.Set<RecordRow>().AnyAsync(row => row.SourceId == sourceId && row.Id < runId, cancellation);
        }

        return hasAny.Value;
    }

    // The sum keeps the database on the index of the hashes; by that of the source it would read the whole source.
    public Task<List<Candidate>> TitledAsync(IEnumerable<long> hashes, CancellationToken cancellation) => FindAsync(
        hashes,
        (rows, some) => rows.Where(row => row.TitleHash != null && some.Contains(row.TitleHash.Value) && row.SourceId + 0 == sourceId),
        cancellation);

    public Task<List<Candidate>> NamedAsync(IEnumerable<string> identifiers, CancellationToken cancellation) => FindAsync(
        identifiers, (rows, some) => rows.Where(row => row.SourceId == sourceId && some.Contains(row.Identifier)), cancellation);

    /// <summary>Their originals are read again, so that a crosswalk which has changed since makes no difference between the two.</summary>
    public async Task ReadAsync(IEnumerable<Candidate> candidates, CancellationToken cancellation)
    {
        if (known.Count > MostRemembered)
        {
            known.Clear();
        }

        await using var db = store.Staff();
        foreach (var ids in candidates.Select(candidate => candidate.Id).Distinct().Where(id => !known.ContainsKey(id)).InPieces(200))
        {
            var rows = db.Set<RecordRow>().Where(row => ids.Contains(row.Id))
                .Select(row => new { row.Id, row.Identifier, row.Prefix, row.Content.Original });
            foreach (var row in await rows.ToListAsync(cancellation))
            {
                var read = reader.Read(new Arrival(row.Identifier) { Prefix = row.Prefix, Original = row.Original });
                known[row.Id] = read.Documents is { } documents ? new RecordTraits(row.Identifier, documents) : null;
            }
        }
    }

    /// <summary>Call <see cref="ReadAsync"/> first. Null where the original cannot be read any more.</summary>
    public RecordTraits? TraitsOf(Candidate candidate) => known[candidate.Id];

    private async Task<List<Candidate>> FindAsync<T>(
        IEnumerable<T> keys, Func<IQueryable<RecordRow>, List<T>, IQueryable<RecordRow>> having, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        List<Candidate> found = [];
        foreach (var some in keys.Distinct().InPieces())
        {
            // The later parts of a record have no hash. They follow the first.
            var rows = having(db.Set<RecordRow>(), some).Where(row => row.ContentHash != 0)
                .Select(row => new Candidate(
                    row.Id, row.Identifier, row.TitleHash, row.IsDeleted && !row.IsLeftOut, row.IsDeletedByStaff, row.LastSeenRun));
            found.AddRange(await rows.ToListAsync(cancellation));
        }

        // Ids and runs are numbered by the same counter.
        return found.FindAll(candidate => candidate.Id < runId);
    }
}
