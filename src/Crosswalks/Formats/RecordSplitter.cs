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

    /// <summary>Why it is not to be read, where it is damaged or only looks like a record.</summary>
    internal string? Fault { get; init; }

    /// <summary>It has a record's name and not its content, which is worth a word only if its namesakes are records.</summary>
    internal bool IsStray { get; init; }

    internal ElementPlace Place { get; init; }

    internal int LineOf(int element) => element < Lines.Count ? Lines[element] : Line;
}

/// <summary>Finds the records in one XML file, holding one at a time in memory.</summary>
internal sealed class RecordSplitter(CrosswalkSet crosswalks, Crosswalk? format)
{
    private const string EncodingAdvice =
        "Save the file as UTF-8, or name its encoding in its first line: <?xml version=\"1.0\" encoding=\"windows-1252\"?>.";

    // They wait in memory until it shows whether their namesakes are records.
    private const int MostWaitingStrays = 100;

    private readonly IReadOnlyList<Crosswalk> formats = format is null ? crosswalks.ByPreference : [format];

    static RecordSplitter() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private RecordWalk PlainWalk => new(formats, crosswalks.Get(CrosswalkSet.CataloguePrefix));

    public IEnumerable<SplitRecord> Split(Stream xml)
    {
        format?.EnsureCanRead();
        var start = xml.CanSeek ? xml.Position : -1;
        var search = new LooseRecords(formats);
        var found = false;
        foreach (var record in Walk(xml, PlainWalk with { LooseSearch = search }).SelectMany(ProvidedObjects.Apart))
        {
            found = true;
            yield return record;
        }

        if (found || (search.Elements == 1 && IsList(search.Root)))
        {
            yield break;
        }

        if (!xml.CanSeek || search.Found() is not { } loose)
        {
            throw new FilmgateException(NoRecordIn(search.Root));
        }

        xml.Position = start;
        foreach (var record in Walk(xml, PlainWalk with { Loose = loose }))
        {
            yield return record;
        }
    }

    /// <summary>Tells each value that stands outside the records, with its line. The stream must be able to seek.</summary>
    public void TellWrapperValues(Stream xml, Action<XmlValue> found)
    {
        var start = xml.Position;
        var search = new LooseRecords(formats);
        var loose = Walk(xml, PlainWalk with { LooseSearch = search }).Any() ? null : search.Found();
        xml.Position = start;
        _ = Walk(xml, PlainWalk with { Loose = loose, Wrappers = new XmlWalk(found) }).Count();
    }

    private static IEnumerable<SplitRecord> WithoutLoneStrays(IEnumerable<SplitRecord> records)
    {
        var placesOfRecords = new HashSet<ElementPlace>();
        var waiting = new List<SplitRecord>();
        foreach (var record in records)
        {
            if (record.IsStray && !placesOfRecords.Contains(record.Place))
            {
                if (waiting.Count < MostWaitingStrays)
                {
                    waiting.Add(record);
                }

                continue;
            }

            foreach (var stray in placesOfRecords.Add(record.Place) ? waiting.FindAll(early => early.Place == record.Place) : [])
            {
                yield return stray;
            }

            yield return record;
        }
    }

    private IEnumerable<SplitRecord> Walk(Stream xml, RecordWalk walk)
    {
        var settings = SafeXml.Settings();
        settings.LineNumberOffset = SkipBlankLines(xml);
        using var reader = WellFormed(() => XmlReader.Create(xml, settings));
        WellFormed(reader.MoveToContent);
        using var records = WithoutLoneStrays(walk.Through(new XmlCursor(reader))).GetEnumerator();
        while (WellFormed(records.MoveNext))
        {
            if (records.Current is { Place.Depth: 0, Fault: { } fault })
            {
                throw new FilmgateException($"{fault} {Readable()}");
            }

            yield return records.Current;
        }
    }

    private bool IsList(ElementPlace root) =>
        root.Name == "records" || crosswalks.ByPreference.Any(known => known.Manifest.IsCollection(root.Name, root.Namespace));

    private string Readable() =>
        $"Filmgate reads {string.Join(", ", crosswalks.All.Where(known => known.CanRead).Select(known => known.Prefix))}.";

    private string NoRecordIn(ElementPlace root)
    {
        var element = root.Namespace.Length == 0 ? $"<{root.Name}>" : $"<{root.Name}> in the namespace {root.Namespace}";
        if (format is not null)
        {
            return $"The XML holds no {format.Prefix} record: its root is {element}.";
        }

        return $"The XML holds no record in a known format: its root is {element}. {Readable()}";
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
