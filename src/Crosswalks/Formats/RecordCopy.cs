using System.Text;
using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>The start tag of the collection that a reader is inside, with those of its attributes that say something.</summary>
internal sealed record OpenCollection(
    Crosswalk Crosswalk, string Name, string Namespace, int Depth, int Line, List<(string Name, string Value)> Attributes)
{
    public static OpenCollection Of(XmlReader reader, int line, Crosswalk crosswalk)
    {
        var collection = new OpenCollection(crosswalk, reader.LocalName, reader.NamespaceURI, reader.Depth, line, []);
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI.Length == 0 && reader.LocalName != "schemaLocation" && !string.IsNullOrWhiteSpace(reader.Value))
            {
                collection.Attributes.Add((reader.LocalName, reader.Value));
            }
        }

        reader.MoveToElement();
        return collection;
    }
}

/// <param name="Lines">The line of the file on which each of its elements starts.</param>
internal sealed record ElementCopy(byte[] Xml, int Line, List<int> Lines)
{
    public SplitRecord As(Crosswalk format) => new(Xml, format, Line) { Lines = Lines };
}

/// <summary>Copies one element out of a file, noting the line on which each element inside it stood.</summary>
internal static class RecordCopy
{
    private static readonly XmlWriterSettings Fragment = new()
    {
        Encoding = new UTF8Encoding(false),
        OmitXmlDeclaration = true,
        NewLineHandling = NewLineHandling.Entitize,
    };

    /// <summary>Leaves the reader on the node after the element.</summary>
    public static ElementCopy Of(XmlCursor cursor, OpenCollection? wrapper)
    {
        var lines = new List<int>();
        using var buffer = new MemoryStream();
        using (var writer = XmlWriter.Create(buffer, Fragment))
        {
            if (wrapper is not null)
            {
                lines.Add(wrapper.Line);
                writer.WriteStartElement(wrapper.Name, wrapper.Namespace);
                wrapper.Attributes.ForEach(attribute => writer.WriteAttributeString(attribute.Name, attribute.Value));
            }

            CopyElement(cursor, writer, lines);
        }

        return new ElementCopy(buffer.ToArray(), lines[wrapper is null ? 0 : 1], lines);
    }

    private static void CopyElement(XmlCursor cursor, XmlWriter writer, List<int> lines)
    {
        var reader = cursor.Reader;
        var rootDepth = reader.Depth;
        bool isLastNode;
        do
        {
            isLastNode = reader.Depth == rootDepth && (reader.IsEmptyElement || reader.NodeType is XmlNodeType.EndElement);
            if (reader.NodeType is XmlNodeType.Element)
            {
                lines.Add(cursor.TakeLine());
                CopyStartTag(reader, writer, isRoot: reader.Depth == rootDepth);
            }
            else
            {
                writer.WriteNode(reader, defattr: false);
            }
        }
        while (!isLastNode);
    }

    private static void CopyStartTag(XmlReader reader, XmlWriter writer, bool isRoot)
    {
        writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        if (isRoot)
        {
            DeclareInherited(reader, writer);
        }

        writer.WriteAttributes(reader, defattr: false);
        if (reader.IsEmptyElement)
        {
            writer.WriteEndElement();
        }

        reader.Read();
    }

    // The writer would declare the prefixes of names by itself, but not those in values such as xsi:type.
    private static void DeclareInherited(XmlReader reader, XmlWriter writer)
    {
        foreach (var (prefix, ns) in ((IXmlNamespaceResolver)reader).GetNamespacesInScope(XmlNamespaceScope.ExcludeXml))
        {
            if (prefix.Length > 0 && reader.GetAttribute($"xmlns:{prefix}") is null)
            {
                writer.WriteAttributeString("xmlns", prefix, null, ns);
            }
        }
    }
}
