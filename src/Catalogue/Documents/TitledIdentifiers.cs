using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Filmgate.Catalogue;

/// <summary>
/// The identifiers that release 0.1.0 made for rows that had none: up to five words of the title and twelve hexadecimal digits, as in
/// harbour-lights-3fa85f645717. They stay when the title is changed, and would give the old one away.
/// </summary>
internal static partial class TitledIdentifiers
{
    private const int HashLength = 12;
    private const int MostWords = 5;
    private const int LongestWord = 19;

    /// <summary>A UUID ends in the same way, and so do the keys that the catalogue gives, such as item-3fa85f645717.</summary>
    public static bool IsOne(string text) =>
        text.Length > HashLength + 1 && text[^(HashLength + 1)] == '-' && Shape().IsMatch(text)
        && !Guid.TryParse(text, out _) && !XmlNames.TryParse(WordsIn(text), out EntityKind _);

    /// <summary>Whether it is one whose words the record no longer says.</summary>
    /// <param name="shown">The public entities of the record. A profile may take the words from another column than the title.</param>
    public static bool IsOutdated(string text, List<Entity> shown) => IsOne(text) && !shown.SelectMany(entity => entity.Statements)
        .Any(said => said.Field is not Field.Identifier && WordsOf(said.Text) == WordsIn(text));

    private static string WordsIn(string identifier) => identifier[..^(HashLength + 1)];

    /// <summary>As that release took them, which must therefore never change.</summary>
    private static string WordsOf(string text)
    {
        var characters = text.EnumerateRunes().Where(rune => Rune.GetUnicodeCategory(rune) is not UnicodeCategory.OtherNotAssigned);
        var bare = Accents().Replace(string.Concat(characters).Normalize(NormalizationForm.FormKD), "").ToLowerInvariant();
        var words = Word().Matches(bare).Select(word => word.Value).Where(word => word.Length <= LongestWord && Ascii.IsValid(word));
        return string.Join('-', words.Take(MostWords));
    }

    // Twelve decimal digits that start like a padded number or a date are somebody's own numbering.
    [GeneratedRegex("^(?:(?:[a-z]{1,19}|[0-9]{1,19})-){1,5}(?!(?:0|19|20)[0-9]*$)[0-9a-f]{12}$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"\p{Mn}")]
    private static partial Regex Accents();

    [GeneratedRegex(@"\p{L}+|\p{Nd}+")]
    private static partial Regex Word();
}
