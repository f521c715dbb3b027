using System.Buffers;
using System.Text;

namespace Filmgate.Search;

/// <summary>
/// Müller as Mueller, and Århus as Aarhus. Folding leaves only "muller", so the index notes the long spelling beside it. Were that
/// guessed from the query instead, "poet" would find "pot".
/// </summary>
internal static class Umlauts
{
    /// <summary>Begins a term that is the long spelling of a word, and not the word as written. No word holds it.</summary>
    public const char Mark = '¨';

    // The last two are the dots and the ring of decomposed text.
    private static readonly SearchValues<char> Signs = SearchValues.Create("äöüøåÄÖÜØÅ\u0308\u030A");

    /// <summary>The folded word with its umlauts spelt out, or null if it has none.</summary>
    public static string? SpeltOut(ReadOnlySpan<char> word)
    {
        if (!word.ContainsAny(Signs))
        {
            return null;
        }

        var composed = word.ToString().Normalize().ToLowerInvariant();
        var spelt = new StringBuilder(composed).Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue").Replace("ø", "oe");
        spelt.Replace("å", "aa");
        return spelt.Length == composed.Length ? null : Words.Cut(Folding.Fold(spelt.ToString()));
    }

    /// <summary>Whether a folded word may be the long spelling of another.</summary>
    public static bool MayBeSpeltOut(string word) =>
        Array.Exists(["ae", "oe", "ue", "aa"], pair => word.Contains(pair, StringComparison.Ordinal));
}
