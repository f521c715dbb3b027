using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using System.Xml.XPath;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Carries foreign XML, such as PREMIS inside PBCore, through the model as the text of one statement.</summary>
internal static class EmbeddedXml
{
    public static string Text(XPathNavigator element)
    {
        using var reader = element.ReadSubtree();
        return string.Concat(XElement.Load(reader).Nodes().Select(Markup));
    }

    private static string Markup(XNode node)
    {
        if (node is XElement element)
        {
            return new XElement(element).ToString(SaveOptions.DisableFormatting | SaveOptions.OmitDuplicateNamespaces);
        }

        return node.ToString();
    }

    public static XPathNodeIterator Elements(string markup)
    {
        XElement holder;
        try
        {
            using var reader = XmlReader.Create(new StringReader($"<embedded>{markup}</embedded>"), SafeXml.Settings());
            holder = XElement.Load(reader);
        }
        catch (XmlException)
        {
            holder = new XElement("embedded");
        }

        // A validator that lacks the foreign schema rejects the whole record for an xsi:type that it cannot look up.
        holder.Descendants().Attributes(XName.Get("type", XmlSchema.InstanceNamespace)).Remove();
        return new XPathDocument(holder.CreateReader()).CreateNavigator().Select("/*/*");
    }
}
