using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>
/// A source's rejected records that a replay would try. Each stops waiting when a later version comes, so a replay never goes back in time.
/// </summary>
internal sealed class WaitingRejections(int sourceId, Dictionary<string, (long Id, long Hash)> waiting)
{
    public static async Task<WaitingRejections> LoadAsync(CatalogueStore store, int sourceId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        Dictionary<string, (long, long)> waiting = [];
        var rows = db.Set<RejectionRow>().Where(row => row.SourceId == sourceId && row.IsWaiting).OrderBy(row => row.Id);
        foreach (var row in await rows.Select(row => new { row.Identifier, row.Id, row.ReceivedHash }).ToListAsync(cancellation))
        {
            waiting[row.Identifier] = (row.Id, row.ReceivedHash);
        }

        return new(sourceId, waiting);
    }

    /// <summary>Retires those from before a run, which a whole pass has shown that the source no longer has.</summary>
    public static async Task RetireAsync(CatalogueStore store, int sourceId, long beforeRun, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        await db.Set<RejectionRow>().Where(row => row.SourceId == sourceId && row.IsWaiting && row.RunId < beforeRun)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.IsWaiting, false), cancellation);
    }

    public List<long> Ids() => [.. waiting.Values.Select(rejection => rejection.Id).Order()];

    public async Task UpdateAsync(LedgerTurn turn, PlannedBatch batch, long runId, CancellationToken cancellation)
    {
        var settled = StopWaiting(batch.Accepted);
        List<long> repeated = [];
        foreach (var rejection in batch.Rejections)
        {
            rejection.Id = turn.NextId();
            rejection.SourceId = sourceId;
            rejection.RunId = runId;
            if (!rejection.IsWaiting)
            {
                continue;
            }

            if (waiting.TryGetValue(rejection.Identifier, out var earlier))
            {
                var superseded = earlier.Hash == rejection.ReceivedHash ? repeated : settled;
                superseded.Add(earlier.Id);
            }

            waiting[rejection.Identifier] = (rejection.Id, rejection.ReceivedHash);
        }

        await turn.InsertAsync(batch.Rejections, cancellation);
        foreach (var ids in settled.InPieces())
        {
            await turn.Db.Set<RejectionRow>().Where(row => ids.Contains(row.Id))
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.IsWaiting, false), cancellation);
        }

        // A record that is rejected every night keeps one copy of its bytes, not one a night.
        foreach (var ids in repeated.InPieces())
        {
            await turn.Db.Set<RejectionRow>().Where(row => ids.Contains(row.Id)).ExecuteUpdateAsync(
                set => set.SetProperty(row => row.IsWaiting, false).SetProperty(row => row.Received, (byte[]?)null), cancellation);
        }
    }

    /// <returns>The ids of the rejections that these arrivals are later versions of.</returns>
    private List<long> StopWaiting(List<Arrival> accepted)
    {
        List<long> ids = [];
        var fresh = accepted.TakeWhile(_ => waiting.Count > 0).Where(arrival => arrival.Stored is null);
        foreach (var name in fresh.SelectMany(arrival => new[] { arrival.Identifier, arrival.Whereabouts }))
        {
            if (waiting.Remove(name, out var earlier))
            {
                ids.Add(earlier.Id);
            }
        }

        return ids;
    }
}
