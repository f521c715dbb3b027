using System.Text;
using System.Xml;

namespace Filmgate.Catalogue;

/// <summary>
/// Writes one piece of XML after another, as UTF-8 with no declaration, since making an XmlWriter costs more than writing a record.
/// For one thread at a time.
/// </summary>
public sealed class FragmentWriter
{
    private const int LargestKeptBuffer = 1 << 20;

    // Below the Document level of conformance, the XSLT runtime writes straight to the encoder.
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(false),
        ConformanceLevel = ConformanceLevel.Fragment,
        OmitXmlDeclaration = true,
        NewLineHandling = NewLineHandling.Entitize,
    };

    private Output? idle;

    /// <returns>What was written. It is valid until the next call.</returns>
    public ReadOnlySpan<byte> Write<T>(T content, Action<T, XmlWriter> write)
    {
        var output = idle ?? NewOutput();

        // A writer that fails is of no further use.
        idle = null;
        output.Buffer.SetLength(0);
        write(content, output.Writer);
        output.Writer.Flush();
        if (output.Buffer.Capacity <= LargestKeptBuffer)
        {
            idle = output;
        }

        return output.Buffer.GetBuffer().AsSpan(0, (int)output.Buffer.Length);
    }

    private static Output NewOutput()
    {
        var buffer = new MemoryStream();
        return new Output(XmlWriter.Create(buffer, Settings), buffer);
    }

    private sealed record Output(XmlWriter Writer, MemoryStream Buffer);
}
