using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>
/// Dublin Core has no root element of its own, so people put it into any. Where a file has no record of a known format, the root or its
/// children count as records if they hold a Dublin Core title. Deeper down, a title is only a borrowed element of another format.
/// </summary>
internal sealed class LooseDublinCore
{
    public const string Prefix = "oai_dc";

    private readonly Element[] open = new Element[2];
    private readonly HashSet<Element> containers = [];

    public bool IsFound => containers.Count > 0;

    /// <summary>Takes note of an element that is no known record.</summary>
    public void Pass(XmlReader reader)
    {
        if (reader is { Depth: 1 or 2, LocalName: "title" }
            && reader.NamespaceURI is "http://purl.org/dc/elements/1.1/" or "http://purl.org/dc/terms/")
        {
            containers.Add(open[reader.Depth - 1]);
        }

        if (reader.Depth < open.Length)
        {
            open[reader.Depth] = ElementAt(reader);
        }
    }

    /// <summary>Reads the same file again. A root whose children are records is not one itself, even if it has a title.</summary>
    public IEnumerable<SplitRecord> Split(XmlReader reader, Crosswalk crosswalk)
    {
        var depth = containers.Max(container => container.Depth);
        while (!reader.EOF)
        {
            if (reader.NodeType is XmlNodeType.Element && reader.Depth == depth && containers.Contains(ElementAt(reader)))
            {
                yield return RecordCopy.Of(reader, crosswalk, wrapper: null);
            }
            else
            {
                reader.Read();
            }
        }
    }

    private static Element ElementAt(XmlReader reader) => new(reader.Depth, reader.LocalName, reader.NamespaceURI);

    private readonly record struct Element(int Depth, string Name, string Namespace);
}
