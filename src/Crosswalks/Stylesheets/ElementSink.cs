using System.Xml;

namespace Filmgate.Crosswalks;

/// <summary>Receives a stylesheet's output as elements, attributes and text, so that it need not be serialised and parsed again.</summary>
internal abstract class ElementSink : XmlWriter
{
    private string? attribute;
    private bool inAttribute;
    private string value = "";

    public override WriteState WriteState => inAttribute ? WriteState.Attribute : WriteState.Content;

    protected abstract void Attribute(string name, string text);

    protected abstract void Text(string text);

    public override void WriteStartAttribute(string? prefix, string localName, string? ns)
    {
        var isPlain = string.IsNullOrEmpty(ns) && string.IsNullOrEmpty(prefix) && localName != "xmlns";
        var isLanguage = prefix == "xml" && localName == "lang";
        inAttribute = true;
        attribute = isPlain || isLanguage ? localName : null;
        value = "";
    }

    public override void WriteEndAttribute()
    {
        inAttribute = false;
        if (attribute is not null && value.Trim() is { Length: > 0 } text)
        {
            Attribute(attribute, text);
        }
    }

    public override void WriteString(string? text)
    {
        if (inAttribute)
        {
            value += text;
        }
        else if (text is not null)
        {
            Text(text);
        }
    }

    public override void WriteFullEndElement() => WriteEndElement();

    public override void WriteCData(string? text) => WriteString(text);

    public override void WriteWhitespace(string? ws) => WriteString(ws);

    public override void WriteRaw(string data) => WriteString(data);

    public override void WriteRaw(char[] buffer, int index, int count) => WriteString(new string(buffer, index, count));

    public override void WriteChars(char[] buffer, int index, int count) => WriteString(new string(buffer, index, count));

    public override void WriteCharEntity(char ch) => WriteString(ch.ToString());

    public override void WriteSurrogateCharEntity(char lowChar, char highChar) => WriteString($"{highChar}{lowChar}");

    public override void WriteBase64(byte[] buffer, int index, int count) => WriteString(Convert.ToBase64String(buffer, index, count));

    public override string? LookupPrefix(string ns) => null;

    public override void WriteEntityRef(string name) { }

    public override void WriteComment(string? text) { }

    public override void WriteProcessingInstruction(string name, string? text) { }

    public override void WriteDocType(string name, string? pubid, string? sysid, string? subset) { }

    public override void WriteStartDocument() { }

    public override void WriteStartDocument(bool standalone) { }

    public override void WriteEndDocument() { }

    public override void Flush() { }
}
