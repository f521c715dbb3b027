namespace Filmgate.Search;

/// <summary>
/// What each finding is worth, in points. The rarer it is for two different works to agree on something, the more their agreement counts.
/// docs/matching.md has the same table.
/// </summary>
internal static class Weights
{
    /// <summary>What links two records.</summary>
    public const int Enough = 24;

    /// <summary>A shared authority identifier. No other evidence reaches it.</summary>
    public const int Identifier = 200;

    /// <summary>A word of a title, before a point is added for each of its letters.</summary>
    public const int Word = 8;

    /// <summary>Below <see cref="Enough"/>, so that one word never links by itself.</summary>
    public const int LongestWord = 20;

    public const int EverydayWord = 2;
    public const int AllEverydayWords = 4;

    /// <summary>For a title that its makers chose.</summary>
    public const int Authored = 16;

    public const int WholeTitle = 36;
    public const int OtherwiseWritten = -2;
    public const int SlipOfSpelling = -8;
    public const int PartOfTitle = -5;
    public const int OtherLetter = -10;

    /// <summary>The most for titles that may as well be those of two related works. It takes a person to make up the rest.</summary>
    public const int NearTitle = 4;

    public const int Heading = -2;
    public const int ContainedTitle = -16;
    public const int SeriesTitle = -22;
    public const int NoTitle = -24;

    /// <summary>For each further work with the title, up to <see cref="AllNamesakes"/>.</summary>
    public const int Namesake = -3;

    /// <summary>The same among released films, whose namesakes are mostly there to be compared.</summary>
    public const int Remake = -1;

    public const int AllNamesakes = -16;

    /// <summary>The most for a title that is known to recur, unless its makers chose it.</summary>
    public const int RecurringTitle = 22;

    public const int Day = 15;
    public const int Year = 14;

    /// <summary>Each time that the span of possible years doubles.</summary>
    public const int WiderYears = -4;

    public const int NeighbouringYears = -24;
    public const int OtherDay = -36;

    public const int Director = 24;
    public const int Person = 20;
    public const int ProlificDirector = 20;
    public const int SecondPerson = 4;
    public const int ProlificMaker = 4;
    public const int Surname = 4;
    public const int Organisation = 2;
    public const int OtherMakers = -26;

    public const int RunningTime = 12;
    public const int ShortRunningTime = 2;

    public const int Terms = 2;
    public const int OtherTerms = -36;

    // These only place a pair in the list for review, since no sum links it.
    public const int Objection = -24;
    public const int Rivalled = -30;
    public const int Contradicted = -48;
}
