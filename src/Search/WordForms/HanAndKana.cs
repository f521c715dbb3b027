using ICU4N.Text;

namespace Filmgate.Search;

/// <summary>The characters that stand for each other: simplified, traditional and Japanese forms, and the two kana.</summary>
internal static class HanAndKana
{
    private const int HiraganaToKatakana = 'ア' - 'あ';

    // ICU takes a few tenths of a second over its rules, which only a query in Han characters need wait for.
    private static readonly Lazy<Dictionary<string, HashSet<string>>> Families = new(ReadFamilies);

    /// <param name="word">Folded, which has made half-width kana whole. In these scripts each character is a word.</param>
    public static IEnumerable<string> Alike(string word) => word switch
    {
        [>= 'ぁ' and <= 'ゖ'] => [$"{(char)(word[0] + HiraganaToKatakana)}"],
        [>= 'ァ' and <= 'ヶ'] => [$"{(char)(word[0] - HiraganaToKatakana)}"],
        [>= '\u3400' and <= '\u9FFF'] or [>= '\uD840' and <= '\uD8BF', _] => FamilyOf(word).Where(other => other != word),
        _ => [],
    };

    private static HashSet<string> FamilyOf(string character) => Families.Value.GetValueOrDefault(character) ?? [];

    private static Dictionary<string, HashSet<string>> ReadFamilies()
    {
        var families = new Dictionary<string, HashSet<string>>();
        var simplifier = Transliterator.GetInstance("Hant-Hans");
        foreach (var traditional in simplifier.GetSourceSet())
        {
            Join(families, [traditional, simplifier.Transliterate(traditional)]);
        }

        foreach (var forms in WordList.Read("japanese-forms.txt")[0]["alike"])
        {
            Join(families, [.. forms.EnumerateRunes().Select(form => form.ToString().Normalize())]);
        }

        return families;
    }

    private static void Join(Dictionary<string, HashSet<string>> families, string[] forms)
    {
        var family = forms.SelectMany(form => families.GetValueOrDefault(form) ?? [form]).ToHashSet();
        foreach (var form in family)
        {
            families[form] = family;
        }
    }
}
