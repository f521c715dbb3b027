using System.Xml;
using System.Xml.Xsl;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Applies the answers' stylesheet here for a person who opens one in a browser, since browsers are giving up XSLT.</summary>
internal static class BrowserView
{
    private static readonly Lazy<XslCompiledTransform> Stylesheet = new(() =>
    {
        using var reader = XmlReader.Create(typeof(BrowserView).Assembly.GetManifestResourceStream("Assets/oai.xsl")!, SafeXml.Settings());
        var transform = new XslCompiledTransform();
        transform.Load(reader);
        return transform;
    });

    /// <summary>
    /// Accept alone cannot tell: Java's HTTP client, and so many a harvester, asks for text/html first. Only browsers send the other
    /// header.
    /// </summary>
    public static bool IsWanted(HttpRequest request) =>
        request.Headers.UpgradeInsecureRequests == "1"
        && request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal);

    public static ReadOnlyMemory<byte> Render(XmlBuffer xml)
    {
        xml.Position = 0;
        using var reader = XmlReader.Create(xml, SafeXml.Settings());
        using var html = new MemoryStream();
        Stylesheet.Value.Transform(reader, null, html);
        return html.ToArray();
    }
}
