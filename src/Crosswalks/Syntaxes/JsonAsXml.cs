using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A JSON object as an &lt;entry&gt;: a member is an element, an array repeats its element, and null is left out.</summary>
internal sealed class JsonAsXml
{
    private readonly byte[] text;
    private readonly XNamespace ns;
    private int line;
    private int counted;

    private JsonAsXml(JsonObjectText found, XNamespace ns)
    {
        this.ns = ns;
        line = found.Place.Line;
        text = found.Bytes;
        if (!Utf8.IsValid(text))
        {
            text = Encoding.Convert(CodePagesEncodingProvider.Instance.GetEncoding(1252)!, Encoding.UTF8, text);
        }
    }

    /// <exception cref="FilmgateException">It is not valid JSON.</exception>
    public static XElement Entry(JsonObjectText found, XNamespace ns)
    {
        var conversion = new JsonAsXml(found, ns);
        var json = new Utf8JsonReader(conversion.text, new JsonReaderOptions { AllowTrailingCommas = true });
        try
        {
            json.Read();
            return conversion.ElementsOf(ref json, "entry")[0];
        }
        catch (JsonException error)
        {
            var reason = error.Message.Split(" LineNumber:")[0];
            throw new FilmgateException($"Not valid JSON, on line {found.Place.Line + error.LineNumber}: {reason}", error);
        }
        catch (InvalidOperationException error)
        {
            throw new FilmgateException($"Not valid JSON, on line {conversion.line}: {error.Message}", error);
        }
    }

    /// <summary>The line of the file on which the element's value starts.</summary>
    public static int LineOf(XElement element) => element.Annotation<Start>()!.Line;

    private List<XElement> ElementsOf(ref Utf8JsonReader json, string name)
    {
        if (json.TokenType is JsonTokenType.Null)
        {
            return [];
        }

        if (json.TokenType is not JsonTokenType.StartArray)
        {
            return [ElementOf(ref json, name)];
        }

        List<XElement> items = [];
        while (json.Read() && json.TokenType is not JsonTokenType.EndArray)
        {
            items.AddRange(ElementsOf(ref json, name));
        }

        return items;
    }

    private XElement ElementOf(ref Utf8JsonReader json, string name)
    {
        var start = (int)json.TokenStartIndex;
        line += text.AsSpan(counted..start).Count((byte)'\n');
        counted = start;
        var element = new XElement(ns + (name.Length == 0 ? "_" : XmlConvert.EncodeLocalName(name)));
        element.AddAnnotation(new Start(line));
        if (json.TokenType is not JsonTokenType.StartObject)
        {
            var value = json.TokenType is JsonTokenType.String ? json.GetString()! : Encoding.UTF8.GetString(json.ValueSpan);
            element.Value = Syntax.XmlText(value);
            return element;
        }

        while (json.Read() && json.TokenType is JsonTokenType.PropertyName)
        {
            var member = json.GetString()!;
            json.Read();
            element.Add(ElementsOf(ref json, member));
        }

        return element;
    }

    private sealed record Start(int Line);
}
