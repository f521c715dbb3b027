using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Finds XML that says just what it said before sheets were laid over it. It has no news, so what they said stays.</summary>
internal sealed class RepeatedXml(CatalogueStore store, RunJournal run)
{
    /// <summary>The identifiers of amended records that this run has replaced, though that may not be stored yet.</summary>
    private readonly HashSet<string> replaced = [];

    /// <summary>Changes the list in place.</summary>
    public async Task PassOverAsync(List<Arrival> arrivals, CancellationToken cancellation)
    {
        var amended = await AmendedAsync(arrivals.Where(IsImportedXml).Select(arrival => arrival.Identifier), cancellation);
        for (var index = 0; index < arrivals.Count; index++)
        {
            var arrival = arrivals[index];
            if (!IsImportedXml(arrival) || !amended.TryGetValue(arrival.Identifier, out var id) || replaced.Contains(arrival.Identifier))
            {
                continue;
            }

            if (!arrival.IsDeleted && await BeneathSheetsAsync(id, cancellation) is { } last && last.SequenceEqual(arrival.Original))
            {
                arrivals[index] = arrival with { Edit = new ExportEdit(run.Source, Upsert: null) };
            }
            else
            {
                replaced.Add(arrival.Identifier);
            }
        }
    }

    private static bool IsImportedXml(Arrival arrival) =>
        arrival is { Row: null, Edit: null, Fault: null, Stored: null, ReplacesAll: false, HasUsableIdentifier: true };

    /// <returns>By identifier, the ids of the records whose last version is a row that was laid over an earlier one.</returns>
    private async Task<Dictionary<string, long>> AmendedAsync(IEnumerable<string> identifiers, CancellationToken cancellation)
    {
        var found = new Dictionary<string, long>();
        var sourceId = run.Source.Id;
        foreach (var some in identifiers.Distinct().InPieces())
        {
            await using var db = store.Staff();
            var records = await db.Set<RecordRow>()
                .Where(row => row.SourceId == sourceId && some.Contains(row.Identifier))
                .Where(row => row.Prefix == SheetReader.Prefix && !row.IsDeleted)
                .Select(row => new { row.Id, row.Identifier, row.Content.Original })
                .ToListAsync(cancellation);
            foreach (var record in records.Where(record => RowOriginals.IsAmendment(record.Original)))
            {
                found[record.Identifier] = record.Id;
            }
        }

        return found;
    }

    /// <summary>The last original that was a whole version.</summary>
    private async Task<byte[]?> BeneathSheetsAsync(long recordId, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var originals = db.Set<ChangeRow>()
            .Where(change => change.RecordId == recordId && change.PreviousOriginal != null)
            .Where(change => !db.Set<RunRow>().Any(undo => undo.Id == change.RunId && undo.Kind == RunKind.Undo))
            .OrderByDescending(change => change.Sequence)
            .Select(change => change.PreviousOriginal!);
        return await originals.AsAsyncEnumerable().FirstOrDefaultAsync(original => !RowOriginals.IsAmendment(original), cancellation);
    }
}
