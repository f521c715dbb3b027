using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>Marks the query's words in a title, and picks the passage that best shows why a work was found.</summary>
internal sealed partial class Highlighter(IReadOnlySet<string> wanted)
{
    private const int Length = 220;
    private const int LeadIn = 60;

    public MarkedText Mark(string text) => Mark(text, Matches(text), 0, text.Length);

    /// <summary>The line that holds the most words which the title does not; else the opening of the description.</summary>
    public MarkedText Snippet(WorkSummary summary)
    {
        var shown = Matches(summary.Title).Select(word => word.Text).ToHashSet();
        var best = summary.Lines.Where(line => line.Text != summary.Title).Select(line => (Line: line, Worth: WorthOf(line, shown)))
            .Where(choice => choice.Worth > 0).OrderByDescending(choice => choice.Worth).FirstOrDefault();
        var text = best.Line.Text ?? "";
        if (text.Length is > 0 and < LeadIn && summary.Lines.Find(line => line.Kind is LineKind.Description).Text is { } description
            && !summary.Lines.Contains(new Line(LineKind.Description, text)))
        {
            // A subject or a name alone says why the work was found, but not what it is.
            text = $"{text} · {description}";
        }

        var found = Matches(text);
        var anchor = found.Take(100).OrderByDescending(WorthFrom).FirstOrDefault();
        var fitsFromStart = anchor.End <= Length - LeadIn || text.Length <= Length;
        var start = fitsFromStart ? 0 : Boundary(text, Math.Max(0, anchor.Start - LeadIn));
        return Mark(text, found, start, Boundary(text, Math.Min(text.Length, start + Length)));

        int WorthFrom(Word first) => found.Where(word => word.Start >= first.Start && word.End <= first.Start + Length - LeadIn)
            .Select(word => word.Text).Distinct().Sum(word => shown.Contains(word) ? 1 : 4);
    }

    // The next space, if there is one near; scripts without spaces are cut anywhere but inside a character.
    private static int Boundary(string text, int at)
    {
        if (at == 0 || at == text.Length)
        {
            return at;
        }

        var space = text.IndexOf(' ', at, Math.Min(20, text.Length - at));
        if (space >= 0)
        {
            return space;
        }

        return char.IsLowSurrogate(text[at]) ? at + 1 : at;
    }

    private static MarkedText Mark(string text, List<Word> matches, int start, int end)
    {
        var runs = new List<TextRun>();
        void Add(string part, bool isMatch)
        {
            if (runs is [.., var last] && last.IsMatch == isMatch)
            {
                runs[^1] = last with { Text = last.Text + part };
            }
            else if (part.Length > 0)
            {
                runs.Add(new TextRun(part, isMatch));
            }
        }

        Add(start > 0 ? "…" : "", false);
        var at = start;
        foreach (var word in matches.Where(word => word.Start >= start && word.End <= end))
        {
            if (word.Start > at)
            {
                Add(Spaces().Replace(text[at..word.Start], " "), false);
            }

            Add(text[word.Start..word.End], true);
            at = word.End;
        }

        if (at < text.Length)
        {
            Add(Spaces().Replace(text[at..end], " ") + (end < text.Length ? " …" : ""), false);
        }

        return new MarkedText(runs);
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private int WorthOf(Line line, HashSet<string> shown)
    {
        var words = Matches(line.Text).ConvertAll(word => word.Text);
        var worth = 4 * words.Except(shown).Count();
        return line.Kind is LineKind.Description ? worth + 1 + Math.Min(words.Count, 1) : worth;
    }

    private List<Word> Matches(string text)
    {
        var inCompound = false;
        return wanted.Count == 0 ? [] : Words.Split(text).FindAll(IsWanted);

        bool IsWanted(Word word)
        {
            if (!word.IsAttached)
            {
                inCompound = word.Compound is { } compound && wanted.Contains(compound);
            }

            return inCompound || wanted.Contains(word.Text);
        }
    }
}
