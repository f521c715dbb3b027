using Filmgate.Catalogue;

namespace Filmgate.Search;

/// <summary>Shows a hit again in a reader's languages. That comes after the search, whose cached results all readers share.</summary>
internal sealed class HitLanguages(WorkSummary summary, Highlighter highlighter)
{
    public SearchHit Show(SearchHit hit, ReaderLanguages reader, bool keepsTitle)
    {
        var shown = summary;
        var descriptions = summary.Languages.FindAll(lines => lines.Description is not LanguageLines.NoLine);
        var usual = summary.Lines.FindIndex(line => line.Kind is LineKind.Description);
        var chooser = descriptions.Exists(lines => lines.Description == usual) ? reader.Wider : reader;
        if (chooser.Best(descriptions, lines => lines.Language) is { } described)
        {
            // Of descriptions that are worth the same, a snippet is taken from the first.
            shown = shown with { Lines = [.. summary.Lines.Prepend(summary.Lines[described.Description]).Distinct()] };
        }

        var titled = reader.Best(summary.Languages.Where(lines => lines.Title.Length > 0), lines => lines.Language);
        if (keepsTitle || titled is null || titled.Title == summary.Title)
        {
            return hit with { Snippet = highlighter.Snippet(shown) };
        }

        // Both titles are shown, so the snippet need repeat neither.
        shown = shown with { Lines = shown.Lines.FindAll(line => line.Text != titled.Title) };
        return hit with
        {
            Title = highlighter.Mark(titled.Title),
            TitleLanguage = titled.Language,
            PreferredTitle = hit.Title,
            Snippet = highlighter.Snippet(shown),
        };
    }
}
