using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>Takes corrections back, and settles conflicts between them and a source's later word.</summary>
internal sealed class Corrections(Ledger ledger, CatalogueWriter writer)
{
    /// <summary>Goes back to what the source last said. A record that staff have withdrawn stays so.</summary>
    public Task<RecordResult> DropAllAsync(long recordId, long? expectedVersion, string actor, CancellationToken cancellation) =>
        ChangeAsync(recordId, expectedVersion, (layers, sequence) => layers.WithoutCorrections(sequence), actor, cancellation);

    public Task<RecordResult> TakeSourceValueAsync(
        long recordId, long? expectedVersion, Slot slot, string actor, CancellationToken cancellation) =>
        ChangeAsync(recordId, expectedVersion, (layers, _) => layers.WithSourceValue(slot), actor, cancellation);

    public Task<RecordResult> KeepOwnValueAsync(
        long recordId, long? expectedVersion, Slot slot, string actor, CancellationToken cancellation) =>
        ChangeAsync(recordId, expectedVersion, (layers, _) => layers.KeepingValue(slot), actor, cancellation);

    private Task<RecordResult> ChangeAsync(
        long recordId, long? expectedVersion, Func<RecordLayers, long, RecordLayers> change, string actor,
        CancellationToken cancellation) =>
        ledger.WriteAsync(
            async turn =>
            {
                var record = await turn.Db.Set<RecordRow>().Include(row => row.Source).Include(row => row.Content)
                    .SingleOrDefaultAsync(row => row.Id == recordId && !row.IsDeleted, cancellation)
                    ?? throw new MissingEntityException(recordId);
                if (record.IsMadeHere)
                {
                    throw new FilmgateException("This record was made here, so there is no source's word to go back to.");
                }

                var layers = change(StoredLayers.Read(record, record.Content), turn.ComingSequence);
                var restoration = new RecordRestoration(record.Identifier, layers) { ExpectedVersion = expectedVersion };
                var results = await writer.WriteAsync(turn, new RecordBatch(record.Source, [restoration]) { Actor = actor }, cancellation);
                return results[0];
            },
            cancellation);
}
