using System.Text;

namespace Filmgate.Harvester;

/// <summary>Cuts records out of a page one at a time, so that a broken one costs nothing but itself.</summary>
internal sealed class RecordReader(HarvestSettings settings)
{
    // Following a broken record's tags may run to the end of the page. After so many, each record's bounds are found first.
    private const int MaxFalseStarts = 100;

    private readonly List<(Tag Tag, NamespaceScope Scope)> open = [];
    private int falseStarts;

    /// <summary>
    /// Reads the record that starts at <paramref name="start"/>. Its <see cref="OaiRecord.Received"/> says where it ends.
    /// </summary>
    public OaiRecord Read(ReadOnlyMemory<byte> page, Tag start, NamespaceScope scope)
    {
        var record = new OaiRecord();
        var end = falseStarts < MaxFalseStarts ? Walk(page.Span, start.Start, scope, record, isMended: false) : -1;
        if (end < 0)
        {
            falseStarts++;
            end = RecordBounds.EndOfBroken(page.Span, start);
            record = ReadBroken(page[start.Start..end], scope);
        }

        record.Received = page[start.Start..end];
        record.Scope = scope;
        record.Fault ??= record switch
        {
            { Identifier.Length: 0 } => "The record's header has no identifier.",
            { IsDeleted: false, Metadata: null } => OaiRecord.NoMetadata,
            _ => null,
        };
        return record;
    }

    /// <summary>Reads the header that <paramref name="start"/> opens and leaves the scanner after it.</summary>
    public static void ReadHeader(ref TagScanner scanner, Tag start, OaiRecord record)
    {
        var xml = scanner.Xml;
        var repairs = record.Repairs;
        record.IsDeleted = string.Equals(start.Attribute(xml, "status"), "deleted", StringComparison.OrdinalIgnoreCase);
        while (start.Kind == TagKind.Start && scanner.Next(out var tag))
        {
            if (tag.Opens && tag.Is(xml, "identifier"u8) && record.Identifier.Length == 0)
            {
                record.Identifier = ElementText.Read(ref scanner, tag, ref repairs);
            }
            else if (tag.Opens && tag.Is(xml, "datestamp"u8))
            {
                record.Datestamp = ElementText.Read(ref scanner, tag, ref repairs) is { Length: > 0 and <= 40 } date ? date : null;
            }
            else if (tag.Is(xml, "header"u8) || tag.Is(xml, "metadata"u8) || tag.Is(xml, "record"u8) || RecordBounds.EndsList(xml, tag))
            {
                scanner.Position = tag.Kind == TagKind.End && tag.Is(xml, "header"u8) ? tag.End : tag.Start;
                break;
            }
        }

        record.Repairs = repairs;
    }

    /// <summary>The sets that a record's header names. They are seldom wanted, and so not read with it.</summary>
    public static List<string> SetSpecsOf(OaiRecord record)
    {
        var xml = record.Received.Span;
        var scanner = new TagScanner(xml, 0);
        var repairs = Repairs.None;
        List<string> specs = [];
        while (scanner.Next(out var tag) && !tag.Is(xml, "metadata"u8))
        {
            if (tag.Opens && tag.Is(xml, "setSpec"u8))
            {
                specs.Add(ElementText.Read(ref scanner, tag, ref repairs));
            }
        }

        return specs;
    }

    private OaiRecord ReadBroken(ReadOnlyMemory<byte> received, NamespaceScope scope)
    {
        var record = new OaiRecord();
        var repairs = Repairs.None;
        var mended = received.Length > settings.MaxRecordBytes ? received : XmlRepair.Mend(received, ref repairs);
        Walk(mended.Span, 0, scope, record, isMended: true);
        record.Repairs |= repairs;
        return record;
    }

    /// <summary>
    /// Follows the record's tags to its end, taking the header, metadata and provenance on the way. Returns the end, or -1 where the
    /// markup is unsound.
    /// </summary>
    private int Walk(ReadOnlySpan<byte> xml, int start, NamespaceScope scope, OaiRecord record, bool isMended)
    {
        open.Clear();
        var scanner = new TagScanner(xml, start);
        while (scanner.Next(out var tag) && (isMended || !(scanner.SawStray || tag.IsDeclaration(xml))))
        {
            if (tag.Opens && open.Count <= 1 && tag.Is(xml, "header"u8))
            {
                if (record.Identifier.Length > 0)
                {
                    return Fail(record, "It has two headers.");
                }

                ReadHeader(ref scanner, tag, record);
                continue;
            }

            if (tag.Opens)
            {
                // Only the declarations above a payload's root are of interest; those inside it travel with it.
                var outer = open.Count == 0 ? scope : open[^1].Scope;
                var isAbovePayload = open.Count < 2 || (open.Count == 2 && IsWithin(xml, "about"u8));
                open.Add((tag, isAbovePayload ? outer.Enter(xml, tag) : outer));
                if (open.Count > settings.MaxNesting)
                {
                    record.Fault = RecordLimits.TooDeep(settings);
                    return -1;
                }
            }

            if (tag.Kind == TagKind.End && open.Count == 0)
            {
                break;
            }

            if (tag.Kind == TagKind.End && !tag.Name(xml).SequenceEqual(open[^1].Tag.Name(xml)))
            {
                return Fail(record, $"<{Name(xml, open[^1].Tag)}> is closed by </{Name(xml, tag)}>.");
            }

            if (tag.Kind is TagKind.End or TagKind.Empty)
            {
                Close(xml, tag.End, record);
                if (open.Count == 0)
                {
                    return tag.End;
                }
            }
        }

        return Fail(record, open.Count == 0 ? "Its start tag is missing." : $"<{Name(xml, open[^1].Tag)}> is never closed.");
    }

    private void Close(ReadOnlySpan<byte> xml, int end, OaiRecord record)
    {
        var element = open[^1].Tag;
        open.RemoveAt(open.Count - 1);
        if (open.Count == 2 && !record.IsDeleted && IsWithin(xml, "metadata"u8))
        {
            if (record.Metadata is not null)
            {
                record.Fault ??= "The record's metadata has more than one root element.";
            }
            else if (end - element.Start > settings.MaxRecordBytes)
            {
                record.Fault ??= RecordLimits.TooLarge(settings);
            }
            else
            {
                record.Metadata = CutOut(xml, element, end, record);
            }
        }
        else if (open.Count == 3 && IsWithin(xml, "about"u8) && element.Is(xml, "originDescription"u8))
        {
            record.Provenance ??= CutOut(xml, element, end, record);
        }
    }

    private byte[] CutOut(ReadOnlySpan<byte> xml, Tag element, int end, OaiRecord record)
    {
        var repairs = Repairs.None;
        var bytes = open[^1].Scope.CutOut(xml, element, end, ref repairs);
        var mended = XmlRepair.MendIfSuspect(bytes, ref repairs);
        record.Repairs |= repairs;
        return repairs == Repairs.None ? bytes : mended.ToArray();
    }

    private bool IsWithin(ReadOnlySpan<byte> xml, ReadOnlySpan<byte> part) => open[1].Tag.Is(xml, part);

    private static string Name(ReadOnlySpan<byte> xml, Tag tag) => Excerpt.Of(Encoding.UTF8.GetString(tag.Name(xml)), 60);

    private static int Fail(OaiRecord record, string why)
    {
        record.Fault = "The record is not well-formed XML. " + why;
        return -1;
    }
}
