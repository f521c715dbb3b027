namespace Filmgate.Search;

/// <summary>
/// What the credits of two records say of their titles. A cataloguer names footage for what it shows, so such titles recur and differ by a
/// word. Makers choose a title to stand out.
/// </summary>
internal enum Authorship
{
    Unknown,

    /// <summary>One credits a director, or a maker and a cast, and the other nobody.</summary>
    OneReleased,

    /// <summary>Each record credits a person.</summary>
    Authored,

    /// <summary>Each credits a cast or crew, as that of a released film does.</summary>
    Released,
}

/// <summary>How unlikely it is, by its words alone, that another work has a title.</summary>
internal static class TitleWeight
{
    public static int Of(FilmTitle title, Authorship authorship)
    {
        var words = title.AllWords;
        var isLabel = title.IsEveryday && words.Any(EverydayWords.IsLabel) && !IsPhrase(title);
        if (authorship is Authorship.Released && !isLabel)
        {
            return Math.Min(words.Sum(OfWord) + Weights.Authored, Weights.WholeTitle);
        }

        var everyday = Math.Min(words.Count(EverydayWords.Include) * Weights.EverydayWord, Weights.AllEverydayWords);
        if (title.IsEveryday)
        {
            return everyday;
        }

        var own = words.Where(word => !EverydayWords.Include(word)).Sum(OfWord);
        var chosen = authorship switch
        {
            Authorship.Authored => Weights.Authored,
            Authorship.OneReleased => Weights.Authored / 2,
            _ => 0,
        };
        return Math.Min(everyday + own + chosen, Weights.WholeTitle);
    }

    // "Home for the Holidays", but not "Home movies, reel 3".
    private static bool IsPhrase(FilmTitle title) => title.AllWords.Length > 2 && !title.AllWords.All(IsLabelOrNumber);

    private static bool IsLabelOrNumber(string word) => EverydayWords.IsLabel(word) || word.Length == 1 || char.IsAsciiDigit(word[0]);

    private static int OfWord(string word) => Math.Min(Weights.Word + word.Length, Weights.LongestWord);
}
