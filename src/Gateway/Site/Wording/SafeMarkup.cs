using System.Collections.Frozen;
using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The only two ways in which a partner's text becomes an attribute that a browser acts on.</summary>
internal static class SafeMarkup
{
    private static readonly FrozenDictionary<string, string> Languages = CultureInfo.GetCultures(CultureTypes.NeutralCultures)
        .Where(culture => culture.TwoLetterISOLanguageName.Length == 2 && culture.Name.Length > 0)
        .SelectMany(culture => new[] { culture.TwoLetterISOLanguageName, culture.ThreeLetterISOLanguageName }
            .Select(code => (code, culture.TwoLetterISOLanguageName)))
        .DistinctBy(language => language.code)
        .ToFrozenDictionary(language => language.code, language => language.TwoLetterISOLanguageName, StringComparer.OrdinalIgnoreCase);

    /// <summary>The text as a link's target, if it is one whole http or https address.</summary>
    public static Uri? WebAddress(string? text) => WebAddresses.Parse(text);

    /// <summary>A value for the lang attribute; null for a language that a screen reader would not know.</summary>
    public static string? Language(string? code) =>
        code is null ? null : Languages.GetValueOrDefault(ReaderLanguages.WithoutLibraryCode(ReaderLanguages.Primary(code)));
}
