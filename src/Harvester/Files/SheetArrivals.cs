using System.IO.Hashing;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>The rows of spreadsheets as arrivals.</summary>
internal static class SheetArrivals
{
    public static IEnumerable<Arrival> Of(IEnumerable<SheetEntry> entries, ProblemList problems)
    {
        foreach (var entry in entries)
        {
            problems.Add(entry.Problems);
            if (entry.Outcome is not SheetOutcome.Remarks)
            {
                yield return Of(entry) with { File = entry.File, Place = entry.Place };
            }
        }
    }

    /// <summary>The stored rows of a record or a rejection, read through today's profile.</summary>
    public static Arrival Replay(ProfileSet profiles, byte[] original)
    {
        try
        {
            return Of(new SheetReader(profiles).Replay(original));
        }
        catch (FilmgateException failure)
        {
            return new Arrival("") { Original = original, Prefix = SheetReader.Prefix, Fault = failure.Message };
        }
    }

    /// <summary>
    /// The rows that say just what is stored, though their cells are not those it was read from: a sheet was saved again, or exported.
    /// They count as unchanged, and the record keeps its original.
    /// </summary>
    public static async Task<HashSet<string>> UnchangedAsync(
        CatalogueStore store, IEnumerable<Arrival> arrivals, Dictionary<string, RecordState> states, CancellationToken cancellation)
    {
        var rows = arrivals.Where(arrival => arrival is { Prefix: SheetReader.Prefix, Fault: null, Stored: null })
            .Where(arrival => states.TryGetValue(arrival.Identifier, out var state) && !state.IsDeleted).ToList();
        if (rows.Count == 0)
        {
            return [];
        }

        var ids = rows.ConvertAll(row => states[row.Identifier].Id);
        await using var db = store.Staff();
        var stored = await db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId))
            .Select(row => new { row.RecordId, row.Document }).ToDictionaryAsync(row => row.RecordId, row => row.Document, cancellation);
        bool IsAsStored(Arrival row) =>
            stored.TryGetValue(states[row.Identifier].Id, out var xml) && Digest(CatalogueXml.ReadStored(xml)) == row.Reading;

        return [.. rows.Where(IsAsStored).Select(row => row.Identifier)];
    }

    private static Arrival Of(SheetEntry entry) => new(entry.Identifier ?? "")
    {
        Original = entry.Original,
        Prefix = SheetReader.Prefix,
        Documents = entry.Document is null ? null : [entry.Document],
        Reading = entry.Document is null ? "" : Digest(entry.Document),
        Fault = entry.Fault,
    };

    private static string Digest(RecordDocument document)
    {
        document.Root.AndDescendants().ForEach(entity => entity.Id = 0);
        return Convert.ToHexString(XxHash128.Hash(CatalogueXml.Write(document)));
    }
}
