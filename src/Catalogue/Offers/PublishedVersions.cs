using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>What the public could once see of records, from the change log.</summary>
internal static class PublishedVersions
{
    /// <summary>The versions that have been replaced, each as public catalogue XML.</summary>
    public static IAsyncEnumerable<(long Id, byte[] Xml)> EarlierAsync(CatalogueContext db, List<long> ids, CancellationToken cancellation)
    {
        var replaced =
            from change in db.Set<ChangeRow>()
            where ids.Contains(change.RecordId) && change.PreviousDocument != null
            join record in db.Set<RecordRow>() on change.RecordId equals record.Id
            where change.Sequence > record.FirstStamp
            select new StoredVersion(record.Id, change.PreviousDocument!);
        return PublicAsync(replaced, cancellation);
    }

    /// <summary>The version that each has now, or had when it was deleted.</summary>
    public static IAsyncEnumerable<(long Id, byte[] Xml)> LastAsync(CatalogueContext db, List<long> ids, CancellationToken cancellation)
    {
        var contents = db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId));
        return PublicAsync(contents.Select(row => new StoredVersion(row.RecordId, row.Document)), cancellation);
    }

    /// <summary>Those of the records that had been published by a time.</summary>
    public static Task<List<long>> PublishedByAsync(CatalogueContext db, List<long> ids, DateTime time, CancellationToken cancellation) =>
        db.Set<RecordRow>()
            .Where(record => ids.Contains(record.Id))
            .Where(record => db.Set<ChangeRow>().Any(change => change.Sequence == record.FirstStamp && change.At <= time))
            .Select(record => record.Id)
            .ToListAsync(cancellation);

    private static async IAsyncEnumerable<(long Id, byte[] Xml)> PublicAsync(
        IQueryable<StoredVersion> versions, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await foreach (var version in versions.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            if (Privacy.PublicView(CatalogueXml.ReadStored(version.Document)) is { Root.Kind: EntityKind.Work } view)
            {
                yield return (version.Id, CatalogueXml.Write(view));
            }
        }
    }

    private sealed record StoredVersion(long Id, byte[] Document);
}
