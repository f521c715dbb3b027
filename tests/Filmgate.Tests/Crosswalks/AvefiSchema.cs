using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Filmgate.Crosswalks;
using Json.Schema;

namespace Filmgate.Tests;

/// <summary>AVefi's JSON schema. Its root accepts anything, so each object is held against the definition of its category.</summary>
internal static class AvefiSchema
{
    public const string Namespace = "urn:filmgate:avefi:1";

    private static readonly string[] Categories = ["WorkVariant", "Manifestation", "Item"];

    private static readonly Lazy<Dictionary<string, JsonSchema>> ByCategory =
        new(() => Categories.ToDictionary(category => $"avefi:{category}", DefinitionOf));

    /// <summary>The objects that a written record becomes in a file.</summary>
    public static List<JsonElement> Entries(XElement record) =>
        [.. JsonElement.Parse($"[{Encoding.UTF8.GetString(XmlAsJson.Entries(record))}]").EnumerateArray()];

    public static List<string> Problems(IEnumerable<JsonElement> entries) =>
    [
        .. entries.Where(entry => !ByCategory.Value[entry.GetProperty("category").GetString()].Evaluate(entry).IsValid)
            .Select(entry => $"Not valid: {JsonSerializer.Serialize(entry)}"),
    ];

    private static JsonSchema DefinitionOf(string category)
    {
        var official = JsonNode.Parse(File.ReadAllText(ReferenceData.PathOf("standards/schemas/avefi/model.schema.json")));
        var schema = new JsonObject
        {
            ["$schema"] = official["$schema"].DeepClone(),
            ["$defs"] = official["$defs"].DeepClone(),
            ["$ref"] = $"#/$defs/{category}",
        };
        return JsonSchema.FromText(schema.ToJsonString());
    }
}
