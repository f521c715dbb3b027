using System.Globalization;
using System.Text;

namespace Filmgate.Gateway;

/// <summary>Writes every phrase of the site as a PO file for one language, with the translations that it has so far.</summary>
internal static class PoTemplate
{
    private static readonly PoEntry OwnName = new(0, LanguageSet.OwnName, [])
    {
        Notes = ["Shown in the list of languages. Leave it empty for the name that the system has."],
    };

    public static string Write(LanguageSet languages, string tag, CultureInfo culture)
    {
        var files = languages.FilesOf(tag, culture).ToList();
        var plurals = files.LastOrDefault()?.Plurals ?? PluralForms.UsualFor(culture);

        // Unfinished and mistaken translations are someone's work too, and so are labels that only the archive has.
        var begun = files.SelectMany(file => file.Entries).Where(entry => entry.Forms.Any(form => form.Length > 0)).ToList();
        var latest = begun.GroupBy(entry => entry.Key).ToDictionary(same => same.Key, same => same.Last());
        var text = new StringBuilder();
        WriteHeader(text, tag, plurals);
        foreach (var phrase in BuiltInLanguages.AllPhrases().Prepend(OwnName).Concat(begun).DistinctBy(entry => entry.Key))
        {
            WriteEntry(text, phrase, latest.GetValueOrDefault(phrase.Key), plurals);
        }

        return text.ToString();
    }

    private static void WriteHeader(StringBuilder text, string tag, PluralForms plurals)
    {
        text.Append("# The public site of Filmgate. Keep each {0} and {1}: a name, a number or a link takes its place.\n");
        WritePart(text, "msgid", "");
        WritePart(text, "msgstr", "");
        List<string> lines = [$"Language: {tag.Replace('-', '_')}", "MIME-Version: 1.0", "Content-Type: text/plain; charset=UTF-8"];
        if (plurals.Header is { } rule)
        {
            lines.Add($"Plural-Forms: {rule}");
        }

        lines.ForEach(line => text.Append(Quoted(line + "\n")).Append('\n'));
    }

    private static void WriteEntry(StringBuilder text, PoEntry phrase, PoEntry? begun, PluralForms plurals)
    {
        var key = phrase.Key;
        text.Append('\n');
        foreach (var note in key.Many is null ? phrase.Notes : phrase.Notes.Append(NoteOn(plurals)).Distinct())
        {
            text.Append("#. ").Append(note).Append('\n');
        }

        if (begun is { IsFuzzy: true })
        {
            text.Append("#, fuzzy\n");
        }

        // Translators' tools then check the placeholders themselves.
        if (key.English.Contains('{', StringComparison.Ordinal))
        {
            text.Append("#, csharp-format\n");
        }

        WritePart(text, "msgctxt", key.Context);
        WritePart(text, "msgid", key.English);
        WritePart(text, "msgid_plural", key.Many);
        var forms = key.Many is null ? 1 : plurals.Count;
        for (var form = 0; form < forms; form++)
        {
            WritePart(text, key.Many is null ? "msgstr" : $"msgstr[{form}]", begun?.Forms.ElementAtOrDefault(form) ?? "");
        }
    }

    private static string NoteOn(PluralForms plurals)
    {
        var uses = Enumerable.Range(0, plurals.Count).Select(form => $"[{form}] is for {string.Join(", ", plurals.Examples(form))}");
        return string.Join("; ", uses);
    }

    private static void WritePart(StringBuilder text, string keyword, string? value)
    {
        if (value is not null)
        {
            text.Append(keyword).Append(' ').Append(Quoted(value)).Append('\n');
        }
    }

    private static string Quoted(string value)
    {
        var escaped = new StringBuilder(value).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r");
        return $"\"{escaped}\"";
    }
}
