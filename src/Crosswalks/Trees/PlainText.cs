using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>XML's rules for characters, as far as <see cref="PlainXmlParser"/> needs them. Null means that they are broken.</summary>
internal static class PlainText
{
    private static readonly SearchValues<byte> Controls =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Where(code => code is not ('\t' or '\n' or '\r')).Select(code => (byte)code)]);

    private static readonly SearchValues<byte> ChangedInAttributes = SearchValues.Create("&<\t\n\r"u8);

    /// <summary>Whether it is UTF-8 and every character is one that XML can carry.</summary>
    public static bool IsLegal(ReadOnlySpan<byte> xml) => !xml.ContainsAny(Controls) && xml.IndexOf("]]>"u8) < 0
        && (Ascii.IsValid(xml) || (Utf8.IsValid(xml) && xml.IndexOf("\uFFFE"u8) < 0 && xml.IndexOf("\uFFFF"u8) < 0));

    public static string? OfElement(ReadOnlySpan<byte> raw) =>
        raw.ContainsAny((byte)'&', (byte)'\r') ? Expand(WithLineFeeds(raw)) : Encoding.UTF8.GetString(raw);

    public static string? OfAttribute(ReadOnlySpan<byte> raw) => !raw.ContainsAny(ChangedInAttributes) ? Encoding.UTF8.GetString(raw)
        : raw.Contains((byte)'<') ? null
        : Expand(WithLineFeeds(raw).Replace('\n', ' ').Replace('\t', ' '));

    private static string WithLineFeeds(ReadOnlySpan<byte> raw) =>
        Encoding.UTF8.GetString(raw).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static string? Expand(ReadOnlySpan<char> rest)
    {
        var text = new StringBuilder(rest.Length);
        while (rest.IndexOf('&') is >= 0 and var start)
        {
            var length = rest[start..].IndexOf(';');
            if (length < 0 || Meaning(rest.Slice(start + 1, length - 1)) is not { } meant)
            {
                return null;
            }

            text.Append(rest[..start]).Append(meant);
            rest = rest[(start + length + 1)..];
        }

        return text.Append(rest).ToString();
    }

    private static string? Meaning(ReadOnlySpan<char> reference) => reference switch
    {
        "amp" => "&",
        "lt" => "<",
        "gt" => ">",
        "quot" => "\"",
        "apos" => "'",
        ['#', 'x', .. var digits] => Character(digits, NumberStyles.AllowHexSpecifier),
        ['#', .. var digits] => Character(digits, NumberStyles.None),
        _ => null,
    };

    private static string? Character(ReadOnlySpan<char> digits, NumberStyles style) =>
        int.TryParse(digits, style, CultureInfo.InvariantCulture, out var code) && Rune.TryCreate(code, out var rune)
        && (!rune.IsBmp || XmlConvert.IsXmlChar((char)code))
            ? rune.ToString()
            : null;
}
