using System.Text;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// Writes records as one file. In XML that is a single record as it is, and several in the format's collection element, else in
/// &lt;records&gt;.
/// </summary>
/// <param name="alwaysList">Use the wrapper even for one record, so that scripts always meet the same shape.</param>
public sealed class RecordListWriter(Stream output, Crosswalk format, string siteUrl, bool alwaysList = false) : IDisposable
{
    private static readonly XmlWriterSettings Indented = new()
    {
        Encoding = new UTF8Encoding(false),
        Indent = true,
        NewLineChars = "\n",
        NewLineHandling = NewLineHandling.Entitize,
        NamespaceHandling = NamespaceHandling.OmitDuplicates,
        WriteEndDocumentOnClose = false,
    };

    private readonly XmlWriter writer = XmlWriter.Create(output, Indented);
    private byte[]? first;

    public int Count { get; private set; }

    /// <summary>The name of the file. Its ending can ask for the format's second syntax, as .mrc does.</summary>
    internal string? FileName { get; init; }

    private SyntaxListWriter? Other => field ??= format.SyntaxOfFile(FileName) is { } syntax ? new SyntaxListWriter(output, syntax) : null;

    /// <param name="record">What <see cref="Crosswalk.Write"/> gave.</param>
    /// <exception cref="FilmgateException">The syntax of the file cannot hold the record, which is then left out.</exception>
    public void Add(byte[] record)
    {
        if (Other is { } other)
        {
            other.Add(record);
            Count++;
            return;
        }

        Count++;
        if (Count == 1 && !alwaysList)
        {
            first = record;
            return;
        }

        if (writer.WriteState is WriteState.Start)
        {
            StartList();
        }

        if (first is not null)
        {
            Copy(first, inList: true);
            first = null;
        }

        Copy(record, inList: true);
    }

    /// <summary>Ends the file. Without this call it stays unclosed, so that nobody takes a failed run's output for the whole.</summary>
    public void Finish()
    {
        if (Other is { } other)
        {
            writer.Close();
            other.Finish();
            return;
        }

        if (first is not null)
        {
            Copy(first, inList: false);
        }
        else if (Count == 0)
        {
            // A collection of the format itself may have to hold at least one record.
            writer.WriteStartElement("records");
        }

        writer.WriteEndDocument();

        // Closed now, because closing flushes the output, which the caller may have closed by the time this is disposed of.
        writer.Close();
        output.WriteByte((byte)'\n');
        output.Flush();
    }

    public void Dispose() => writer.Dispose();

    private void StartList()
    {
        if (format.Manifest.Collection is not { } name)
        {
            writer.WriteStartElement("records");
            return;
        }

        if (format.IsRdf)
        {
            writer.WriteStartElement("rdf", name, format.Namespace);
            return;
        }

        writer.WriteStartElement(name, format.Namespace);
        writer.WriteAttributeString("xsi", "schemaLocation", XmlSchema.InstanceNamespace, format.SchemaLocation(siteUrl));
    }

    private void CopyWhole(XmlReader reader)
    {
        if (!format.IsRdf)
        {
            writer.WriteNode(reader, defattr: false);
            return;
        }

        // RDF/XML allows no attribute on its root, so it carries a schema's location only where OAI-PMH demands one.
        var root = XElement.Load(reader);
        root.Attributes().Where(part => part.Name.Namespace == XmlSchema.InstanceNamespace || part.Value == XmlSchema.InstanceNamespace)
            .Remove();
        root.WriteTo(writer);
    }

    /// <summary>A record whose root is the collection element gives only what that holds.</summary>
    private void Copy(byte[] record, bool inList)
    {
        using var reader = SafeXml.Reader(record);
        reader.MoveToContent();
        if (!inList || reader.LocalName != format.Manifest.Collection)
        {
            CopyWhole(reader);
            return;
        }

        // Only the first record can still add to the list's start tag; the writer declares any other prefix where it is used.
        while (Count == 1 && reader.MoveToNextAttribute())
        {
            if (reader.Prefix == "xmlns" && reader.LocalName is not ("xsi" or "rdf"))
            {
                writer.WriteAttributeString("xmlns", reader.LocalName, null, reader.Value);
            }
        }

        reader.Read();
        while (reader.Depth > 0)
        {
            writer.WriteNode(reader, defattr: false);
        }
    }
}
