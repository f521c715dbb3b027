using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>A published record, without its private parts.</summary>
/// <param name="Identifier">The source's own name for it, which may be private.</param>
/// <param name="Xml">Its catalogue XML.</param>
public sealed record PublicRecord(
    long Id, int SourceId, string Source, string Identifier, DateTime Datestamp, byte[] Xml, string? OriginJson)
{
    /// <summary>Parsed on first use.</summary>
    public RecordDocument Document => field ??= CatalogueXml.ReadStored(Xml);

    public RecordOrigin? Origin => RecordOrigin.FromJson(OriginJson);

    /// <summary>Its identifier, if the partner it was harvested from or the record itself says that in public.</summary>
    internal string? ShownName => OriginJson is not null || Privacy.States(Document, Identifier) ? Identifier : null;
}

/// <param name="Stamp">The record's published sequence, which a follower keeps once it has handled this change.</param>
/// <param name="FirstStamp">A follower that has not come as far as this sequence has never seen the record.</param>
/// <param name="Record">Null if the record was deleted or unpublished.</param>
public sealed record PublicChange(long Stamp, long FirstStamp, long Id, PublicRecord? Record);

/// <summary>Reads records as anonymous callers may see them.</summary>
public sealed class PublicRecords(CatalogueStore store)
{
    public async Task<PublicRecord?> FindAsync(long id, CancellationToken cancellation) =>
        (await FindAsync([id], cancellation)).SingleOrDefault();

    /// <summary>Those of the records that are public, by rising id.</summary>
    public async Task<List<PublicRecord>> FindAsync(IEnumerable<long> ids, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await FindAsync(db, ids, cancellation);
    }

    /// <summary>The same through a given context, such as that of a <see cref="LedgerTurn"/>.</summary>
    public static async Task<List<PublicRecord>> FindAsync(CatalogueContext db, IEnumerable<long> ids, CancellationToken cancellation)
    {
        var found = new List<PublicRecord>();
        foreach (var some in ids.Distinct().Order().InPieces())
        {
            var rows = db.Set<RecordRow>().Where(row => some.Contains(row.Id)).OrderBy(row => row.Id);
            found.AddRange(await Select(rows).ToListAsync(cancellation));
        }

        return found;
    }

    /// <summary>Every public record, or those of one source, by rising id and a page at a time.</summary>
    public IAsyncEnumerable<PublicRecord> AllAsync(int? sourceId, CancellationToken cancellation) =>
        RecordPages.WalkAsync(store, sourceId, Select, record => record.Id, cancellation);

    /// <summary>
    /// The change log as its followers need it: the works whose published form changed after a sequence, each once, in its latest
    /// state and in commit order. After 0 comes the whole catalogue.
    /// </summary>
    public async Task<List<PublicChange>> ChangesAfterAsync(long position, int limit, CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await db.Set<RecordRow>().Where(row => row.Stamp > position).OrderBy(row => row.Stamp).Take(limit)
            .Select(row => new PublicChange(
                row.Stamp!.Value,
                row.FirstStamp!.Value,
                row.Id,
                row.IsPublic && row.IsWork
                    ? new PublicRecord(
                        row.Id, row.SourceId, row.Source.Name, row.Identifier, row.Datestamp,
                        row.Content.PublicDocument ?? row.Content.Document, row.Content.Origin)
                    : null))
            .ToListAsync(cancellation);
    }

    /// <summary>The last published sequence, which a follower keeps once it has handled everything.</summary>
    public async Task<long> LatestStampAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await db.Set<RecordRow>().MaxAsync(row => row.Stamp, cancellation) ?? 0;
    }

    private static IQueryable<PublicRecord> Select(IQueryable<RecordRow> rows) => rows.Where(row => row.IsPublic).Select(row =>
        new PublicRecord(
            row.Id, row.SourceId, row.Source.Name, row.Identifier, row.Datestamp,
            row.Content.PublicDocument ?? row.Content.Document, row.Content.Origin));
}
