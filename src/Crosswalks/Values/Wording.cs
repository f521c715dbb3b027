using System.Text;

namespace Filmgate.Crosswalks;

/// <summary>Compares headings and terms as a person would: case, accents, spaces and punctuation aside.</summary>
public static class Wording
{
    public static string Fold(string text) => Vocabulary.Fold(text).Replace(" ", "", StringComparison.Ordinal);

    public static bool Same(string? one, string other)
    {
        if (one is null)
        {
            return false;
        }

        return Ascii.IsValid(one) && Ascii.IsValid(other) ? SameAscii(one, other) : Fold(one) == Fold(other);
    }

    /// <summary>The candidate that the text is most likely a slip for, if any is close.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        var typed = Fold(text);
        if (typed.Length is 0 or > 100)
        {
            return null;
        }

        var most = Math.Max(1, typed.Length / 3);
        return candidates
            .Select(candidate => (Candidate: candidate, Folded: Fold(candidate)))
            .Where(pair => Math.Abs(pair.Folded.Length - typed.Length) <= most)
            .Select(pair => (pair.Candidate, Distance: Distance(typed, pair.Folded)))
            .Where(scored => scored.Distance <= most)
            .OrderBy(scored => scored.Distance)
            .Select(scored => scored.Candidate)
            .FirstOrDefault();
    }

    /// <summary>A sentence that offers the nearest candidate, with a space before it; empty if none is close.</summary>
    public static string Suggestion(string text, IEnumerable<string> candidates) => DidYouMean(Nearest(text, candidates));

    public static string Quote(string text) => text.Length > 60 ? $"\"{string.Concat(text.EnumerateRunes().Take(50))}…\"" : $"\"{text}\"";

    internal static string DidYouMean(string? meant) => meant is null ? "" : $" Did you mean \"{meant}\"?";

    // What folding both would tell, without making the folded texts: the types and roles of every record written are compared.
    private static bool SameAscii(string one, string other)
    {
        var i = NextLetter(one, 0);
        var j = NextLetter(other, 0);
        while (i < one.Length && j < other.Length && char.ToLowerInvariant(one[i]) == char.ToLowerInvariant(other[j]))
        {
            i = NextLetter(one, i + 1);
            j = NextLetter(other, j + 1);
        }

        return i == one.Length && j == other.Length;
    }

    private static int NextLetter(string text, int at)
    {
        while (at < text.Length && !char.IsAsciiLetterOrDigit(text[at]))
        {
            at++;
        }

        return at;
    }

    // Edits, counting two swapped letters as one.
    private static int Distance(string one, string other)
    {
        var edits = new int[one.Length + 1, other.Length + 1];
        for (var i = 0; i <= one.Length; i++)
        {
            for (var j = 0; j <= other.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var byReplacing = edits[i - 1, j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
                var byAddingOrDropping = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                edits[i, j] = Math.Min(byReplacing, byAddingOrDropping);
                if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[one.Length, other.Length];
    }
}
