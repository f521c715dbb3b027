namespace Filmgate.Search;

/// <summary>How alike two titles are, weakest first.</summary>
internal enum Likeness
{
    None,

    /// <summary>One holds all the words of the other, or they share most of theirs.</summary>
    Overlapping,

    /// <summary>They differ in vowels and doubled letters only, as two romanisations do.</summary>
    Sounding,

    /// <summary>One is the other with a subtitle, or with a heading.</summary>
    Subtitled,

    /// <summary>They differ by a slip or two.</summary>
    Spelling,

    /// <summary>They differ in articles, or in how a number is written.</summary>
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
            return a.Numbers == b.Numbers || a.Numbers.Length == 0 || b.Numbers.Length == 0 ? Likeness.Same : Likeness.None;
        }

        if (a.Numbers != b.Numbers)
        {
            return IsNumberIncidental(a, b) || IsNumberIncidental(b, a) ? Likeness.Subtitled : Likeness.None;
        }

        if (Equal(a.Whole, b.Whole))
        {
            return Likeness.Equivalent;
        }

        // Two subtitles under one heading are two episodes, and the heading's length excuses no slip in them.
        var episodes = a.Main is not null && a.Main == b.Main;
        var length = Math.Min(a.Whole.Length, b.Whole.Length) - (episodes ? a.Main!.Length : 0);
        if (Typos.Alike(a.Whole, b.Whole, length switch { < 6 => 0, < 14 => 1, _ => 2 }))
        {
            return Likeness.Spelling;
        }

        if (IsMain(a, b) || IsMain(b, a) || IsSubtitle(a, b) || IsSubtitle(b, a))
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

        return Overlap(a.AllWords, b.AllWords) ? Likeness.Overlapping : Likeness.None;
    }

    public static bool AreSiblings(FilmTitle a, FilmTitle b) => a.Main is not null && b.Main is not null
        && (a.Main == b.Main || (a.Subtitle is not null && a.Subtitle == b.Subtitle));

    private static bool Equal(string one, string other) => Typos.Alike(one, other) && Legible(one) && Legible(other);

    private static bool EndsInLostAccent(FilmTitle damaged, FilmTitle sound) =>
        damaged.Text.Contains('?', StringComparison.Ordinal) && damaged.Whole + Typos.LostLetter == sound.WithAccentsLost;

    private static bool Legible(string title) => title.AsSpan().Count(Typos.LostLetter) * 2 < title.Length;

    // A number in the main title already says which instalment is meant.
    public static bool IsMain(FilmTitle title, FilmTitle of) =>
        of.Main is not null && Typos.Alike(title.Whole, of.Main) && (!of.IsInstalment || title.Numbers.Length > 0);

    private static bool IsSubtitle(FilmTitle title, FilmTitle of) =>
        of is { SubtitleLength: > 1, Subtitle.Length: >= 12 } && Typos.Alike(title.Whole, of.Subtitle);

    // "Battlefield Earth: A Saga of the Year 3000" is no sequel, and "White Noise: The Light" is "White Noise 2: The Light".
    private static bool IsNumberIncidental(FilmTitle plain, FilmTitle numbered) => plain.Numbers.Length == 0
        && ((numbered.SubtitleLength >= 4 && IsMain(plain, numbered))
            || (plain is { Main: not null, Subtitle: not null } && plain.Subtitle == numbered.Subtitle
                && plain.Main + numbered.Numbers == numbered.Main));

    private static bool SoundAlike(FilmTitle a, FilmTitle b) =>
        a.AllWords.Length == b.AllWords.Length && Consonants.Of(a.Whole) is { Length: >= 4 } sound && sound == Consonants.Of(b.Whole)
            && a.AllWords.Zip(b.AllWords).All(
                words => words.First == words.Second || Math.Max(words.First.Length, words.Second.Length) > 4);

    private static bool Overlap(string[] few, string[] many)
    {
        if (few.Length > many.Length)
        {
            return Overlap(many, few);
        }

        var shared = few.Count(word => many.Any(other => Typos.Alike(word, other, word.Length > 4 ? 1 : 0)));
        return shared == few.Length || (shared >= 3 && shared * 4 >= many.Length * 3);
    }
}
