using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

internal static class CollectionLists
{
    /// <summary>The type of a collection that only holds the record of one still.</summary>
    public const string StillType = "still";

    /// <summary>The collections that group holdings, which are those to list.</summary>
    public static IQueryable<CollectionRow> ListedCollections(this CatalogueContext db)
    {
        // Without this, SQLite tries every entity of the catalogue for whether it is a collection.
        var ids = db.Database.SqlQueryRaw<long>("SELECT \"Id\" AS \"Value\" FROM \"Collections\"");
        return db.Set<CollectionRow>().Where(row => ids.Contains(row.Id) && row.Type != StillType);
    }
}
