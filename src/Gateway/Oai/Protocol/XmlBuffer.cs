using System.Buffers;
using System.Text;
using System.Xml;
using Microsoft.Extensions.ObjectPool;

namespace Filmgate.Gateway;

/// <summary>
/// UTF-8 XML being put together from markup, escaped text and stored fragments, which an XmlWriter could not take as bytes.
/// </summary>
internal sealed class XmlBuffer : MemoryStream, IResettable
{
    private static readonly ObjectPool<XmlBuffer> Pool = new DefaultObjectPool<XmlBuffer>(new DefaultPooledObjectPolicy<XmlBuffer>(), 48);

    private static readonly SearchValues<char> Plain =
        SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("<>&\"")]);

    /// <summary>An empty buffer, until the lease is disposed. Growing a new one for each page would keep the collector busy.</summary>
    public static Lease Rent(out XmlBuffer buffer) => new(buffer = Pool.Get());

    public bool TryReset()
    {
        SetLength(0);
        return Capacity <= OaiPaging.PageBytes;
    }

    /// <summary>Room at the end, for the caller to fill.</summary>
    public Span<byte> Extend(int count)
    {
        var start = (int)Length;
        SetLength(start + count);
        Position = Length;
        return GetBuffer().AsSpan(start, count);
    }

    public XmlBuffer Markup(ReadOnlySpan<byte> markup)
    {
        Write(markup);
        return this;
    }

    public XmlBuffer Markup(string markup)
    {
        Encoding.UTF8.GetBytes(markup, Extend(Encoding.UTF8.GetByteCount(markup)));
        return this;
    }

    /// <summary>Text for an element or an attribute. A character that XML cannot carry becomes U+FFFD.</summary>
    public XmlBuffer Text(string text)
    {
        if (!text.AsSpan().ContainsAnyExcept(Plain))
        {
            return Markup(text);
        }

        return Markup(string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
        {
            '<' or '>' or '&' or '"' or '\t' or '\n' or '\r' => $"&#{rune.Value};",
            _ when rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) => "\uFFFD",
            _ => rune.ToString(),
        })));
    }

    public XmlBuffer Element(ReadOnlySpan<byte> name, string text) =>
        Markup("<"u8).Markup(name).Markup(">"u8).Text(text).Markup("</"u8).Markup(name).Markup(">"u8);

    public XmlBuffer Attribute(string name, string value) => Markup(" "u8).Markup(name).Markup("=\""u8).Text(value).Markup("\""u8);

    /// <summary>Opens an element that declares its namespace and its schema, as the protocol wants of every root.</summary>
    public XmlBuffer OpenRoot(string name, string space, string schema) => Markup("<"u8).Markup(name)
        .Attribute("xmlns", space).Attribute("xmlns:xsi", System.Xml.Schema.XmlSchema.InstanceNamespace)
        .Attribute("xsi:schemaLocation", $"{space} {schema}").Markup(">"u8);

    public readonly struct Lease(XmlBuffer buffer) : IDisposable
    {
        public void Dispose() => Pool.Return(buffer);
    }
}
