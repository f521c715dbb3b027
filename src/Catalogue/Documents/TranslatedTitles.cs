namespace Filmgate.Catalogue;

internal static class TranslatedTitles
{
    /// <summary>The titles that may stand for an entity before a reader of their language, the fittest first.</summary>
    public static IEnumerable<Statement> TitlesByLanguage(this Entity entity)
    {
        var preferred = entity.PreferredTitle();
        if (preferred?.Language is not null)
        {
            yield return preferred;
        }

        foreach (var title in entity.Statements)
        {
            if (HasLanguage(title) && title.TypeCode is "preferred" or "original" or "translated")
            {
                yield return title;
            }
        }

        // The versions name a work that has no title of its own. Otherwise their titles, "Director's cut" for one, are not the work's.
        foreach (var title in VersionsTitles(entity))
        {
            if (title.TypeCode is "translated" || (preferred is null && title.TypeCode is "preferred" or "original"))
            {
                yield return title;
            }
        }

        // A title of unknown language may well be in the reader's, and then no lesser one should take its place.
        if (preferred?.Language is not null)
        {
            foreach (var title in entity.Statements.Where(title => HasLanguage(title) && title.TypeCode is "alternative" or null))
            {
                yield return title;
            }
        }
    }

    private static bool HasLanguage(Statement statement) => statement is { Field: Field.Title, Language: not null };

    private static IEnumerable<Statement> VersionsTitles(Entity entity) =>
        entity.All(EntityKind.Variant).SelectMany(variant => variant.Statements).Where(HasLanguage);
}
