using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>What a request does to one record. The preview and the run both go through it, so they cannot differ.</summary>
internal sealed class BulkChange(BulkRequest request, ValueParser parser)
{
    private readonly ValueChange? ofValue = request.ChangesValue ? new ValueChange(request, parser) : null;

    /// <summary>Changes the record's document, and writes nothing.</summary>
    /// <returns>The write that would store it; null if it is as wanted already.</returns>
    /// <exception cref="FilmgateException">The record cannot take the change.</exception>
    public async Task<RecordChange?> ApplyAsync(Edit edit, StoredRecord record)
    {
        if (record.IsDeleted)
        {
            throw new FilmgateException("It is deleted. Its history can bring it back.");
        }

        if (request.Action is BulkAction.KeepOurs or BulkAction.TakeTheirs)
        {
            return Settled(record);
        }

        if (record.Document.Root.Kind is not EntityKind.Work)
        {
            throw new FilmgateException("It describes a person, an organisation or a collection. Change it on its own page.");
        }

        if (ofValue is null)
        {
            record.Document.SetPublished(request.Action is BulkAction.Publish);
            return record.ToUpsert();
        }

        var stored = record.Document.Copy();
        ofValue.ApplyTo(record.Document.Root);
        if (record.Document.IsSameAs(stored))
        {
            return null;
        }

        await edit.PrepareAsync(record.Source, record.Document, stored);
        return record.ToUpsert();
    }

    private RecordRestoration? Settled(StoredRecord record)
    {
        var layers = record.Layers;
        if (layers.Conflicts.Count == 0)
        {
            return null;
        }

        foreach (var slot in layers.Conflicts)
        {
            layers = request.Action is BulkAction.KeepOurs ? layers.KeepingValue(slot) : layers.WithSourceValue(slot);
        }

        record.Document = layers.Document;
        return new RecordRestoration(record.Identifier, layers);
    }
}
