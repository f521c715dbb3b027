using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

internal static class TitleHashes
{
    /// <summary>Works out <see cref="RecordRow.TitleHash"/> again. Nothing that is published depends on it.</summary>
    public static async Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var harvested = await turn.Db.Set<RecordRow>().Where(row => ids.Contains(row.Id) && row.Content.Origin != null)
            .Select(row => new { row.Id, row.TitleHash, Xml = row.Content.BeforeRules ?? row.Content.Received ?? row.Content.Document })
            .ToListAsync(cancellation);
        var changed = new Dictionary<long, long?>();
        foreach (var record in harvested)
        {
            var hash = TitleHash.Of(CatalogueXml.ReadStored(record.Xml));
            if (hash != record.TitleHash)
            {
                changed[record.Id] = hash;
            }
        }

        await turn.SetEachAsync("Records", nameof(RecordRow.TitleHash), changed, cancellation);
    }
}
