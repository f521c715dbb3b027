namespace Filmgate.Search;

/// <summary>What outlasts damaged accents, most differences of spelling, and the choice of a romanisation.</summary>
internal static class Consonants
{
    /// <summary>The first consonants of a folded text, doubled ones once. A later h goes with the vowels: "Beyrouth" is "Beirut".</summary>
    public static string Of(string text, int most = 64)
    {
        Span<char> kept = stackalloc char[most];
        var length = 0;
        foreach (var letter in text)
        {
            if (length < most && letter is not ('a' or 'e' or 'i' or 'o' or 'u' or 'y' or Typos.LostLetter)
                && (length == 0 || (kept[length - 1] != letter && letter != 'h')))
            {
                kept[length++] = letter;
            }
        }

        return new string(kept[..length]);
    }
}
