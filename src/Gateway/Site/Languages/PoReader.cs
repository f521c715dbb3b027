using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Gateway;

/// <summary>Reads the syntax of a gettext PO file. A mistake costs only the entry that it stands in.</summary>
internal sealed partial class PoReader
{
    private readonly Action<int, string> complain;
    private readonly List<PoEntry> entries = [];
    private Draft draft = new();

    private PoReader(Action<int, string> complain) => this.complain = complain;

    /// <param name="complain">Is told the line and the nature of each mistake.</param>
    public static List<PoEntry> Read(string text, Action<int, string> complain)
    {
        var reader = new PoReader(complain);
        using var lines = new StringReader(text);
        for (var number = 1; lines.ReadLine() is { } line; number++)
        {
            reader.ReadLine(number, line.Trim());
        }

        reader.EndEntry();
        return reader.entries;
    }

    [GeneratedRegex(@"^(msgctxt|msgid_plural|msgid|msgstr\[[0-9]+\]|msgstr)\s*(.*)$")]
    private static partial Regex KeywordLine();

    [GeneratedRegex("""^"(?:[^"\\]|\\[nrt"\\])*"$""")]
    private static partial Regex Quoted();

    private void ReadLine(int number, string line)
    {
        if (line.Length == 0)
        {
            return;
        }

        if (line[0] == '#')
        {
            ReadComment(line);
        }
        else if (KeywordLine().Match(line) is { Success: true } found)
        {
            BeginPart(number, found.Groups[1].Value);
            AddText(number, found.Groups[2].Value);
        }
        else if (line[0] == '"' && draft.Parts.Count > 0)
        {
            AddText(number, line);
        }
        else
        {
            Spoil(number, "A line must begin with msgctxt, msgid, msgid_plural, msgstr, a quotation mark or #.");
        }
    }

    private void ReadComment(string line)
    {
        if (draft.HasTranslation)
        {
            EndEntry();
        }

        if (line.StartsWith("#,", StringComparison.Ordinal))
        {
            draft.IsFuzzy |= line.Contains("fuzzy", StringComparison.Ordinal);
        }
        else if (line.StartsWith("#.", StringComparison.Ordinal))
        {
            draft.Notes.Add(line[2..].Trim());
        }
        else if (line.StartsWith("#~", StringComparison.Ordinal) && draft.Parts.Count == 0)
        {
            // The comments so far were those of an obsolete entry.
            draft = new();
        }
    }

    private void BeginPart(int number, string keyword)
    {
        var followsItsContext = keyword is "msgid" && draft.Parts is [("msgctxt", _)];
        if (keyword is "msgctxt" or "msgid" && draft.Parts.Count > 0 && !followsItsContext)
        {
            EndEntry();
        }

        if (draft.Parts.Count == 0)
        {
            draft.Line = number;
        }

        draft.Parts.Add((keyword, new StringBuilder()));
    }

    private void AddText(int number, string quoted)
    {
        if (!Quoted().IsMatch(quoted))
        {
            Spoil(number, """The text must stand between straight quotation marks. Within it, write \" for one, and \\ for a backslash.""");
            return;
        }

        draft.Parts[^1].Text.Append(Regex.Unescape(quoted[1..^1]));
    }

    private void Spoil(int number, string mistake)
    {
        complain(number, mistake);
        draft.IsSpoilt = draft.Parts.Count > 0;
    }

    private void EndEntry()
    {
        var ended = draft;
        draft = new();
        if (ended.Parts.Count == 0 || ended.IsSpoilt)
        {
            return;
        }

        if (!ended.IsWhole())
        {
            complain(ended.Line, "An entry needs msgid and then msgstr, or msgid, msgid_plural and then msgstr[0], msgstr[1] and so on.");
            return;
        }

        var key = new PhraseKey(ended.TextOf("msgctxt"), ended.TextOf("msgid")!, ended.TextOf("msgid_plural"));
        entries.Add(new PoEntry(ended.Line, key, ended.Forms()) { IsFuzzy = ended.IsFuzzy, Notes = ended.Notes });
    }

    /// <summary>The entry that is being read.</summary>
    private sealed class Draft
    {
        public int Line { get; set; }

        public bool IsFuzzy { get; set; }

        public bool IsSpoilt { get; set; }

        public List<string> Notes { get; } = [];

        public List<(string Keyword, StringBuilder Text)> Parts { get; } = [];

        public bool HasTranslation => Parts.Exists(part => IsTranslation(part.Keyword));

        public string? TextOf(string keyword) => Parts.Find(part => part.Keyword == keyword).Text?.ToString();

        public List<string> Forms() => [.. Parts.Where(part => IsTranslation(part.Keyword)).Select(part => part.Text.ToString())];

        public bool IsWhole() => Parts.Select(part => part.Keyword).SkipWhile(keyword => keyword is "msgctxt").ToArray() switch
        {
            ["msgid", "msgstr"] => true,
            ["msgid", "msgid_plural", .. { Length: > 0 } forms] => forms.Index().All(form => form.Item == $"msgstr[{form.Index}]"),
            _ => false,
        };

        private static bool IsTranslation(string keyword) => keyword.StartsWith("msgstr", StringComparison.Ordinal);
    }
}
