using System.Buffers;

namespace Filmgate.Harvester;

/// <summary>
/// Finds the markup in UTF-8 bytes without decoding them. Where XmlReader would give up for good, this goes on: a "&lt;" that starts
/// no markup is taken for text.
/// </summary>
internal ref struct TagScanner(ReadOnlySpan<byte> xml, int position = 0)
{
    private static readonly SearchValues<byte> NameBytes = SearchValues.Create(
        [.. Enumerable.Range(0, 256).Where(code => code > 0x7F || char.IsAsciiLetterOrDigit((char)code) || "_:.-".Contains((char)code))
            .Select(code => (byte)code)]);

    // One bit for each kind whose closing mark is nowhere ahead, so that a run of unclosed openings is not searched again and again.
    private int unclosedKinds;

    // The same for the kinds that are left open in the record that ends at this place.
    private (int Kinds, int Until) leftOpen;

    public ReadOnlySpan<byte> Xml { get; } = xml;

    public int Position { get; set; } = position;

    /// <summary>Whether a "&lt;" has been passed over as text.</summary>
    public bool SawStray { get; private set; }

    public bool Next(out Tag tag)
    {
        while (Xml[Position..].IndexOf((byte)'<') is >= 0 and var offset)
        {
            var start = Position + offset;
            if (TryRead(start, out tag))
            {
                Position = tag.End;
                return true;
            }

            SawStray = true;
            Position = start + 1;
        }

        Position = Xml.Length;
        tag = default;
        return false;
    }

    /// <summary>Reads the markup that starts at the position, if any does, without moving on.</summary>
    public bool TryReadHere(out Tag tag) => TryRead(Position, out tag);

    private bool TryRead(int start, out Tag tag)
    {
        tag = default;
        switch (At(start + 1))
        {
            case '!':
                return TryEnclosed(start, "<!--"u8, "-->"u8, TagKind.Comment, ref tag)
                    || TryEnclosed(start, "<![CDATA["u8, "]]>"u8, TagKind.CData, ref tag);
            case '?':
                return AfterName(start + 2) > start + 2 && TryEnclosed(start, "<?"u8, "?>"u8, TagKind.Instruction, ref tag);
            case '/':
                var nameEnd = AfterName(start + 2);
                var close = AfterSpace(nameEnd);
                tag = new Tag(TagKind.End, start, close + 1, start + 2, nameEnd);
                return nameEnd > start + 2 && At(close) == '>';
            default:
                return TryOpening(start, ref tag);
        }
    }

    private readonly bool TryOpening(int start, ref Tag tag)
    {
        var nameEnd = AfterName(start + 1);
        for (var at = AfterSpace(nameEnd); nameEnd > start + 1 && at > 0; at = AfterAttribute(at))
        {
            if (At(at) == '>')
            {
                tag = new Tag(TagKind.Start, start, at + 1, start + 1, nameEnd);
                return true;
            }

            if (At(at) == '/' && At(at + 1) == '>')
            {
                tag = new Tag(TagKind.Empty, start, at + 2, start + 1, nameEnd);
                return true;
            }
        }

        return false;
    }

    /// <summary>The place after an attribute and the space that follows it, or -1 where there is no attribute.</summary>
    private readonly int AfterAttribute(int at)
    {
        var nameEnd = AfterName(at);
        var equals = AfterSpace(nameEnd);
        if (nameEnd == at || At(equals) != '=')
        {
            return -1;
        }

        var open = AfterSpace(equals + 1);
        var length = At(open) is '"' or '\'' ? Xml[(open + 1)..].IndexOf(Xml[open]) : -1;

        // A value that takes in an end tag has lost its closing quote.
        var isClosed = length >= 0 && Xml.Slice(open + 1, length).IndexOf("</"u8) < 0;
        return isClosed ? AfterSpace(open + length + 2) : -1;
    }

    private bool TryEnclosed(int start, ReadOnlySpan<byte> open, ReadOnlySpan<byte> close, TagKind kind, ref Tag tag)
    {
        var bit = 1 << (int)kind;
        leftOpen = start < leftOpen.Until ? leftOpen : default;
        if (((unclosedKinds | leftOpen.Kinds) & bit) != 0 || !Xml[start..].StartsWith(open))
        {
            return false;
        }

        var inside = start + open.Length;
        var length = Xml[inside..].IndexOf(close);
        if (length < 0)
        {
            unclosedKinds |= bit;
            return false;
        }

        if (OverrunRecordEnd(Xml.Slice(inside, length), open) is >= 0 and var end)
        {
            leftOpen = (leftOpen.Kinds | bit, inside + end);
            return false;
        }

        tag = new Tag(kind, start, inside + length + close.Length);
        return true;
    }

    /// <summary>
    /// A section that takes in the end of a record and then another opening was never closed: the closing mark is that other one's, and
    /// to honour it would swallow the records between. Gives the place of the record's end, or -1 for a sound section.
    /// </summary>
    private static int OverrunRecordEnd(ReadOnlySpan<byte> content, ReadOnlySpan<byte> open)
    {
        var before = content[..Math.Max(0, content.LastIndexOf(open))];
        var metadata = before.IndexOf("metadata>"u8);
        if (metadata < 0)
        {
            return -1;
        }

        var record = before[metadata..].IndexOf("record>"u8);
        return record < 0 ? -1 : metadata + record;
    }

    private readonly int AfterName(int at)
    {
        if (At(at) is '\0' or '-' or '.' or (>= '0' and <= '9'))
        {
            return at;
        }

        var length = Xml[at..].IndexOfAnyExcept(NameBytes);
        return length < 0 ? Xml.Length : at + length;
    }

    private readonly int AfterSpace(int at)
    {
        while (At(at) is ' ' or '\t' or '\r' or '\n')
        {
            at++;
        }

        return at;
    }

    private readonly char At(int at) => at < Xml.Length ? (char)Xml[at] : '\0';
}
