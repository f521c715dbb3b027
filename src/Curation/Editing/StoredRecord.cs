using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A record as it is stored, with a document of its own that may be changed.</summary>
internal sealed class StoredRecord(RecordRow row)
{
    public long Id => row.Id;

    public string Identifier => row.Identifier;

    public SourceRow Source => row.Source;

    /// <summary>What a form sends back with its change, so that it cannot overwrite another.</summary>
    public long Version => row.Version;

    public bool IsDeleted => row.IsDeleted;

    /// <summary>What its source last said, what staff have decided, and where the two conflict.</summary>
    public RecordLayers Layers => StoredLayers.Read(row, row.Content);

    /// <summary>It says something else than its source last said.</summary>
    public bool IsCorrected => row.IsCorrected;

    public RecordDocument Document { get; set; } = CatalogueXml.ReadStored(row.Content.Document);

    /// <summary>Whether saving is to bring the record back if it is deleted.</summary>
    public bool Revives { get; set; }

    public static async Task<List<StoredRecord>> LoadAsync(CatalogueContext db, List<long> ids, CancellationToken cancellation)
    {
        var found = await db.Set<RecordRow>().Include(record => record.Source).Include(record => record.Content)
            .Where(record => ids.Contains(record.Id))
            .OrderBy(record => record.Id)
            .ToListAsync(cancellation);
        return found.ConvertAll(record => new StoredRecord(record));
    }

    /// <summary>A fresh copy of the document, without any changes made since.</summary>
    public RecordDocument AsStored() => CatalogueXml.ReadStored(row.Content.Document);

    /// <summary>The write that stores <see cref="Document"/>; null if that is unchanged.</summary>
    public RecordUpsert? ToUpsert()
    {
        var upsert = RecordUpsert.Edited(Identifier, Document) with { ExpectedVersion = Version };
        var isUnchanged = IsDeleted ? !Revives : upsert.Original.AsSpan().SequenceEqual(row.Content.Document);
        return isUnchanged ? null : upsert;
    }
}
