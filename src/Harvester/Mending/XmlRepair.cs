using System.Buffers;

namespace Filmgate.Harvester;

/// <summary>
/// Mends the text of a piece of XML. Well-formed input comes back as the same memory. Structure is never guessed: tags that do not
/// match still do not match afterwards.
/// </summary>
internal static class XmlRepair
{
    public static ReadOnlyMemory<byte> Mend(ReadOnlyMemory<byte> xml, ref Repairs repairs)
    {
        xml = CharacterRepair.Mend(xml, ref repairs);
        var found = Repairs.None;
        var text = xml.Span;
        var output = new ArrayBufferWriter<byte>(text.Length + 16);
        var hasBreakEndTags = text.IndexOf("</br"u8) >= 0 || text.IndexOf("</BR"u8) >= 0;
        var scanner = new TagScanner(text);
        var done = 0;
        while (scanner.Next(out var tag))
        {
            MendText(text[done..tag.Start], output, ref found);
            var markup = text[tag.Start..tag.End];
            if (tag.Kind == TagKind.Start && !hasBreakEndTags && (markup.SequenceEqual("<br>"u8) || markup.SequenceEqual("<BR>"u8)))
            {
                found |= Repairs.StrayMarkup;
                output.Write("\n"u8);
            }
            else if (tag.IsDeclaration(text) && tag.Start > 0)
            {
                found |= Repairs.StrayMarkup;
            }
            else if (tag.Kind is TagKind.Start or TagKind.Empty)
            {
                output.Write("<"u8);
                MendText(markup[1..], output, ref found, inTag: true);
            }
            else
            {
                output.Write(markup);
            }

            done = tag.End;
        }

        MendText(text[done..], output, ref found);
        repairs |= found;
        return found == Repairs.None ? xml : output.WrittenMemory;
    }

    /// <summary>The same for a piece whose tags are known to be sound, which is spared the copy unless its text looks wrong.</summary>
    public static ReadOnlyMemory<byte> MendIfSuspect(ReadOnlyMemory<byte> xml, ref Repairs repairs) =>
        HasIllegalReference(xml.Span) || xml.Span.IndexOf("]]>"u8) >= 0 ? Mend(xml, ref repairs) : CharacterRepair.Mend(xml, ref repairs);

    private static bool HasIllegalReference(ReadOnlySpan<byte> text)
    {
        while (text.IndexOf((byte)'&') is >= 0 and var at)
        {
            var length = ReferenceRepair.LegalLength(text[at..]);
            if (length == 0)
            {
                return true;
            }

            text = text[(at + length)..];
        }

        return false;
    }

    private static void MendText(ReadOnlySpan<byte> text, ArrayBufferWriter<byte> output, ref Repairs repairs, bool inTag = false)
    {
        while (text.IndexOfAny("&<]"u8) is >= 0 and var at)
        {
            output.Write(text[..at]);
            text = text[at..];
            var length = MendMark(text, output, ref repairs, inTag);
            text = text[length..];
        }

        output.Write(text);
    }

    /// <summary>Writes the ampersand or bracket that the text starts with; returns the bytes that it took.</summary>
    private static int MendMark(ReadOnlySpan<byte> text, ArrayBufferWriter<byte> output, ref Repairs repairs, bool inTag)
    {
        switch ((char)text[0])
        {
            case '&' when ReferenceRepair.LegalLength(text) == 0:
                return ReferenceRepair.Mend(text, output, ref repairs);
            case '<':
                repairs |= Repairs.StrayMarkup;
                output.Write("&lt;"u8);
                return 1;
            case ']' when !inTag && text.StartsWith("]]>"u8):
                repairs |= Repairs.StrayMarkup;
                output.Write("]]&gt;"u8);
                return 3;
            default:
                output.Write(text[..1]);
                return 1;
        }
    }
}
