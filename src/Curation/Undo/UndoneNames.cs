using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>The identifiers that records get back when the changes that renamed them are undone.</summary>
internal static class UndoneNames
{
    /// <summary>A record keeps its name if it has been renamed again since, or if another record has its former name by now.</summary>
    /// <param name="undone">The sequences of the changes that are taken back.</param>
    /// <returns>By the record's id.</returns>
    public static async Task<Dictionary<long, string>> LoadAsync(
        CatalogueContext db, List<long> undone, CancellationToken cancellation)
    {
        var names = db.Set<FormerNameRow>();
        var found = await names.Where(name => undone.Contains(name.Sequence))
            .Where(name => !db.Set<RecordRow>().Any(record => record.SourceId == name.SourceId && record.Identifier == name.Identifier))
            .OrderBy(name => name.Sequence)
            .ToListAsync(cancellation);
        if (found.Count == 0)
        {
            return [];
        }

        var ids = found.ConvertAll(name => name.RecordId);
        var all = (await names.Where(name => ids.Contains(name.RecordId)).ToListAsync(cancellation)).ToLookup(name => name.RecordId);
        var presentNames = await db.Set<RecordRow>().Where(record => ids.Contains(record.Id))
            .ToDictionaryAsync(record => record.Id, record => record.Identifier, cancellation);
        return found.Where(name => NameGivenBy(name, all[name.RecordId], presentNames[name.RecordId]) == presentNames[name.RecordId])
            .DistinctBy(name => name.RecordId)
            .ToDictionary(name => name.RecordId, name => name.Identifier);
    }

    /// <summary>The name that a change gave is the one that the record's next renaming took away.</summary>
    private static string NameGivenBy(FormerNameRow renaming, IEnumerable<FormerNameRow> ofRecord, string presentName) =>
        ofRecord.Where(name => name.Sequence > renaming.Sequence).MinBy(name => name.Sequence)?.Identifier ?? presentName;
}
