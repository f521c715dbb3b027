using System.Text.RegularExpressions;

namespace Filmgate.Search;

/// <summary>Marks the query's words in a title, and picks the passage that best shows why a work was found.</summary>
/// <param name="forms">The other forms of its words that count in this work.</param>
internal sealed partial class Highlighter(ParsedQuery query, HashSet<(string Field, string Term)> forms)
{
    private const int Length = 220;
    private const int LeadIn = 60;

    private readonly HashSet<string> wanted = [.. query.WantedClauses.SelectMany(clause => clause.Words.Concat(clause.Alternatives))];
    private readonly Wildcard[] wildcards = [.. query.WantedClauses.Select(clause => clause.Wildcard).OfType<Wildcard>()];

    public static Highlighter For(ParsedQuery query, SegmentSearch search, int doc)
    {
        var forms = query.WantedClauses.SelectMany(clause => clause.SoughtWords).SelectMany(search.FormsOf);
        var counting = forms.Where(form => form.Works is null || form.Works.Contains(doc));
        return new Highlighter(query, [.. counting.Select(form => (form.Field, form.Term))]);
    }

    public MarkedText Mark(string title) => Mark(title, Matches(title, LineKind.Title), 0, title.Length);

    /// <summary>The line that holds the most words which the title does not; else the opening of the description.</summary>
    public MarkedText Snippet(WorkSummary summary)
    {
        var shown = Matches(summary.Title, LineKind.Title).Select(word => word.Text).ToHashSet();
        var best = summary.Lines.Where(line => line.Text != summary.Title).Select(line => (Line: line, Worth: WorthOf(line, shown)))
            .Where(choice => choice.Worth > 0).OrderByDescending(choice => choice.Worth).FirstOrDefault();
        var text = best.Line.Text ?? "";
        var found = Matches(text, best.Line.Kind);
        if (text.Length is > 0 and < LeadIn && summary.Lines.Find(line => line.Kind is LineKind.Description).Text is { } description
            && !summary.Lines.Contains(new Line(LineKind.Description, text)))
        {
            // A subject or a name alone says why the work was found, but not what it is.
            var offset = $"{text} · ".Length;
            text = $"{text} · {description}";
            found.AddRange(Matches(text, LineKind.Description).Where(word => word.Start >= offset));
        }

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
        var words = Matches(line.Text, line.Kind).ConvertAll(word => word.Text);
        var worth = 4 * words.Except(shown).Count();
        return line.Kind is LineKind.Description ? worth + 1 + Math.Min(words.Count, 1) : worth;
    }

    private List<Word> Matches(string text, LineKind kind)
    {
        var field = DocumentWriter.FieldOf(kind);
        var inCompound = false;
        return wanted.Count == 0 ? [] : Words.Split(text).FindAll(IsWanted);

        bool IsWanted(Word word)
        {
            if (!word.IsAttached)
            {
                inCompound = word.Compound is { } compound && IsTerm(compound);
            }

            return inCompound || IsTerm(word.Text)
                || (forms.Count > 0 && Umlauts.SpeltOut(text.AsSpan(word.Start..word.End)) is { } spelt && IsForm(Umlauts.Mark + spelt));
        }

        bool IsTerm(string term) => wanted.Contains(term) || IsForm(term) || FitsAWildcard(term);

        bool IsForm(string term) => forms.Contains((field, term));
    }

    private bool FitsAWildcard(string term)
    {
        foreach (var wildcard in wildcards)
        {
            if (wildcard.Matches(term))
            {
                return true;
            }
        }

        return false;
    }
}
