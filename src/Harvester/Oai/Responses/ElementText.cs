using System.Net;
using System.Text;

namespace Filmgate.Harvester;

/// <summary>Reads the text of the envelope's simple elements: mended, unescaped and trimmed.</summary>
internal static class ElementText
{
    private const int MaxPieces = 100;

    /// <summary>Reads the element that <paramref name="start"/> opens and leaves the scanner after it.</summary>
    public static string Read(ref TagScanner scanner, Tag start, ref Repairs repairs)
    {
        var xml = scanner.Xml;
        var text = "";
        var from = start.End;
        for (var pieces = 0; pieces < MaxPieces && start.Kind == TagKind.Start && scanner.Next(out var tag); pieces++)
        {
            text += Decode(xml[from..tag.Start], ref repairs);
            from = tag.End;
            if (tag.Kind == TagKind.CData)
            {
                text += Encoding.UTF8.GetString(xml[(tag.Start + "<![CDATA[".Length)..(tag.End - "]]>".Length)]);
            }
            else if (tag.Kind is not (TagKind.Comment or TagKind.Instruction))
            {
                // Any other tag means that the end tag is missing, and belongs to what follows.
                scanner.Position = tag.Kind == TagKind.End && tag.Name(xml).SequenceEqual(start.Name(xml)) ? tag.End : tag.Start;
                break;
            }
        }

        return text.Trim();
    }

    private static string Decode(ReadOnlySpan<byte> text, ref Repairs repairs) =>
        text.ContainsAnyExceptInRange((byte)' ', (byte)'~') || text.Contains((byte)'&')
            ? WebUtility.HtmlDecode(Encoding.UTF8.GetString(XmlRepair.Mend(text.ToArray(), ref repairs).Span))
            : Encoding.UTF8.GetString(text);
}
