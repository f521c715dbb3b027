using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>A PO file, checked so that whatever is taken from it can be put on a page.</summary>
internal sealed partial class LanguageFile
{
    public LanguageFile(string location, byte[] content, CultureInfo culture)
    {
        Location = location;
        Plurals = PluralForms.UsualFor(culture);
        if (Decode(content) is not { } text)
        {
            return;
        }

        var entries = PoReader.Read(text, Complain);
        if (entries.Count == 0 && !text.Contains("msgid", StringComparison.Ordinal))
        {
            Problems.Clear();
            Complain(0, "This is not a gettext PO file. \"filmgate languages template\" writes one to fill in.");
            return;
        }

        ReadPluralRule(entries.Find(entry => entry.IsHeader));
        Entries = entries.FindAll(entry => !entry.IsHeader);
        foreach (var entry in Entries.Where(entry => !entry.IsFuzzy && !entry.Forms.All(string.IsNullOrWhiteSpace)))
        {
            Take(entry);
        }

        Problems.Sort((one, other) => one.Line.CompareTo(other.Line));
    }

    public string Location { get; }

    public PluralForms Plurals { get; private set; }

    /// <summary>All but the header, translated or not.</summary>
    public List<PoEntry> Entries { get; } = [];

    /// <summary>Those that are finished and sound.</summary>
    public Dictionary<PhraseKey, Translation> Translations { get; } = [];

    public List<CrosswalkProblem> Problems { get; } = [];

    [GeneratedRegex(@"\{\{|\}\}|(\{[0-9][^{}]*\})")]
    private static partial Regex Braces();

    [GeneratedRegex(@"Content-Type:[^""]*charset=([\w-]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();

    [GeneratedRegex(@"^Plural-Forms:(.*)$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex PluralHeader();

    private static HashSet<string> Placeholders(string text) =>
        [.. Braces().Matches(text).Select(found => found.Groups[1].Value).Where(placeholder => placeholder.Length > 0)];

    private static string? MistakeIn(string form, PhraseKey key)
    {
        if (Braces().Replace(form, "").AsSpan().ContainsAny('{', '}'))
        {
            return "has a brace that belongs to no placeholder. Write a placeholder as {0}, and a brace itself twice";
        }

        var wanted = Placeholders($"{key.English} {key.Many}");
        var found = Placeholders(form);
        if (key.Many is not null)
        {
            // "One work" needs no number.
            wanted.Remove("{0}");
            found.Remove("{0}");
        }

        if (found.Except(wanted).FirstOrDefault() is { } extra)
        {
            return $"has {extra}, which the English has not";
        }

        return wanted.Except(found).FirstOrDefault() is { } missing ? $"lacks {missing}" : null;
    }

    private void Complain(int line, string message) => Problems.Add(new(Location, line, message));

    /// <summary>Unicode shows itself, whatever the header says. Any other encoding must be named there, and is not guessed.</summary>
    private string? Decode(byte[] content)
    {
        try
        {
            var (text, assumption) = FileEncoding.Decode(content, encodingName: null);
            if (assumption is null)
            {
                return text;
            }

            var declared = Charset().Match(Encoding.Latin1.GetString(content));
            return FileEncoding.Decode(content, declared.Success ? declared.Groups[1].Value : "UTF-8").Text;
        }
        catch (FilmgateException)
        {
            Complain(0, "The file is not text in UTF-8, nor in the charset that its header names. Save it as a PO file in UTF-8.");
            return null;
        }
    }

    private void ReadPluralRule(PoEntry? header)
    {
        var rule = PluralHeader().Match(header?.Forms[0] ?? "").Groups[1].Value.Trim();

        // Tools leave these words in a file until its language is set.
        if (rule.Length == 0 || rule.Contains("INTEGER", StringComparison.Ordinal))
        {
            return;
        }

        if (PluralForms.Parse(rule) is { } parsed)
        {
            Plurals = parsed;
            return;
        }

        Complain(header!.Line, "Plural-Forms is not a rule like \"nplurals=2; plural=(n != 1);\". The language's usual rule is used.");
    }

    private void Take(PoEntry entry)
    {
        var mistake = MistakeIn(entry);
        if (mistake is null && !Translations.TryAdd(entry.Key, new Translation(entry.Forms, Plurals.FormOf)))
        {
            mistake = "is the second in this file";
        }

        if (mistake is not null)
        {
            Complain(entry.Line, $"The translation of \"{Phrases.Shorten(entry.Key.English, 60)}\" {mistake}. It is not used.");
        }
    }

    private string? MistakeIn(PoEntry entry)
    {
        if (entry.Key.Many is not null && (entry.Forms.Count != Plurals.Count || entry.Forms.Any(string.IsNullOrWhiteSpace)))
        {
            return $"needs exactly the forms msgstr[0] to msgstr[{Plurals.Count - 1}], none of them empty";
        }

        return entry.Forms.Select(form => MistakeIn(form, entry.Key)).FirstOrDefault(mistake => mistake is not null);
    }
}
