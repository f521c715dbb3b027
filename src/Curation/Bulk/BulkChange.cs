using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>What a request does to one record. The preview and the run both go through it, so they cannot differ.</summary>
internal sealed class BulkChange(BulkRequest request, ValueParser parser)
{
    private readonly ValueChange? ofValue =
        request.Action is BulkAction.Publish or BulkAction.Unpublish ? null : new ValueChange(request, parser);

    /// <summary>Changes the record's document, and writes nothing.</summary>
    /// <returns>The write that would store it; null if it is as wanted already.</returns>
    /// <exception cref="FilmgateException">The record cannot take the change.</exception>
    public async Task<RecordUpsert?> ApplyAsync(Edit edit, StoredRecord record)
    {
        if (record.IsDeleted)
        {
            throw new FilmgateException("It is deleted. Its history can bring it back.");
        }

        if (record.Document.Root.Kind is not EntityKind.Work)
        {
            throw new FilmgateException("It describes a person, an organisation or a collection. Change it on its own page.");
        }

        var stored = record.Document.Copy();
        if (ofValue is null)
        {
            record.Document.SetPublished(request.Action is BulkAction.Publish);
            return record.ToUpsert();
        }

        ofValue.ApplyTo(record.Document.Root);
        if (record.Document.IsSameAs(stored))
        {
            return null;
        }

        await edit.PrepareAsync(record.Source, record.Document, stored);
        return record.ToUpsert();
    }
}
