using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The reverse of <see cref="JsonAsXml"/>. What XML cannot show, the attribute "as" says: array, number or boolean. Whatever is empty is
/// left out.
/// </summary>
internal static class XmlAsJson
{
    // The file is no part of a web page, and people read it.
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>An object for each child of the record, with commas between them.</summary>
    public static byte[] Entries(XElement record)
    {
        var entries = record.Elements().Select(ValueOf).OfType<JsonNode>().Select(entry => entry.ToJsonString(Layout));
        return Encoding.UTF8.GetBytes(string.Join(",\n", entries));
    }

    private static JsonNode? ValueOf(XElement element)
    {
        if (element.HasElements)
        {
            return ObjectOf(element);
        }

        var text = element.Value;
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (Is(element, "boolean"))
        {
            return text.Trim() is "true" or "1";
        }

        if (!Is(element, "number"))
        {
            return text;
        }

        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            throw new FilmgateException($"{element.Name.LocalName} must be a number, not \"{text}\".");
        }

        return number;
    }

    private static JsonObject? ObjectOf(XElement element)
    {
        var members = new JsonObject();
        foreach (var namesakes in element.Elements().GroupBy(child => XmlConvert.DecodeName(child.Name.LocalName)))
        {
            var values = namesakes.Select(ValueOf).OfType<JsonNode>().ToArray();
            if (values.Length == 0)
            {
                continue;
            }

            var isArray = values.Length > 1 || namesakes.Any(child => Is(child, "array"));
            members[namesakes.Key] = isArray ? new JsonArray(values) : values[0];
        }

        return members.Count > 0 ? members : null;
    }

    private static bool Is(XElement element, string kind) => element.Attribute("as")?.Value.Split(' ').Contains(kind) == true;
}
