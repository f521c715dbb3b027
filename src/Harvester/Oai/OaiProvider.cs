namespace Filmgate.Harvester;

/// <summary>Batches from a partner. Each is fetched while the one before it is crosswalked.</summary>
internal sealed class OaiProvider(IAsyncEnumerable<ArrivalBatch> batches) : IArrivalProvider
{
    public IAsyncEnumerable<ArrivalBatch> BatchesAsync(RunJournal run, CancellationToken cancellation) => batches.Prefetch(cancellation);
}
