using System.Text;

namespace Filmgate.Search;

/// <summary>Cyrillic and Greek in Latin letters and back, in all the ways of romanisation.txt at once, since people mix them.</summary>
internal static class Romanisation
{
    // A short word of these alphabets is too often some English word by chance: сон, сад, он.
    private const int ShortestToRomanise = 4;

    private static readonly Alphabet[] Alphabets = [.. WordList.Read("romanisation.txt").Select(Alphabet.Of)];

    /// <param name="word">Folded.</param>
    public static Transliteration[] Of(string word)
    {
        if (word.All(char.IsDigit))
        {
            return [];
        }

        if (Ascii.IsValid(word))
        {
            return Array.ConvertAll(Alphabets, alphabet => new Transliteration(word, alphabet.FromLatin));
        }

        var written = Alphabets.Where(alphabet => word.Length >= ShortestToRomanise && alphabet.ToLatin.Contains(word[..1]));
        return [.. written.Select(alphabet => new Transliteration(word, alphabet.ToLatin))];
    }

    private sealed record Alphabet(ILookup<string, string> ToLatin, ILookup<string, string> FromLatin)
    {
        public static Alphabet Of(WordList list)
        {
            var ways = list["ways"].Select(entry => entry.Split(' '));
            var pairs = ways.SelectMany(way => way[1..].Select(latin => new[] { way[0], latin.Trim('-') })).ToList();
            return new Alphabet(pairs.ToLookup(pair => pair[0], pair => pair[1]), pairs.ToLookup(pair => pair[1], pair => pair[0]));
        }
    }
}
