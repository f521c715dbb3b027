using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using AngleSharp.Html;

namespace Filmgate.Crosswalks;

/// <summary>Character references that are still there after the XML has been parsed, because the text was escaped twice.</summary>
internal static partial class Escapes
{
    // HTML 5 has names such as "ii" and "Re", which may as well follow an ampersand by chance.
    private const int ShortestNewName = 4;

    /// <summary>Takes off one layer. What is no known reference, as in "R&amp;D;", stays.</summary>
    public static string Undo(string text)
    {
        if (!text.Contains('&', StringComparison.Ordinal))
        {
            return text;
        }

        return Reference().Replace(text, reference => Meaning(reference) ?? reference.Value);
    }

    private static string? Meaning(Match reference)
    {
        if (reference.Groups["decimal"] is { Success: true } number)
        {
            return Character(int.Parse(number.ValueSpan, CultureInfo.InvariantCulture));
        }

        if (reference.Groups["hex"] is { Success: true } hex)
        {
            return Character(int.Parse(hex.ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
        }

        var known = WebUtility.HtmlDecode(reference.Value);
        if (known != reference.Value)
        {
            return known;
        }

        return reference.Groups["name"].Length >= ShortestNewName ? HtmlEntityProvider.Resolver.GetSymbol(reference.Value[1..]) : null;
    }

    /// <summary>Null for one that XML cannot hold. As in a browser, 128 to 159 are the characters of Windows-1252.</summary>
    private static string? Character(int code)
    {
        if (code is >= 0x80 and <= 0x9F)
        {
            return Mojibake.WindowsCharacter((byte)code).ToString();
        }

        if (!Rune.TryCreate(code, out var rune) || (rune.IsBmp && !XmlConvert.IsXmlChar((char)code)))
        {
            return null;
        }

        return rune.ToString();
    }

    [GeneratedRegex("&(?:#(?<decimal>[0-9]{1,7})|#[xX](?<hex>[0-9a-fA-F]{1,6})|(?<name>[A-Za-z][A-Za-z0-9]{1,31}));")]
    private static partial Regex Reference();
}
