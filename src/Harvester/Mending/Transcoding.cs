using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Filmgate.Harvester;

/// <summary>Brings a whole response to UTF-8. Bytes that are merely invalid are left for the record that holds them.</summary>
internal static partial class Transcoding
{
    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> body, string? httpCharset, ref Repairs repairs)
    {
        if ((Wide(body.Span) ?? Narrow(body.Span, httpCharset, ref repairs)) is { } encoding)
        {
            repairs |= Repairs.Encoding;
            body = Encoding.UTF8.GetBytes(encoding.GetString(body.Span));
        }

        return body.Span.StartsWith(Encoding.UTF8.Preamble) ? body[Encoding.UTF8.Preamble.Length..] : body;
    }

    private static Encoding? Wide(ReadOnlySpan<byte> body) => body switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, 0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding? Narrow(ReadOnlySpan<byte> body, string? httpCharset, ref Repairs repairs)
    {
        var declaration = Declaration().Match(Encoding.Latin1.GetString(body[..Math.Min(body.Length, 8192)]));
        var declared = Legacy(declaration.Groups[1].Value);
        var label = declared ?? Legacy(httpCharset);
        if (label is null || Ascii.IsValid(body))
        {
            // The ISO-2022 family spells other scripts in ASCII bytes.
            return label?.WebName.StartsWith("iso-2022", StringComparison.OrdinalIgnoreCase) == true ? label : null;
        }

        // Text in a legacy encoding is as good as never valid UTF-8 by chance, so here it is the label that is wrong.
        if (Utf8.IsValid(body) || (label.IsSingleByte && IsMostlyUtf8(body)))
        {
            repairs |= declared is null ? Repairs.None : Repairs.Encoding;
            return null;
        }

        return label;
    }

    private static bool IsMostlyUtf8(ReadOnlySpan<byte> body)
    {
        var balance = 0;
        while (body.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var next)
        {
            balance += Rune.DecodeFromUtf8(body[next..], out _, out var length) == System.Buffers.OperationStatus.Done ? 1 : -1;
            body = body[(next + length)..];
        }

        return balance > 0;
    }

    /// <summary>The encoding of that name, unless it is unknown or a form of Unicode, which the bytes themselves show.</summary>
    private static Encoding? Legacy(string? name)
    {
        name = name?.Trim('"', '\'', ' ');
        if (string.IsNullOrEmpty(name))
        {
            return null;
        }

        // As in browsers: what is called Latin-1 or ASCII has Windows' quotes and dashes in it.
        return Latin1Names().IsMatch(name) ? Windows1252 : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""<\?xml\s[^>]{0,200}?encoding\s*=\s*["']([^"']{1,40})""")]
    private static partial Regex Declaration();

    [GeneratedRegex("^(iso[-_]?8859[-_]?1|latin[-_]?1|(us-)?ascii|cp1252)$", RegexOptions.IgnoreCase)]
    private static partial Regex Latin1Names();
}
