using System.Collections.Frozen;

namespace Filmgate.Search;

/// <summary>
/// Names such as "Unknown" and "Various", from the built-in vocabulary of unknowns. The readers make no agent of them, but records
/// with keys, and those of release 0.1.0, have such agents.
/// </summary>
internal static class Nobody
{
    // A shorter one may be somebody's name, as Na and Anon are.
    private const int ShortestTellingWord = 7;

    private static readonly FrozenSet<string> Placeholders = Read();

    /// <param name="words">Those of the name, as <see cref="AgentName"/> has them.</param>
    public static bool IsMeantBy(string name, string[] words) =>
        !Array.Exists(words, word => word.AsSpan().ContainsAnyExcept(Typos.LostLetter))
        || Placeholders.Contains(string.Join(' ', words))
        || (name.Contains(',', StringComparison.Ordinal) && Placeholders.Contains(string.Join(' ', Words.Texts(name))))
        || IsTelling(words[0])
        || IsTelling(words[^1]);

    private static bool IsTelling(string word) => word.Length >= ShortestTellingWord && Placeholders.Contains(word);

    private static FrozenSet<string> Read()
    {
        using var reader = new StreamReader(typeof(Nobody).Assembly.GetManifestResourceStream("unknowns.tsv")!);
        var terms = reader.ReadToEnd().Split('\n').Where(line => !line.StartsWith('#')).Skip(1);
        return terms.SelectMany(line => line.Split('\t', '|')).Select(text => string.Join(' ', Words.Texts(text))).ToFrozenSet();
    }
}
