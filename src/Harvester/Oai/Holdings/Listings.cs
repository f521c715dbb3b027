using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Wanted items with neighbouring datestamps.</summary>
/// <param name="Last">The latest of their datestamps.</param>
internal sealed record WantedRange(DateTime First, DateTime Last, int Count);

/// <summary>Reads what a source's partner has listed.</summary>
/// <param name="seenSince">What is still to be fetched counts only if this run or a later one has listed it.</param>
internal sealed class Listings(CatalogueStore store, int sourceId, long seenSince, CancellationToken cancellation)
{
    public static Task ForgetAsync(Ledger ledger, int sourceId, long beforeRun, CancellationToken cancellation) => ledger.WriteAsync(
        async turn =>
        {
            var forgotten = await turn.Db.Set<ListingRow>().Where(row => row.SourceId == sourceId && row.SeenRun < beforeRun)
                .ExecuteDeleteAsync(cancellation);
            await new Tally(turn, sourceId) { Listed = -forgotten }.SaveAsync(cancellation);
        },
        cancellation);

    public async Task<Dictionary<string, ListingRow>> FindAsync(IEnumerable<string> identifiers)
    {
        await using var db = store.Staff();
        Dictionary<string, ListingRow> found = [];
        foreach (var some in identifiers.Distinct().InPieces())
        {
            foreach (var row in await All(db).Where(row => some.Contains(row.Identifier)).ToListAsync(cancellation))
            {
                found[row.Identifier] = row;
            }
        }

        return found;
    }

    /// <summary>For records that were harvested before listings were kept, the listings that their provenance implies.</summary>
    public async Task<List<ListingRow>> RecoverAsync(IEnumerable<string> identifiers, string prefix)
    {
        await using var db = store.Staff();
        List<ListingRow> recovered = [];
        foreach (var some in identifiers.InPieces())
        {
            var records = await AccountedFor(db).Where(row => some.Contains(row.Identifier))
                .Select(row => new { row.Identifier, row.Content.Origin })
                .ToListAsync(cancellation);
            recovered.AddRange(records.Select(record => new ListingRow
            {
                Identifier = record.Identifier,
                Prefix = prefix,
                Datestamp = Datestamps.Parse(RecordOrigin.FromJson(record.Origin)?.Datestamp),
            }));
        }

        return recovered;
    }

    /// <summary>Those that are neither held, nor kept out by a rule or by staff, nor waiting as rejections.</summary>
    public async Task<List<string>> WithoutTraceAsync(List<string> identifiers)
    {
        await using var db = store.Staff();
        var rejections = db.Set<RejectionRow>().Where(row => row.SourceId == sourceId && row.IsWaiting).Select(row => row.Identifier);
        var records = AccountedFor(db).Select(row => row.Identifier);
        HashSet<string> lost = [.. identifiers];
        foreach (var names in new[] { records, rejections })
        {
            foreach (var some in lost.ToList().InPieces())
            {
                lost.ExceptWith(await names.Where(name => some.Contains(name)).ToListAsync(cancellation));
            }
        }

        return [.. lost];
    }

    public async Task<bool> AnyInAsync(IReadOnlyList<string> prefixes)
    {
        await using var db = store.Staff();
        return await All(db).AnyAsync(row => prefixes.Contains(row.Prefix) || row.State == ListingState.Doubted, cancellation);
    }

    /// <summary>How many are listed with datestamps in the list's span, in whatever format.</summary>
    public async Task<int> CountAsync(ListQuery list)
    {
        await using var db = store.Staff();
        var from = list.From;
        var until = list.Until;
        return await All(db).CountAsync(
            row => (from == null || row.Datestamp >= from) && (until == null || row.Datestamp <= until), cancellation);
    }

    /// <summary>How many are in each state, apart from those that need nothing more.</summary>
    public async Task<Dictionary<ListingState, int>> CountOpenAsync()
    {
        await using var db = store.Staff();
        return await Current(db).Where(row => row.State != ListingState.Received).GroupBy(row => row.State)
            .Select(group => new { State = group.Key, Count = group.Count() })
            .ToDictionaryAsync(group => group.State, group => group.Count, cancellation);
    }

    public async Task<int> CountWantedAsync(string prefix)
    {
        await using var db = store.Staff();
        return await Wanted(db, prefix).CountAsync(cancellation);
    }

    /// <summary>The next so many that are wanted in a format, by datestamp. Null where there are no more.</summary>
    public async Task<WantedRange?> NextWantedAsync(string prefix, DateTime? after, int count)
    {
        await using var db = store.Staff();
        var dates = await Wanted(db, prefix).Where(row => row.Datestamp != null && (after == null || row.Datestamp > after))
            .OrderBy(row => row.Datestamp).Select(row => row.Datestamp).Take(count).ToListAsync(cancellation);
        if (dates is not [{ } first, ..] || dates[^1] is not { } last)
        {
            return null;
        }

        var all = await Wanted(db, prefix).CountAsync(row => row.Datestamp >= first && row.Datestamp <= last, cancellation);
        return new WantedRange(first, last, all);
    }

    /// <summary>The next that are wanted or in doubt, by id.</summary>
    public async Task<List<ListingRow>> NextOpenAsync(long afterId, int count)
    {
        await using var db = store.Staff();
        return await Current(db).Where(row => row.Id > afterId && (row.State == ListingState.Wanted || row.State == ListingState.Doubted))
            .OrderBy(row => row.Id).Take(count).ToListAsync(cancellation);
    }

    /// <summary>Those that earlier runs asked for in vain, the longest left first.</summary>
    public async Task<List<ListingRow>> UndeliveredAsync(long beforeRun, int count)
    {
        await using var db = store.Staff();
        return await Current(db).Where(row => row.State == ListingState.Undelivered && row.TriedRun < beforeRun)
            .OrderBy(row => row.TriedRun).ThenBy(row => row.Id).Take(count).ToListAsync(cancellation);
    }

    public async Task<ListingRow?> LastReceivedAsync()
    {
        await using var db = store.Staff();
        return await All(db).Where(row => row.State == ListingState.Received).OrderByDescending(row => row.Id)
            .FirstOrDefaultAsync(cancellation);
    }

    private IQueryable<RecordRow> AccountedFor(CatalogueContext db) =>
        db.Set<RecordRow>().Where(row => row.SourceId == sourceId && (!row.IsDeleted || row.IsLeftOut || row.IsDeletedByStaff));

    private IQueryable<ListingRow> All(CatalogueContext db) => db.Set<ListingRow>().Where(row => row.SourceId == sourceId);

    private IQueryable<ListingRow> Current(CatalogueContext db) => All(db).Where(row => row.SeenRun >= seenSince);

    private IQueryable<ListingRow> Wanted(CatalogueContext db, string prefix) =>
        Current(db).Where(row => row.State == ListingState.Wanted && row.Prefix == prefix);
}
