using System.Text;
using System.Xml;
using System.Xml.Schema;

namespace Filmgate.Crosswalks;

/// <summary>The text of one element or attribute.</summary>
/// <param name="Path">Where it stands, as in pbcoreDescriptionDocument/pbcoreTitle[2]/@titleType.</param>
/// <param name="Field">The same without positions, by which values are totalled.</param>
/// <param name="Element">The number that the walk was given for its element: its ordinal in a record, or its line in a file.</param>
internal sealed record XmlValue(string Path, string Field, string Text, int Element)
{
    public string Name => Field[(Field.LastIndexOf('/') + 1)..];
}

/// <summary>Is shown nodes of XML in order, and tells their values. Namespace declarations and schema locations are none.</summary>
/// <param name="keys">Attributes that are no values. An element's first is part of its name, as in datafield[@tag='245'].</param>
internal sealed class XmlWalk(Action<XmlValue> found, IReadOnlyList<string>? keys = null)
{
    private readonly Stack<OpenElement> open = new([new OpenElement("", "", -1)]);

    /// <summary>The text with each run of white space as one space, and none at the ends.</summary>
    public static string Tidy(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <param name="isKept">Tells the attributes that are accounted for elsewhere.</param>
    public void Enter(XmlReader reader, int number, Func<XmlReader, bool>? isKept = null)
    {
        open.Push(open.Peek().Child(NameOf(reader), number));
        while (reader.MoveToNextAttribute())
        {
            if (!IsPlumbing(reader) && keys?.Contains(reader.Name) is not true && isKept?.Invoke(reader) is not true)
            {
                Tell(open.Peek(), $"/@{reader.LocalName}", reader.Value);
            }
        }

        reader.MoveToElement();
        if (reader.IsEmptyElement)
        {
            open.Pop();
        }
    }

    /// <summary>Takes any node but a start tag.</summary>
    public void Pass(XmlReader reader)
    {
        if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
        {
            open.Peek().Text.Append(reader.Value);
        }

        if (reader.NodeType is XmlNodeType.EndElement)
        {
            var closed = open.Pop();
            Tell(closed, "", closed.Text.ToString());
        }
    }

    /// <summary>Counts an element that is not entered, so that its namesakes get their right positions.</summary>
    public void Skip(string name) => open.Peek().Child(name, number: 0);

    private static bool IsPlumbing(XmlReader attribute) =>
        attribute.Prefix == "xmlns"
        || attribute.Name is "xmlns" or "schemaLocation"
        || (attribute.NamespaceURI == XmlSchema.InstanceNamespace && attribute.LocalName != "type");

    private string NameOf(XmlReader element)
    {
        var key = keys?.FirstOrDefault(name => element.GetAttribute(name) is not null);
        return key is null ? element.LocalName : $"{element.LocalName}[@{key}='{element.GetAttribute(key)}']";
    }

    private void Tell(OpenElement element, string step, string text)
    {
        if (Tidy(text) is { Length: > 0 } tidy)
        {
            found(new XmlValue(element.Path + step, element.Field + step, tidy, element.Number));
        }
    }

    private sealed record OpenElement(string Path, string Field, int Number)
    {
        private readonly Dictionary<string, int> children = [];

        public StringBuilder Text { get; } = new();

        public OpenElement Child(string name, int number)
        {
            var position = children.GetValueOrDefault(name) + 1;
            children[name] = position;
            var step = position == 1 ? name : $"{name}[{position}]";
            return new OpenElement($"{Path}/{step}", $"{Field}/{name}", number);
        }
    }
}
