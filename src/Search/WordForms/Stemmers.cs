using Lucene.Net.Analysis.Bg;
using Lucene.Net.Analysis.Cz;
using Lucene.Net.Analysis.De;
using Lucene.Net.Analysis.El;
using Lucene.Net.Analysis.Es;
using Lucene.Net.Analysis.Fi;
using Lucene.Net.Analysis.Fr;
using Lucene.Net.Analysis.Ru;
using Lucene.Net.Analysis.Sv;
using Lucene.Net.Tartarus.Snowball;
using Snowball = Lucene.Net.Tartarus.Snowball.Ext;

namespace Filmgate.Search;

/// <summary>Lucene's stemmers by language. Where there are two, each knows endings that the other lacks.</summary>
internal static class Stemmers
{
    public static Func<string, string>[] For(string language) => language switch
    {
        "en" => [word => Run(new Snowball.EnglishStemmer(), word)],
        "de" => [word => Run(new Snowball.GermanStemmer(), word), word => Run(new GermanMinimalStemmer().Stem, word)],
        "fr" => [word => Run(new Snowball.FrenchStemmer(), word), word => Run(new FrenchMinimalStemmer().Stem, word)],
        "it" => [word => Run(new Snowball.ItalianStemmer(), word)],
        "es" => [word => Run(new Snowball.SpanishStemmer(), word), word => Run(new SpanishLightStemmer().Stem, word)],
        "sv" => [word => Run(new Snowball.SwedishStemmer(), word), word => Run(new SwedishLightStemmer().Stem, word)],
        "nl" => [word => Run(new Snowball.DutchStemmer(), word)],
        "da" => [word => Run(new Snowball.DanishStemmer(), word)],
        "no" => [word => Run(new Snowball.NorwegianStemmer(), word)],
        "pt" => [word => Run(new Snowball.PortugueseStemmer(), word)],
        "fi" => [word => Run(new Snowball.FinnishStemmer(), word), word => Run(new FinnishLightStemmer().Stem, word)],
        "cs" => [word => Run(new CzechStemmer().Stem, word)],
        "ru" => [word => Run(new Snowball.RussianStemmer(), word), word => Run(new RussianLightStemmer().Stem, WithShortI(word))],
        "bg" => [word => Run(new BulgarianStemmer().Stem, word)],
        "el" => [word => Run(new GreekStemmer().Stem, word)],
        _ => [],
    };

    // Folding has made й into и, which after a vowel it seldom is.
    private static string WithShortI(string word) => word is [.., 'ы' or 'и' or 'о' or 'е', 'и'] ? word[..^1] + 'й' : word;

    private static string Run(SnowballProgram stemmer, string word)
    {
        stemmer.SetCurrent(word);
        stemmer.Stem();
        return stemmer.Current;
    }

    private static string Run(Func<char[], int, int> stem, string word)
    {
        // Some write a stem that is longer than what they have taken off.
        var letters = word.PadRight(word.Length * 2).ToCharArray();
        return new string(letters, 0, stem(letters, word.Length));
    }
}
