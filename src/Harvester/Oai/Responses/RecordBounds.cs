namespace Filmgate.Harvester;

/// <summary>Finds the end of a record whose own tags cannot be trusted, by what follows it.</summary>
internal static class RecordBounds
{
    private const int LongestTag = 4096;

    public static bool EndsList(ReadOnlySpan<byte> xml, Tag tag) =>
        tag.Is(xml, "resumptionToken"u8) || (tag.Kind == TagKind.End
            && (tag.Is(xml, "ListRecords"u8) || tag.Is(xml, "GetRecord"u8) || tag.Is(xml, "ListIdentifiers"u8)
            || tag.Is(xml, "OAI-PMH"u8)));

    /// <summary>
    /// The end of the last record end tag before the next record or the end of the list; with no such tag, that place itself.
    /// </summary>
    public static int EndOfBroken(ReadOnlySpan<byte> xml, Tag start)
    {
        int? end = null;
        var previous = default(Tag);
        for (var at = start.End; xml[at..].IndexOf((byte)'<') is >= 0 and var offset; at += offset + 1)
        {
            // Each tag is read by itself, because an unclosed comment or CDATA section would hide the records after it.
            var window = xml[..Math.Min(xml.Length, at + offset + LongestTag)];
            if (!new TagScanner(window, at + offset).TryReadHere(out var tag) || tag.NameEnd == 0)
            {
                continue;
            }

            // MARC and others have an element called record too, but only OAI's begins with a header.
            if (tag.Opens && tag.Is(xml, "header"u8) && previous.Kind == TagKind.Start && previous.Is(xml, "record"u8))
            {
                return end ?? previous.Start;
            }

            if (EndsList(xml, tag))
            {
                return end ?? tag.Start;
            }

            if (tag.Kind == TagKind.End && tag.Is(xml, "record"u8))
            {
                end = tag.End;
            }

            previous = tag;
        }

        return xml.Length;
    }
}
