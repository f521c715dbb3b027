using System.Collections.Concurrent;
using System.Text;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.Icu;
using Lucene.Net.Analysis.TokenAttributes;

namespace Filmgate.Search;

/// <summary>ICU's search folding (case, accents, ligatures, widths), remembered per character because ICU itself is slow.</summary>
internal static class Folding
{
    private static readonly ConcurrentDictionary<Rune, string> Known = [];

    private static readonly Lazy<Analyzer> Icu = new(() => Analyzer.NewAnonymous((_, reader) =>
    {
        var whole = new KeywordTokenizer(reader);
        return new TokenStreamComponents(whole, new ICUFoldingFilter(whole));
    }));

    public static string Fold(ReadOnlySpan<char> word)
    {
        var text = new StringBuilder(word.Length);
        foreach (var rune in word.EnumerateRunes())
        {
            text.Append(Known.GetOrAdd(rune, AskIcu));
        }

        return text.ToString();
    }

    private static string AskIcu(Rune rune)
    {
        using var stream = Icu.Value.GetTokenStream("", rune.ToString());
        var term = stream.GetAttribute<ICharTermAttribute>();
        stream.Reset();
        var folded = stream.IncrementToken() ? term.ToString() : "";
        stream.End();

        // Decomposed, so that Hangul typed as syllables and as letters comes out the same.
        return string.Concat(folded.Normalize(NormalizationForm.FormD).EnumerateRunes().Where(WordScanner.IsWordCharacter));
    }
}
