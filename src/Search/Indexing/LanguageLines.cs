using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>What a hit shows to a reader of one language.</summary>
/// <param name="Language">As the record names it.</param>
/// <param name="Title">Empty if it has none in that language.</param>
/// <param name="Description">Its place among the summary's lines, or <see cref="NoLine"/>.</param>
internal sealed record LanguageLines(string Language, string Title, int Description)
{
    public const int NoLine = -1;

    private const int MostLanguages = 100;

    public static List<LanguageLines> Of(Entity work, string mainTitle, List<Line> lines)
    {
        if (!NamesLanguage(work))
        {
            return [];
        }

        var titles = work.TitlesByLanguage().ToLookup(LanguageOf);
        var descriptions = work.All(Field.Description).Where(description => description.Language is not null).ToLookup(LanguageOf);
        var found = new List<LanguageLines>();
        foreach (var language in titles.Concat(descriptions).Select(texts => texts.Key).Distinct().Take(MostLanguages))
        {
            var description = new Line(LineKind.Description, descriptions[language].FirstOrDefault()?.Text ?? "");
            found.Add(new(language, titles[language].FirstOrDefault()?.Text ?? "", lines.IndexOf(description)));
        }

        var first = lines.FindIndex(line => line.Kind is LineKind.Description);
        bool AddsNothing(LanguageLines one) =>
            (one.Title is "" || one.Title == mainTitle) && (one.Description is NoLine || one.Description == first);
        return found.TrueForAll(AddsNothing) ? [] : found;
    }

    private static string LanguageOf(Statement statement) => ReaderLanguages.Primary(statement.Language!);

    /// <summary>Most records do not, and indexing then makes nothing for them.</summary>
    private static bool NamesLanguage(Entity level) =>
        level.Statements.Exists(statement => statement is { Field: Field.Title or Field.Description, Language: not null })
        || level.Children.Exists(child => child.Kind is EntityKind.Variant && NamesLanguage(child));
}
