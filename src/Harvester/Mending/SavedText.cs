using System.Text.Unicode;

namespace Filmgate.Harvester;

/// <summary>Undoes what saving an XML file in an editor does to it. Its markup is not mended: whoever has the file can do that.</summary>
internal static class SavedText
{
    /// <summary>
    /// The text in UTF-8, without its declaration, which may name an encoding that it no longer has. Lines keep their numbers.
    /// </summary>
    public static byte[] ToUtf8(byte[] file, ref Repairs repairs)
    {
        // Unlike a response, a file may be in any encoding, so using another is no fault.
        var honest = Repairs.None;
        var text = Transcoding.ToUtf8(file, httpCharset: null, ref honest);
        if (!Utf8.IsValid(text.Span) && text.Span.TrimStart(" \t\r\n"u8).StartsWith("<"u8))
        {
            text = CharacterRepair.Mend(text, ref repairs);
        }

        var utf8 = text.ToArray();
        var scanner = new TagScanner(utf8, Math.Max(0, utf8.AsSpan().IndexOf((byte)'<')));
        if (scanner.TryReadHere(out var first) && first.IsDeclaration(utf8))
        {
            foreach (ref var letter in utf8.AsSpan(first.Start..first.End))
            {
                letter = letter is (byte)'\n' or (byte)'\r' ? letter : (byte)' ';
            }
        }

        return utf8;
    }
}
