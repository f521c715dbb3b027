using System.Text;
using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// One record of a file, standing alone: UTF-8, with the namespaces that were in scope declared on its root. Where the format's
/// collection element has attributes, such as its title, the record is still inside that element.
/// </summary>
/// <param name="Line">The line of the file on which it starts.</param>
public sealed record SplitRecord(byte[] Xml, Crosswalk Crosswalk, int Line)
{
    /// <summary>The line of the file on which each of its elements starts, in document order.</summary>
    public IReadOnlyList<int> Lines { get; init; } = [];

    internal int LineOf(int element) => element < Lines.Count ? Lines[element] : Line;
}

/// <summary>Finds the records in one XML file, holding one at a time in memory.</summary>
internal sealed class RecordSplitter(CrosswalkSet crosswalks, Crosswalk? format)
{
    private readonly LooseDublinCore loose = new();
    private OpenCollection? collection;
    private bool holdsElements;

    static RecordSplitter() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public IEnumerable<SplitRecord> Split(Stream xml)
    {
        if (format is { CanRead: false })
        {
            throw new FilmgateException($"The format {format.Prefix} can be written but not read.");
        }

        var settings = SafeXml.Settings();
        settings.LineNumberOffset = SkipBlankLines(xml);
        var start = xml.CanSeek ? xml.Position : -1;
        using var reader = WellFormed(() => XmlReader.Create(xml, settings));
        WellFormed(reader.MoveToContent);
        var (root, ns) = (reader.LocalName, reader.NamespaceURI);
        var found = false;
        while (WellFormed(() => Next(reader)) is { } record)
        {
            found = true;
            yield return record;
        }

        if (!found && loose.IsFound && start >= 0 && format?.Prefix is null or LooseDublinCore.Prefix)
        {
            xml.Position = start;
            using var again = XmlReader.Create(xml, settings);
            foreach (var record in loose.Split(again, crosswalks.Get(LooseDublinCore.Prefix)))
            {
                yield return record;
            }
        }
        else if (!found && (holdsElements || (root != "records" && crosswalks.DetectCollection(root, ns) is null)))
        {
            var readable = crosswalks.All.Where(crosswalk => crosswalk.CanRead).Select(crosswalk => crosswalk.Prefix);
            var element = ns.Length == 0 ? $"<{root}>" : $"<{root}> in the namespace {ns}";
            throw new FilmgateException(format is null
                ? $"The XML holds no record in a known format: its root is {element}. Filmgate reads {string.Join(", ", readable)}."
                : $"The XML holds no {format.Prefix} record: its root is {element}.");
        }
    }

    /// <summary>XML allows nothing before its declaration, but pasted text often starts with a blank line.</summary>
    private static int SkipBlankLines(Stream xml)
    {
        if (!xml.CanSeek)
        {
            return 0;
        }

        var (start, head) = (xml.Position, new byte[1024]);
        var text = head.AsSpan(0, xml.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        var rest = (text.StartsWith(Encoding.UTF8.Preamble) ? text[3..] : text).TrimStart(" \t\r\n"u8);
        var skipped = rest.StartsWith("<?xml"u8) ? text.Length - rest.Length : 0;
        xml.Position = start + skipped;
        return text[..skipped].Count((byte)'\n');
    }

    private SplitRecord? Next(XmlReader reader)
    {
        for (; !reader.EOF; reader.Read())
        {
            collection = reader.Depth <= collection?.Depth ? null : collection;
            if (reader.NodeType is not XmlNodeType.Element)
            {
                continue;
            }

            holdsElements |= reader.Depth > 0;
            var (name, ns) = (reader.LocalName, reader.NamespaceURI);
            var own = format is null ? crosswalks.Detect(name, ns) : format.Manifest.Fit(name, ns) > 0 ? format : null;
            if (own is null && CollectionFormat(name, ns) is { } collected)
            {
                collection = OpenCollection.Of(reader, collected);
            }
            else if ((own ?? collection?.Crosswalk) is { } crosswalk)
            {
                // A stray element of a collection is given as a record too, so that it is refused aloud and not passed over.
                return RecordCopy.Of(
                    reader, crosswalk, crosswalk == collection?.Crosswalk && collection.Attributes.Count > 0 ? collection : null);
            }

            loose.Pass(reader);
        }

        return null;
    }

    private Crosswalk? CollectionFormat(string name, string ns) =>
        format is null ? crosswalks.DetectCollection(name, ns) : format.Manifest.IsCollection(name, ns) ? format : null;

    private static T WellFormed<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException error)
        {
            var advice = error.Message.StartsWith("Invalid character in the given encoding", StringComparison.Ordinal)
                ? " Save the file as UTF-8, or name its encoding in its first line: <?xml version=\"1.0\" encoding=\"windows-1252\"?>."
                : "";
            throw new FilmgateException($"Not well-formed XML: {error.Message}{advice}", error);
        }
    }
}
