using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>A reader of a file, or of a copy of one of its elements, that knows where in the file it is.</summary>
internal sealed class XmlCursor(XmlReader reader)
{
    private Queue<int>? lines;
    private int rootDepth;

    public XmlReader Reader => reader;

    public ElementPlace Place => new(rootDepth + reader.Depth, reader.LocalName, reader.NamespaceURI);

    /// <param name="depth">Where the copied element stood.</param>
    public static XmlCursor InCopy(XmlReader reader, ElementCopy copy, int depth)
    {
        reader.MoveToContent();
        return new XmlCursor(reader) { lines = new Queue<int>(copy.Lines), rootDepth = depth };
    }

    /// <summary>The line of the element that the reader is on. Ask exactly once for each.</summary>
    public int TakeLine() => lines?.Dequeue() ?? ((IXmlLineInfo)reader).LineNumber;
}
