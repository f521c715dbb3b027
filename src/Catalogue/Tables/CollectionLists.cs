namespace Filmgate.Catalogue;

internal static class CollectionLists
{
    /// <summary>The type of a collection that only holds the record of one still.</summary>
    public const string StillType = "still";

    /// <summary>The collections that group holdings, which are those to list.</summary>
    public static IQueryable<CollectionRow> ListedCollections(this CatalogueContext db) =>
        db.Set<CollectionRow>().Where(row => row.Type != StillType);
}
