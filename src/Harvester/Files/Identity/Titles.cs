using System.Text.RegularExpressions;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Compares titles and names as someone would who looks for a correction.</summary>
internal static partial class Titles
{
    /// <summary>One is a slip for the other, or the other with a few words more. Reel 1 is not like Reel 2.</summary>
    public static bool AreAlike(string one, string other)
    {
        var ones = WordsOf(one);
        var others = WordsOf(other);
        if (ones.SequenceEqual(others))
        {
            return true;
        }

        if (!ones.Where(IsNumbering).SequenceEqual(others.Where(IsNumbering)))
        {
            return false;
        }

        var common = ones.Intersect(others).Count();
        var counts = new[] { ones.Distinct().Count(), others.Distinct().Count() };
        return (common == counts.Min() && common * 2 >= counts.Max()) || Wording.Nearest(one, [other]) is not null;
    }

    /// <summary>"Example, Ann" is Ann Example.</summary>
    public static bool HaveSameWords(string one, string other) => WordsOf(one).ToHashSet().SetEquals(WordsOf(other));

    private static string[] WordsOf(string text) => Vocabulary.Fold(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsNumbering(string word, int place) => char.IsDigit(word[0]) || (place > 0 && Numeral().IsMatch(word));

    // A lone s or t is what an apostrophe leaves.
    [GeneratedRegex("^([ivx]{1,5}|[a-h])$")]
    private static partial Regex Numeral();
}
