using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

internal static class MissingWork
{
    /// <summary>410 for a work that was public and has been deleted. One that is only unpublished looks like one that never was.</summary>
    public static async Task<int> StatusAsync(CatalogueStore store, long workId, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var wasPublic = await db.Set<RecordRow>().AnyAsync(row => row.Id == workId && row.IsDeleted && row.Stamp != null, cancellation);
        return wasPublic ? StatusCodes.Status410Gone : StatusCodes.Status404NotFound;
    }
}
