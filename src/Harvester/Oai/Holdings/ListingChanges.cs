using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>The listings that change with one batch, and commit with it.</summary>
internal sealed class ListingChanges(int sourceId)
{
    private readonly Dictionary<string, ListingRow?> rows = [];

    public bool IsEmpty => rows.Count == 0;

    public void Put(ListingRow row) => rows[row.Identifier] = row;

    public void Remove(string identifier) => rows[identifier] = null;

    /// <summary>The listing as it will stand.</summary>
    public ListingRow? Over(Dictionary<string, ListingRow> stored, string identifier) =>
        rows.TryGetValue(identifier, out var changed) ? changed : stored.GetValueOrDefault(identifier);

    public async Task SaveAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        if (IsEmpty)
        {
            return;
        }

        // They are numbered apart from the ledger, whose ids are in public addresses. Its lock keeps other writers out all the same.
        var table = turn.Db.Set<ListingRow>();
        var lastId = await table.MaxAsync(row => (long?)row.Id, cancellation) ?? 0;
        var removed = 0;
        foreach (var some in rows.Keys.InPieces())
        {
            removed += await table.Where(row => row.SourceId == sourceId && some.Contains(row.Identifier)).ExecuteDeleteAsync(cancellation);
        }

        var numbered = rows.Values.OfType<ListingRow>().Select((row, index) => row with { Id = lastId + index + 1, SourceId = sourceId });
        await turn.InsertAsync(numbered, cancellation);
        await new Tally(turn, sourceId) { Listed = rows.Values.Count(row => row is not null) - removed }.SaveAsync(cancellation);
    }
}
