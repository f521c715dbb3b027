using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Lists what a record says, knowing nothing of its format.</summary>
internal static class XmlValues
{
    public static List<XmlValue> Of(byte[] xml) => Of(xml, keys: []);

    /// <param name="keys">See <see cref="Manifest.Keys"/>.</param>
    public static List<XmlValue> Of(byte[] xml, IReadOnlyList<string> keys)
    {
        using var reader = SafeXml.Reader(xml);
        var values = new List<XmlValue>();
        var walk = new XmlWalk(values.Add, keys);
        var elements = 0;
        while (reader.Read())
        {
            if (reader.NodeType is XmlNodeType.Element)
            {
                walk.Enter(reader, elements++);
            }
            else
            {
                walk.Pass(reader);
            }
        }

        return values;
    }

    /// <inheritdoc cref="XmlWalk.Tidy"/>
    public static string Tidy(string text) => XmlWalk.Tidy(text);
}
