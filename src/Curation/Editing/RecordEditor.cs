using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>
/// Creates, changes and deletes records; a change to one that came from a source is a correction of it. A change throws
/// <see cref="EditConflictException"/>, and writes nothing, if the record is no longer at the expected version.
/// </summary>
internal sealed class RecordEditor(CatalogueStore store, Ledger ledger, CatalogueWriter writer, CrosswalkSet crosswalks)
{
    private SourceRow? local;

    /// <summary>The record, even if it is deleted.</summary>
    public async Task<StoredRecord?> LoadAsync(long recordId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return (await StoredRecord.LoadAsync(db, [recordId], cancellation)).SingleOrDefault();
    }

    /// <summary>Stores a new record in the local source, and fills in the ids of its entities.</summary>
    public Task<RecordResult> CreateAsync(RecordDocument document, string actor, CancellationToken cancellation) => EditAsync(
        actor,
        async edit =>
        {
            edit.Add(document);
            return (await edit.SaveAsync())[0];
        },
        cancellation);

    /// <param name="expectedVersion">Null to change whatever is there.</param>
    public Task<RecordResult> ChangeAsync(
        long recordId, long? expectedVersion, Action<RecordDocument> change, string actor, CancellationToken cancellation) =>
        EditAsync(
            actor,
            async edit =>
            {
                var record = await edit.OpenAsync(recordId, expectedVersion);
                change(record.Document);
                return await edit.SaveAsync(record);
            },
            cancellation);

    public Task<RecordResult> SetPublishedAsync(
        long recordId, long? expectedVersion, bool published, string actor, CancellationToken cancellation) =>
        ChangeAsync(recordId, expectedVersion, document => document.SetPublished(published), actor, cancellation);

    /// <summary>Leaves a tombstone. <see cref="RecordHistory"/> can bring the record back.</summary>
    public Task<RecordResult> DeleteAsync(long recordId, long? expectedVersion, string actor, CancellationToken cancellation) =>
        EditAsync(actor, async edit => await edit.DeleteAsync(await edit.OpenAsync(recordId, expectedVersion)), cancellation);

    /// <summary>Runs any number of changes as one transaction, during which nobody else can write.</summary>
    public async Task<T> EditAsync<T>(string actor, Func<Edit, Task<T>> work, CancellationToken cancellation)
    {
        local ??= await writer.EnsureSourceAsync(SourceRow.Local, cancellation);
        return await ledger.WriteAsync(turn => work(new Edit(turn, writer, crosswalks.Values, local, actor, cancellation)), cancellation);
    }

    /// <summary>For a transaction of a run, which changes records and adds none.</summary>
    public Edit Within(LedgerTurn turn, RunRow run, CancellationToken cancellation) =>
        new(turn, writer, crosswalks.Values, local: null, run.Actor, cancellation) { RunId = run.Id };

    /// <summary>Lets the work change documents as an edit would, without holding up any writer. It must not save.</summary>
    public async Task RehearseAsync(Func<Edit, Task> work, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var counters = await db.Set<LedgerRow>().SingleAsync(cancellation);
        var turn = new LedgerTurn(db, store.Engine, counters, counters.LastWrittenAt);
        await work(new Edit(turn, writer, crosswalks.Values, local: null, actor: null, cancellation));
    }
}
