using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>Gives stored records new identifiers. All else hangs on a record's id, and so stays with it.</summary>
internal static class FormerNames
{
    /// <summary>Adds the records that the batch renames to those that it has found, each under its new name.</summary>
    public static async Task AddRenamedAsync(
        CatalogueContext db, RecordBatch batch, Dictionary<string, RecordRow> found, CancellationToken cancellation)
    {
        var newNames = batch.Changes.Where(change => change.FormerIdentifier is not null && !found.ContainsKey(change.Identifier))
            .ToDictionary(change => change.FormerIdentifier!, change => change.Identifier);
        if (newNames.Count == 0)
        {
            return;
        }

        var sourceId = batch.Source.Id;
        var formerNames = newNames.Keys.ToList();
        var renamed = db.Set<RecordRow>().Where(row => row.SourceId == sourceId && formerNames.Contains(row.Identifier));
        foreach (var record in await renamed.ToListAsync(cancellation))
        {
            found[newNames[record.Identifier]] = record;
        }
    }

    /// <param name="sequence">That of the change which renames it.</param>
    /// <returns>The row to insert.</returns>
    public static FormerNameRow Rename(RecordRow record, string identifier, long sequence)
    {
        var former = new FormerNameRow
        {
            Sequence = sequence,
            RecordId = record.Id,
            SourceId = record.SourceId,
            Identifier = record.Identifier,
        };
        record.Identifier = identifier;
        return former;
    }
}
