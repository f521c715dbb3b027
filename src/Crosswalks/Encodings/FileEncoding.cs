using System.Text;
using System.Text.Unicode;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Turns the bytes of a file that a person saved into text.</summary>
internal static class FileEncoding
{
    // UTF-32 comes first because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    static FileEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <returns>The text, and a sentence for the user if its encoding had to be assumed.</returns>
    public static (string Text, string? Assumption) Decode(ReadOnlySpan<byte> bytes, string? encodingName)
    {
        foreach (var marked in Marked)
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                return (marked.GetString(bytes[marked.Preamble.Length..]), null);
            }
        }

        bytes = WithoutUtf8Mark(bytes);
        if (encodingName is not null)
        {
            return (DecodeAs(bytes, encodingName), null);
        }

        if (UnmarkedUtf16(bytes) is { } wide)
        {
            return (wide.GetString(bytes), null);
        }

        // Database exports leave the odd NUL in their text. A binary file has many.
        bytes = bytes.TrimEnd((byte)0);
        if (bytes.Count((byte)0) > bytes.Length / 100)
        {
            throw new FilmgateException("The file is neither text nor an Excel workbook. Save it as XLSX or CSV.");
        }

        return Utf8.IsValid(bytes) ? (Encoding.UTF8.GetString(bytes), null) : CodePages.Decode(bytes.ToArray());
    }

    public static ReadOnlySpan<byte> WithoutUtf8Mark(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;

    private static string DecodeAs(ReadOnlySpan<byte> bytes, string name)
    {
        try
        {
            return Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetString(bytes);
        }
        catch (DecoderFallbackException fault)
        {
            throw new FilmgateException($"The file is not in the encoding {name}: byte {fault.Index + 1} does not fit it.", fault);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new FilmgateException($"There is no encoding \"{name}\". Usual ones are utf-8, windows-1252 and macintosh.", fault);
        }
    }

    // Headings and separators are ASCII, so in UTF-16 every other byte at the start of the file is zero.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var pairs = bytes[..Math.Min(bytes.Length, 200)].ToArray().Chunk(2).Where(pair => pair.Length == 2).ToList();
        var zerosFirst = pairs.Count(pair => pair[0] == 0);
        var zerosSecond = pairs.Count(pair => pair[1] == 0);
        if (zerosSecond > pairs.Count / 4 && zerosFirst <= zerosSecond / 8)
        {
            return Encoding.Unicode;
        }

        if (zerosFirst > pairs.Count / 4 && zerosSecond <= zerosFirst / 8)
        {
            return Encoding.BigEndianUnicode;
        }

        return null;
    }
}
