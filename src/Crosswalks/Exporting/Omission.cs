using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Crosswalks;

/// <summary>What an export without private values leaves out of one source, in records.</summary>
internal sealed record Omission(string Source, int Unpublished, int WithPrivateValues)
{
    /// <summary>Of the sources that have anything private.</summary>
    public static async Task<List<Omission>> AllAsync(CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<RecordRow>().Where(row => !row.IsDeleted && (!row.IsPublic || row.Content.PublicDocument != null))
            .GroupBy(row => row.Source.Name)
            .OrderBy(source => source.Key)
            .Select(source => new Omission(source.Key, source.Count(row => !row.IsPublic), source.Count(row => row.IsPublic)))
            .ToListAsync(cancellation);
    }
}
