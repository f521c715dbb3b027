using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>The later parts that some records have in the store; see <see cref="RecordParts"/>.</summary>
internal sealed class StoredParts
{
    private readonly Dictionary<string, int> counts = [];
    private readonly Dictionary<string, string> formerNames = [];

    public static async Task<StoredParts> FindAsync(
        CatalogueStore store, int sourceId, IEnumerable<string> identifiers, CancellationToken cancellation)
    {
        var parts = new StoredParts();
        var open = identifiers.ToList();

        // Each round asks for twice as many numbers as the last: 2, then 3 and 4, then 5 to 8.
        for (var last = 2; open.Count > 0; last *= 2)
        {
            var numbers = Enumerable.Range((last / 2) + 1, last / 2);
            var asked = open.SelectMany(whole => numbers.Select(number => new Part(whole, number))).ToList();
            var rows = await RowsAsync(store, sourceId, asked.SelectMany(part => new[] { part.Name, part.FormerName }), cancellation);
            open = [.. asked.Where(part => parts.Note(part, rows) && part.Number == last).Select(part => part.Whole)];
        }

        return parts;
    }

    /// <summary>The number of the last part that is not deleted.</summary>
    public int CountOf(string whole) => counts.GetValueOrDefault(whole, 1);

    /// <summary>The name that a part is stored under, given the one that it would get today.</summary>
    public string NameOf(string identifier) => formerNames.GetValueOrDefault(identifier, identifier);

    private static async Task<Dictionary<string, RecordRow>> RowsAsync(
        CatalogueStore store, int sourceId, IEnumerable<string> names, CancellationToken cancellation)
    {
        var rows = new List<RecordRow>();
        await using var db = store.Staff();
        foreach (var some in names.InPieces())
        {
            var named = db.Set<RecordRow>().Where(row => row.SourceId == sourceId && some.Contains(row.Identifier));
            rows.AddRange(await named.ToListAsync(cancellation));
        }

        return rows.ToDictionary(row => row.Identifier);
    }

    /// <returns>Whether it is stored, or ever was.</returns>
    private bool Note(Part part, Dictionary<string, RecordRow> rows)
    {
        if (!rows.TryGetValue(part.Name, out var row))
        {
            if (!rows.TryGetValue(part.FormerName, out row) || !RecordParts.IsFormerPart(row))
            {
                return false;
            }

            formerNames[part.Name] = part.FormerName;
        }

        if (!row.IsDeleted || row.IsLeftOut)
        {
            counts[part.Whole] = part.Number;
        }

        return true;
    }

    private sealed record Part(string Whole, int Number)
    {
        public string Name => RecordParts.Identifier(Whole, Number);

        public string FormerName => RecordParts.FormerIdentifier(Whole, Number);
    }
}
