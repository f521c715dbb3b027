using System.Globalization;

namespace Filmgate.Search;

/// <summary>The ways to write a number: 2, II, two, 2nd, second, and the words of number-words.txt.</summary>
internal static class Numerals
{
    // From XL on, too many are sizes, names and abbreviations: XL, Liv, Li, CD, DC, mix.
    private const int LargestRoman = 39;

    private static readonly string[] RomanUnits = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
    private static readonly List<Numeral> All = Read();
    private static readonly ILookup<string, Numeral> ByText = All.ToLookup(numeral => numeral.Text);
    private static readonly ILookup<int, Numeral> ByValue = All.ToLookup(numeral => numeral.Value);

    private enum Kind
    {
        Figure,
        Roman,
        Cardinal,
        Ordinal,
    }

    /// <summary>The number that a folded word stands for.</summary>
    public static int? ValueOf(string word) => ByText[word].FirstOrDefault()?.Value;

    /// <param name="isFirst">Whether the word opens the query. I, V and X are numerals only after another word.</param>
    public static IEnumerable<Guess> Of(string word, bool isFirst) =>
        from typed in ByText[word]
        from other in ByValue[typed.Value]
        let isLetter = typed.IsLetter || other.IsLetter
        where other.Text != word && Agree(typed, other) && !(isLetter && isFirst)
        select new Guess(other.Text)
        {
            Places = isLetter ? FormPlaces.TitlesAndSubjects : PlacesOf(typed, other),
            Scope = typed.Scope ?? other.Scope,
        };

    private static bool Agree(Numeral typed, Numeral other)
    {
        // "Two" is not "second", and nothing is translated.
        if (typed.Language is not null && other.Language is not null)
        {
            return typed.Language == other.Language && typed.Kind == other.Kind;
        }

        // 1 is too seldom meant as "first", though 42 may well be 42nd.
        return typed.Kind is not Kind.Figure || other.Kind is not Kind.Ordinal || char.IsAsciiDigit(other.Text[0]);
    }

    private static FormPlaces PlacesOf(Numeral typed, Numeral other) =>
        typed.Kind is Kind.Cardinal || other.Kind is Kind.Cardinal ? FormPlaces.NotInNames : FormPlaces.Everywhere;

    private static List<Numeral> Read()
    {
        var numerals = new List<Numeral>();
        foreach (var list in WordList.Read("number-words.txt"))
        {
            numerals.AddRange(list["cardinals"].SelectMany(entry => WordsIn(entry, Kind.Cardinal, list.Title)));
            numerals.AddRange(list["ordinals"].SelectMany(entry => WordsIn(entry, Kind.Ordinal, list.Title)));
        }

        foreach (var value in numerals.Select(numeral => numeral.Value).ToHashSet())
        {
            numerals.Add(new Numeral(value, value.ToString(CultureInfo.InvariantCulture), Kind.Figure));
            if (value is > 0 and <= LargestRoman)
            {
                numerals.Add(new Numeral(value, new string('x', value / 10) + RomanUnits[value % 10], Kind.Roman));
            }
        }

        return numerals;
    }

    private static IEnumerable<Numeral> WordsIn(string entry, Kind kind, string language)
    {
        var words = entry.Split(' ');
        var value = int.Parse(words[0], CultureInfo.InvariantCulture);
        foreach (var word in words[1..])
        {
            var scope = word.EndsWith('?') ? new LanguageScope(LanguageRules.All.First(rules => rules.Name == language), false) : null;
            yield return new Numeral(value, word.TrimEnd('?'), kind, language, scope);
        }
    }

    private sealed record Numeral(int Value, string Text, Kind Kind, string? Language = null, LanguageScope? Scope = null)
    {
        public bool IsLetter => Kind is Kind.Roman && Text.Length == 1;
    }
}
