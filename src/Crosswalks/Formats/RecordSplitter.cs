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

    /// <summary>The record as it stood in a file that is not XML.</summary>
    internal byte[]? Original { get; init; }

    /// <inheritdoc cref="SyntaxRecord.Flaws"/>
    internal IReadOnlyList<string> Flaws { get; init; } = [];

    /// <inheritdoc cref="SyntaxRecord.Fault"/>
    internal string? Fault { get; init; }

    internal int LineOf(int element) => element < Lines.Count ? Lines[element] : Line;
}

/// <summary>Finds the records in one XML file, holding one at a time in memory.</summary>
internal sealed class RecordSplitter(CrosswalkSet crosswalks, Crosswalk? format)
{
    private const string EncodingAdvice =
        "Save the file as UTF-8, or name its encoding in its first line: <?xml version=\"1.0\" encoding=\"windows-1252\"?>.";

    private readonly LooseDublinCore loose = new();
    private OpenCollection? collection;
    private bool holdsElements;

    static RecordSplitter() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public IEnumerable<SplitRecord> Split(Stream xml)
    {
        format?.EnsureCanRead();
        var settings = SafeXml.Settings();
        settings.LineNumberOffset = SkipBlankLines(xml);
        var start = xml.CanSeek ? xml.Position : -1;
        using var reader = WellFormed(() => XmlReader.Create(xml, settings));
        WellFormed(reader.MoveToContent);
        var root = new XmlQualifiedName(reader.LocalName, reader.NamespaceURI);
        var found = false;
        while (WellFormed(() => Next(reader)) is { } record)
        {
            found = true;
            yield return record;
        }

        if (found)
        {
            yield break;
        }

        if (loose.IsFound && xml.CanSeek && format?.Prefix is null or LooseDublinCore.Prefix)
        {
            xml.Position = start;
            using var again = XmlReader.Create(xml, settings);
            foreach (var record in loose.Split(again, crosswalks.Get(LooseDublinCore.Prefix)))
            {
                yield return record;
            }
        }
        else if (holdsElements || !IsList(root))
        {
            throw new FilmgateException(NoRecordIn(root));
        }
    }

    private bool IsList(XmlQualifiedName root) =>
        root.Name == "records" || crosswalks.DetectCollection(root.Name, root.Namespace) is not null;

    private string NoRecordIn(XmlQualifiedName root)
    {
        var element = root.Namespace.Length == 0 ? $"<{root.Name}>" : $"<{root.Name}> in the namespace {root.Namespace}";
        if (format is not null)
        {
            return $"The XML holds no {format.Prefix} record: its root is {element}.";
        }

        var readable = crosswalks.All.Where(crosswalk => crosswalk.CanRead).Select(crosswalk => crosswalk.Prefix);
        return $"The XML holds no record in a known format: its root is {element}. Filmgate reads {string.Join(", ", readable)}.";
    }

    /// <summary>XML allows nothing before its declaration, but pasted text often starts with a blank line.</summary>
    private static int SkipBlankLines(Stream xml)
    {
        if (!xml.CanSeek)
        {
            return 0;
        }

        var start = xml.Position;
        var head = new byte[1024];
        var length = xml.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        var text = head.AsSpan(0, length);
        var rest = FileEncoding.WithoutUtf8Mark(text).TrimStart(" \t\r\n"u8);
        var skipped = rest.StartsWith("<?xml"u8) ? text.Length - rest.Length : 0;
        xml.Position = start + skipped;
        return text[..skipped].Count((byte)'\n');
    }

    private SplitRecord? Next(XmlReader reader)
    {
        for (; !reader.EOF; reader.Read())
        {
            if (reader.Depth <= collection?.Depth)
            {
                collection = null;
            }

            if (reader.NodeType is not XmlNodeType.Element)
            {
                continue;
            }

            holdsElements |= reader.Depth > 0;
            var own = RecordFormat(reader.LocalName, reader.NamespaceURI);
            if (own is null && CollectionFormat(reader.LocalName, reader.NamespaceURI) is { } collected)
            {
                collection = OpenCollection.Of(reader, collected);
            }
            else if ((own ?? collection?.Crosswalk) is { } crosswalk)
            {
                // A stray element of a collection is given as a record too, so that it is refused aloud and not passed over.
                var keepsWrapper = crosswalk == collection?.Crosswalk && collection.Attributes.Count > 0;
                return RecordCopy.Of(reader, crosswalk, keepsWrapper ? collection : null);
            }

            loose.Pass(reader);
        }

        return null;
    }

    private Crosswalk? RecordFormat(string name, string ns)
    {
        if (format is null)
        {
            return crosswalks.Detect(name, ns);
        }

        return format.Manifest.Fit(name, ns) is RootFit.None ? null : format;
    }

    private Crosswalk? CollectionFormat(string name, string ns)
    {
        if (format is null)
        {
            return crosswalks.DetectCollection(name, ns);
        }

        return format.Manifest.IsCollection(name, ns) ? format : null;
    }

    private static T WellFormed<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException error) when (error.Message.StartsWith("Invalid character in the given encoding", StringComparison.Ordinal))
        {
            throw new FilmgateException($"Not well-formed XML: {error.Message} {EncodingAdvice}", error);
        }
        catch (XmlException error)
        {
            throw new FilmgateException($"Not well-formed XML: {error.Message}", error);
        }
    }
}
