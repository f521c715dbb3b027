namespace Filmgate.Search;

/// <summary>All that decides which terms are other forms of a query's word. What else the index holds plays no part.</summary>
/// <param name="Text">Folded.</param>
/// <param name="SpeltOut">See <see cref="Umlauts"/>.</param>
/// <param name="IsInPhrase">If so, only other ways to write the very same word count: no plural, and no numeral.</param>
/// <param name="IsFirst">Whether it opens the query.</param>
internal sealed record WordKey(string Text, string? SpeltOut, bool IsInPhrase, bool IsFirst);

/// <summary>A query's word, with the other forms to look for. They are worked out when a segment first needs them.</summary>
internal sealed class SoughtWord(WordKey key)
{
    private const int LongestWord = 40;

    private Guess[]? guesses;
    private Transliteration[]? transliterations;

    public WordKey Key => key;

    /// <summary>In order of their terms.</summary>
    public Guess[] Guesses => guesses ??= [.. Spellings().Concat(OtherForms()).OrderBy(guess => guess.Term, StringComparer.Ordinal)];

    public Transliteration[] Transliterations => transliterations ??= key.Text.Length > LongestWord ? [] : Romanisation.Of(key.Text);

    private IEnumerable<Guess> Spellings()
    {
        if (key.SpeltOut is { } speltOut)
        {
            yield return new Guess(speltOut);
        }

        if (Umlauts.MayBeSpeltOut(key.Text))
        {
            yield return new Guess(Umlauts.Mark + key.Text);
        }

        foreach (var character in HanAndKana.Alike(key.Text))
        {
            yield return new Guess(character);
        }
    }

    private List<Guess> OtherForms()
    {
        if (key.IsInPhrase || key.Text.Length > LongestWord)
        {
            return [];
        }

        var forms = Numerals.Of(key.Text, key.IsFirst).ToList();
        foreach (var language in LanguageRules.All)
        {
            forms.AddRange(language.Inflect(key.Text));
            if (key.SpeltOut is { } speltOut)
            {
                forms.AddRange(language.Inflect(speltOut));
            }

            if (Umlauts.MayBeSpeltOut(key.Text))
            {
                forms.AddRange(language.Inflect(key.Text, $"{Umlauts.Mark}"));
            }
        }

        return forms;
    }
}
