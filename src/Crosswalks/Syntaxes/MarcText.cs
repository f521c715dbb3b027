using System.Text;
using System.Text.Unicode;

namespace Filmgate.Crosswalks;

/// <summary>Decodes the text of one MARC record. The encoding is told from its bytes, since leaders are often wrong about it.</summary>
internal sealed class MarcText
{
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // Null stands for MARC-8.
    private readonly Encoding? encoding;

    public MarcText(ReadOnlySpan<byte> data, bool saysUnicode)
    {
        encoding = EncodingOf(data, saysUnicode);
        var stated = saysUnicode ? "UTF-8" : "MARC-8";
        if (EncodingName != stated)
        {
            Flaw = $"The leader says that the record is in {stated}, but it is in {EncodingName}.";
        }
    }

    public string EncodingName => encoding?.CodePage switch
    {
        null => "MARC-8",
        1252 => "Windows-1252",
        _ => "UTF-8",
    };

    public string? Flaw { get; }

    /// <summary>Whether some bytes so far could not be decoded.</summary>
    public bool HasGaps { get; private set; }

    /// <summary>A control field or a subfield, with each accent joined to its letter.</summary>
    public string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = encoding is null ? Marc8.Decode(bytes) : encoding.GetString(bytes);
        HasGaps |= text.Contains('\uFFFD', StringComparison.Ordinal) && bytes.IndexOf("\uFFFD"u8) < 0;
        return Syntax.XmlText(text).Normalize();
    }

    private static Encoding? EncodingOf(ReadOnlySpan<byte> data, bool saysUnicode)
    {
        var hasEscapes = data.Contains(Marc8.Escape);
        if (Ascii.IsValid(data))
        {
            return saysUnicode && !hasEscapes ? Encoding.UTF8 : null;
        }

        if (Utf8.IsValid(data) || IsDamagedUtf8(data))
        {
            return Encoding.UTF8;
        }

        return hasEscapes || IsSensibleMarc8(data) ? null : Windows;
    }

    /// <summary>No other encoding gives more whole UTF-8 sequences than broken ones by chance.</summary>
    private static bool IsDamagedUtf8(ReadOnlySpan<byte> data)
    {
        var text = Encoding.UTF8.GetString(data);
        var broken = text.Count(letter => letter == '\uFFFD');
        var whole = text.Count(letter => !char.IsAscii(letter)) - broken;
        return whole >= broken;
    }

    /// <summary>The accented letters of Windows are accents in MARC-8, where most of them then stand on letters that take none.</summary>
    private static bool IsSensibleMarc8(ReadOnlySpan<byte> data)
    {
        var text = Syntax.XmlText(Marc8.Decode(data)).Normalize();
        var senseless = text.Count(letter => letter is '\uFFFD' or (>= '\u0300' and <= '\u030F'));
        return senseless * 2 <= data.ToArray().Count(unit => unit > 0x7F);
    }
}
