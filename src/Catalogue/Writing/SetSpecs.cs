using System.Globalization;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>How the catalogue's sets are spelt.</summary>
public static class SetSpecs
{
    public const string Sources = "source";

    public const string Collections = "collection";

    public static string OfSource(string name) => $"{Sources}:{Piece(name)}";

    public static string OfCollection(long id) => string.Create(CultureInfo.InvariantCulture, $"{Collections}:{id}");

    /// <summary>
    /// Any name as one level of a set spec: each byte that OAI-PMH does not allow there becomes ~ and its hexadecimal code.
    /// </summary>
    public static string Piece(string name) => string.Concat(Encoding.UTF8.GetBytes(name).Select(Escaped));

    public static IEnumerable<string> AndAncestors(string spec)
    {
        for (var end = spec.Length; end > 0; end = spec.LastIndexOf(':', end - 1))
        {
            yield return spec[..end];
        }
    }

    private static string Escaped(byte part) => IsPlain((char)part) ? $"{(char)part}" : $"~{part:X2}";

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || "-_.!*'()".Contains(letter, StringComparison.Ordinal);
}
