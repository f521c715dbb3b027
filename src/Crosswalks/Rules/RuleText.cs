using System.Text;

namespace Filmgate.Crosswalks;

internal static class RuleText
{
    /// <summary>The form in which whole values are compared: neither case, white space nor the encoding of accents counts.</summary>
    public static string Fold(string text) => OneLine(text).Normalize(NormalizationForm.FormC).ToUpperInvariant();

    public static string OneLine(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
