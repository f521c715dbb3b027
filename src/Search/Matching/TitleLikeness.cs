namespace Filmgate.Search;

/// <summary>How alike two titles are, weakest first.</summary>
internal enum Likeness
{
    None,

    /// <summary>One holds all the words of the other.</summary>
    Contained,

    /// <summary>They differ in vowels and doubled letters only, as two romanisations do.</summary>
    Sounding,

    /// <summary>One is the other with a subtitle, as a film may be, and as an episode is to its series.</summary>
    Heading,

    /// <summary>They differ in a letter or two, which may make other words of them: John and Joan, goose and geese.</summary>
    Near,

    /// <summary>One is the other under a heading, or adds a subtitle to a title whose number already says which work is meant.</summary>
    Subtitled,

    /// <summary>They differ by swapped or doubled letters.</summary>
    Spelling,

    /// <summary>They differ in articles, in spaces, or in how a number is written.</summary>
    Equivalent,
    Same,
}

internal static class TitleLikeness
{
    public static Likeness Between(FilmTitle a, FilmTitle b)
    {
        if (a.IsNameless || b.IsNameless)
        {
            return Likeness.None;
        }

        if (Equal(a.Plain, b.Plain) || EndsInLostAccent(a, b) || EndsInLostAccent(b, a))
        {
            return Likeness.Same;
        }

        if ((a.Numbers == b.Numbers && Equal(a.Whole, b.Whole)) || DifferInSpaces(a, b))
        {
            return Likeness.Equivalent;
        }

        if (a.Numbers != b.Numbers)
        {
            return a.Numbers.Length == 0 ? WithNumberAdded(a, b) : WithNumberAdded(b, a);
        }

        // Two subtitles under one heading are two episodes, and the heading's length excuses no slip in them.
        var episodes = a.Main is not null && a.Main == b.Main;
        var length = Math.Min(a.Whole.Length, b.Whole.Length) - (episodes ? a.Main!.Length : 0);
        if (Typos.Alike(a.Whole, b.Whole, length switch { < 6 => 0, < 14 => 1, _ => 2 }))
        {
            return LettersOf(a.Whole).SequenceEqual(LettersOf(b.Whole)) ? Likeness.Spelling : Likeness.Near;
        }

        if (IsMain(a, b) || IsMain(b, a))
        {
            return a.Numbers.Length > 0 ? Likeness.Subtitled : Likeness.Heading;
        }

        if (IsSubtitle(a, b) || IsSubtitle(b, a))
        {
            return Likeness.Subtitled;
        }

        if (episodes)
        {
            return Likeness.None;
        }

        if (SoundAlike(a, b))
        {
            return Likeness.Sounding;
        }

        return Holds(a, b) || Holds(b, a) ? Likeness.Contained : Likeness.None;
    }

    public static bool AreSiblings(FilmTitle a, FilmTitle b) => a.Main is not null && b.Main is not null
        && (a.Main == b.Main || (a.Subtitle is not null && a.Subtitle == b.Subtitle));

    private static bool Equal(string one, string other) => Typos.Alike(one, other) && Legible(one) && Legible(other);

    // "Apollo13" is "Apollo 13", but "Reel 1/2" is not "Reel 12".
    private static bool DifferInSpaces(FilmTitle a, FilmTitle b) =>
        a.Numbers.AsSpan().Count(' ') == b.Numbers.AsSpan().Count(' ') && Equal(a.Unspaced, b.Unspaced);

    private static bool EndsInLostAccent(FilmTitle damaged, FilmTitle sound) =>
        damaged.Text.Contains('?', StringComparison.Ordinal) && damaged.Whole + Typos.LostLetter == sound.WithAccentsLost;

    private static bool Legible(string title) => title.AsSpan().Count(Typos.LostLetter) * 2 < title.Length;

    // A number in the main title already says which instalment is meant.
    private static bool IsMain(FilmTitle title, FilmTitle of) =>
        of.Main is not null && Typos.Alike(title.Whole, of.Main) && (!of.IsInstalment || title.Numbers.Length > 0);

    private static bool IsSubtitle(FilmTitle title, FilmTitle of) =>
        of is { Subtitle: not null, SubtitleLength: > 1 } && Typos.Alike(title.Whole, of.Subtitle);

    // A number makes a sequel, unless it is among the words of a subtitle, or the subtitle says which work is meant without it.
    private static Likeness WithNumberAdded(FilmTitle plain, FilmTitle numbered)
    {
        if (plain.Numbers.Length > 0 || numbered.Subtitle is null)
        {
            return Likeness.None;
        }

        if (plain.Subtitle == numbered.Subtitle && plain.Main + numbered.Numbers == numbered.Main)
        {
            return Likeness.Subtitled;
        }

        return IsMain(plain, numbered) ? Likeness.Heading : Likeness.None;
    }

    // In the order of the alphabet, and doubled ones once.
    private static IEnumerable<char> LettersOf(string text) => text.Where((letter, i) => i == 0 || letter != text[i - 1]).Order();

    private static bool SoundAlike(FilmTitle a, FilmTitle b) =>
        a.AllWords.Length == b.AllWords.Length && Consonants.Of(a.Whole) is { Length: >= 4 } sound && sound == Consonants.Of(b.Whole)
            && a.AllWords.Zip(b.AllWords).All(
                words => words.First == words.Second || Math.Max(words.First.Length, words.Second.Length) > 4);

    private static bool Holds(FilmTitle title, FilmTitle part) =>
        part.AllWords.All(word => title.AllWords.Any(other => Typos.Alike(word, other, word.Length > 4 ? 1 : 0)));
}
