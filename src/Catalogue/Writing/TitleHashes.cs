using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

internal static class TitleHashes
{
    /// <summary>Works out <see cref="RecordRow.TitleHash"/> again. Nothing that is published depends on it.</summary>
    public static async Task RemakeAsync(LedgerTurn turn, IReadOnlyList<long> ids, CancellationToken cancellation)
    {
        var harvested = await turn.Db.Set<RecordRow>().AsTracking().Where(row => ids.Contains(row.Id) && row.Content.Origin != null)
            .Select(row => new { Record = row, Xml = row.Content.BeforeRules ?? row.Content.Received ?? row.Content.Document })
            .ToListAsync(cancellation);
        foreach (var found in harvested)
        {
            found.Record.TitleHash = TitleHash.Of(CatalogueXml.ReadStored(found.Xml));
        }
    }
}
