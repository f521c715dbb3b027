using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>A record as it is stored, with a document of its own that may be changed.</summary>
internal sealed class StoredRecord(RecordRow row, bool isEditable)
{
    public long Id => row.Id;

    public string Identifier => row.Identifier;

    public SourceRow Source => row.Source;

    /// <summary>What a form sends back with its change, so that it cannot overwrite another.</summary>
    public long Version => row.Version;

    public bool IsDeleted => row.IsDeleted;

    /// <summary>False for a harvested record.</summary>
    public bool IsEditable => isEditable;

    public RecordDocument Document { get; set; } = CatalogueXml.ReadStored(row.Content.Document);

    /// <summary>Whether saving is to bring the record back if it is deleted.</summary>
    public bool Revives { get; set; }

    public static async Task<List<StoredRecord>> LoadAsync(CatalogueContext db, List<long> ids, CancellationToken cancellation)
    {
        var found = await db.Set<RecordRow>().Include(record => record.Source).Include(record => record.Content)
            .Where(record => ids.Contains(record.Id))
            .OrderBy(record => record.Id)
            .Select(record => new { Row = record, IsHarvested = db.Set<PartnerRow>().Any(partner => partner.SourceId == record.SourceId) })
            .ToListAsync(cancellation);
        return found.ConvertAll(record => new StoredRecord(record.Row, !record.IsHarvested && record.Row.Content.Origin is null));
    }

    /// <summary>A fresh copy of the document, without any changes made since.</summary>
    public RecordDocument AsStored() => CatalogueXml.ReadStored(row.Content.Document);

    /// <summary>
    /// The write that stores <see cref="Document"/>; null if that is unchanged. It keeps the hash of what was imported, so that importing
    /// the same file again does not undo the edit.
    /// </summary>
    public RecordUpsert? ToUpsert()
    {
        var upsert = RecordUpsert.Edited(Identifier, Document) with { ExpectedVersion = Version, ContentHash = row.ContentHash };
        var isUnchanged = IsDeleted ? !Revives : upsert.Original.AsSpan().SequenceEqual(row.Content.Document);
        if (isUnchanged)
        {
            return null;
        }

        return isEditable ? upsert : throw new ReadOnlyRecordException(Source.Name);
    }
}
