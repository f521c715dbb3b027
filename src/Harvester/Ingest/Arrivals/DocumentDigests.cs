using System.IO.Hashing;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Finds the arrivals that say just what is stored, in other bytes. They count as unchanged, and the original stays.</summary>
internal static class DocumentDigests
{
    /// <summary>Clears the document's ids, which are no part of what it says.</summary>
    public static string Of(RecordDocument document)
    {
        document.Root.AndDescendants().ForEach(entity => entity.Id = 0);
        return Convert.ToHexString(XxHash128.Hash(CatalogueXml.Write(document)));
    }

    public static async Task<HashSet<string>> UnchangedAsync(
        CatalogueStore store, IEnumerable<Arrival> arrivals, Dictionary<string, RecordState> states, CancellationToken cancellation)
    {
        var candidates = arrivals.Where(arrival => arrival is { DocumentDigest: not null, Fault: null, Stored: null, ReplacesAll: false })
            .Where(arrival => states.TryGetValue(arrival.Identifier, out var state) && !state.IsDeleted)
            .ToList();
        if (candidates.Count == 0)
        {
            return [];
        }

        var ids = candidates.ConvertAll(arrival => states[arrival.Identifier].Id);
        await using var db = store.Staff();
        var stored = await db.Set<RecordContentRow>().Where(row => ids.Contains(row.RecordId))
            .Select(row => new { row.RecordId, Document = row.BeforeRules ?? row.Received ?? row.Document })
            .ToDictionaryAsync(row => row.RecordId, row => row.Document, cancellation);
        bool IsAsStored(Arrival arrival) =>
            stored.TryGetValue(states[arrival.Identifier].Id, out var xml) && Of(CatalogueXml.ReadStored(xml)) == arrival.DocumentDigest;

        return [.. candidates.Where(IsAsStored).Select(arrival => arrival.Identifier)];
    }
}
