using System.Text;
using System.Xml;
using System.Xml.Schema;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The text of one element or attribute.</summary>
/// <param name="Path">Where it stands, as in pbcoreDescriptionDocument/pbcoreTitle[2]/@titleType.</param>
/// <param name="Field">The same without positions, by which values are totalled.</param>
/// <param name="Element">The ordinal of its element in the record.</param>
internal sealed record XmlValue(string Path, string Field, string Text, int Element)
{
    public string Name => Field[(Field.LastIndexOf('/') + 1)..];
}

/// <summary>Lists what a record says, knowing nothing of its format. Namespace declarations and schema locations are not values.</summary>
internal static class XmlValues
{
    public static List<XmlValue> Of(byte[] xml)
    {
        using var reader = SafeXml.Reader(xml);
        var values = new List<XmlValue>();
        var open = new Stack<OpenElement>([new OpenElement("", "", -1)]);
        var elements = 0;
        while (reader.Read())
        {
            if (reader.NodeType is XmlNodeType.Element)
            {
                open.Push(open.Peek().Child(reader.LocalName, elements++));
                AddAttributes(reader, open.Peek(), values);
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                open.Peek().Text.Append(reader.Value);
            }

            if (reader.NodeType is XmlNodeType.EndElement || reader.IsEmptyElement)
            {
                var closed = open.Pop();
                Add(values, closed, "", closed.Text.ToString());
            }
        }

        return values;
    }

    /// <summary>The text with each run of white space as one space, and none at the ends.</summary>
    public static string Tidy(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static void AddAttributes(XmlReader reader, OpenElement element, List<XmlValue> values)
    {
        while (reader.MoveToNextAttribute())
        {
            var isPlumbing = reader.Prefix == "xmlns" || reader.Name is "xmlns" or "schemaLocation"
                || (reader.NamespaceURI == XmlSchema.InstanceNamespace && reader.LocalName != "type");
            if (!isPlumbing)
            {
                Add(values, element, $"/@{reader.LocalName}", reader.Value);
            }
        }

        reader.MoveToElement();
    }

    private static void Add(List<XmlValue> values, OpenElement element, string step, string text)
    {
        if (Tidy(text) is { Length: > 0 } tidy)
        {
            values.Add(new XmlValue(element.Path + step, element.Field + step, tidy, element.Ordinal));
        }
    }

    private sealed record OpenElement(string Path, string Field, int Ordinal)
    {
        private readonly Dictionary<string, int> children = [];

        public StringBuilder Text { get; } = new();

        public OpenElement Child(string name, int ordinal)
        {
            var position = children.GetValueOrDefault(name) + 1;
            children[name] = position;
            var step = position == 1 ? name : $"{name}[{position}]";
            return new OpenElement($"{Path}/{step}", $"{Field}/{name}", ordinal);
        }
    }
}
