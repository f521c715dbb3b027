namespace Filmgate.Catalogue;

/// <summary>A source's name may be a donor's, or tell of a deal that is not done. It is public only while one of its records is.</summary>
internal static class PublicSources
{
    public static IQueryable<SourceRow> Of(CatalogueContext db) =>
        db.Set<SourceRow>().Where(source => db.Set<RecordRow>().Any(record => record.SourceId == source.Id && record.IsPublic));
}
