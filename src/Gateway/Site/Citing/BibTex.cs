using Filmgate.Curation;

namespace Filmgate.Gateway;

internal static class BibTex
{
    public static string Write(CitedWork work)
    {
        (string Name, string? Value)[] fields =
        [
            ("author", Phrases.Join(" and ", work.Makers.Select(Name))),

            // The inner braces keep a style from changing the capitals.
            ("title", $"{{{Escaped(work.Title)}}}"),
            ("titleaddon", Escaped(work.TranslatedTitle)),
            ("series", Escaped(work.Series)),
            ("year", work.Years?.ToString().Replace("–", "--", StringComparison.Ordinal)),
            ("publisher", Whole(work.Publisher)),
            ("howpublished", Escaped(work.Medium)),
            ("language", Escaped(work.Language)),
            ("abstract", Escaped(work.Abstract)),
            ("keywords", Escaped(Phrases.Join(", ", work.Keywords))),
            ("note", Escaped(Phrases.Join(", ", work.Holder, work.HoldersReference))),
            ("doi", work.Doi),
            ("url", work.Address),
        ];
        var lines = fields.Where(field => !string.IsNullOrEmpty(field.Value)).Select(field => $"  {field.Name} = {{{field.Value}}}");
        return $"@{work.Kind.BibTex}{{{Key(work)},\n{string.Join(",\n", lines)}\n}}\n";
    }

    /// <summary>The id keeps apart two films that one person made in one year.</summary>
    private static string Key(CitedWork work)
    {
        var family = work.Makers is [var first, ..] ? first.Family : "";
        var letters = string.Concat(TypedText.Slug(family).Where(char.IsAsciiLetter).Take(20));
        return $"{(letters.Length > 0 ? letters : "work")}{work.Years?.From}-{work.Id}";
    }

    private static string? Name(CitedName name)
    {
        if (name.Given is null)
        {
            return $"{{{Escaped(name.Family)}}}";
        }

        return Phrases.Join(", ", Whole(name.Family), Whole(name.Suffix), Whole(name.Given));
    }

    /// <summary>For a field that is a list, in which "and" would start another entry.</summary>
    private static string? Whole(string? text)
    {
        var escaped = Escaped(text);
        return $" {escaped} ".Contains(" and ", StringComparison.OrdinalIgnoreCase) ? $"{{{escaped}}}" : escaped;
    }

    private static string? Escaped(string? text) => text is null ? null : string.Concat(CitationFile.OneLine(text).Select(Escaped));

    /// <summary>BibTeX counts a brace even after a backslash, so braces go by their names.</summary>
    private static string Escaped(char letter) => letter switch
    {
        '#' or '$' or '%' or '&' or '_' => $"\\{letter}",
        '{' => @"{\textbraceleft}",
        '}' => @"{\textbraceright}",
        '\\' => @"{\textbackslash}",
        '^' => @"{\textasciicircum}",
        '~' => @"{\textasciitilde}",
        _ => letter.ToString(),
    };
}
