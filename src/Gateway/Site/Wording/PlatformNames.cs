using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>What the platform's ICU calls languages and countries in one language.</summary>
/// <param name="vocabularies">They give the code of an English label, which is all that a facet keeps.</param>
internal sealed partial class PlatformNames(CultureInfo culture, Func<Vocabularies> vocabularies)
{
    private readonly ConcurrentDictionary<string, string?> displayNames = [];

    public string? Language(string label)
    {
        if (CodeOf("languages", label) is not { Length: 3 } code || code is "und")
        {
            return null;
        }

        // ICU answers with the code where it knows no name.
        var name = DisplayName(code);
        return name == code ? null : name;
    }

    /// <summary>.NET names a region only in the region's own language, but names a culture in any: "Englisch (Schweden)".</summary>
    public string? Country(string label)
    {
        if (CodeOf("countries", label) is not { Length: 2 } code)
        {
            return null;
        }

        var name = InBrackets().Match(DisplayName($"en-{code}") ?? "").Groups[1].Value;
        return name.Length == 0 || name == code ? null : name;
    }

    [GeneratedRegex("[(（](.+)[)）]")]
    private static partial Regex InBrackets();

    private string? CodeOf(string vocabulary, string label) =>
        vocabularies().Get(vocabulary).Find(label) is { } term && term.Label == label ? term.Code : null;

    private string? DisplayName(string tag) => displayNames.GetOrAdd(tag, Ask);

    private string? Ask(string tag)
    {
        var before = CultureInfo.CurrentUICulture;
        try
        {
            CultureInfo.CurrentUICulture = culture;
            return tag.All(letter => char.IsAsciiLetter(letter) || letter == '-') ? CultureInfo.GetCultureInfo(tag).DisplayName : null;
        }
        catch (CultureNotFoundException)
        {
            return null;
        }
        finally
        {
            CultureInfo.CurrentUICulture = before;
        }
    }
}
