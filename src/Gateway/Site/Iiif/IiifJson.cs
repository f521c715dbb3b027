using System.Text.Json.Nodes;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>The shapes that all of IIIF Presentation 3 is made of.</summary>
internal static class IiifJson
{
    public const string Context = "http://iiif.io/api/presentation/3/context.json";

    private const string NoLanguage = "none";

    /// <summary>Properties without a value are left out.</summary>
    public static JsonObject Resource(string id, string type, params (string Name, JsonNode? Value)[] properties)
    {
        var resource = new JsonObject { ["id"] = id, ["type"] = type };
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            resource[name] = value;
        }

        return resource;
    }

    /// <summary>Null for none, since a list that is there must not be empty.</summary>
    public static JsonArray? ListOf(params IEnumerable<JsonNode?> nodes) =>
        nodes.OfType<JsonNode>().ToArray() is [_, ..] all ? new JsonArray(all) : null;

    public static JsonObject InEnglish(string text) => new() { ["en"] = new JsonArray(text) };

    /// <summary>Names and other texts whose language is not known.</summary>
    public static JsonObject? InNoLanguage(params IEnumerable<string> texts) => LanguageMap(texts.Select(text => (NoLanguage, text)));

    public static JsonObject? InTheirLanguages(IEnumerable<Statement> statements) =>
        LanguageMap(statements.Select(said => (SafeMarkup.Language(said.Language) ?? NoLanguage, said.Text)));

    public static JsonObject? Labelled(string label, JsonObject? value) =>
        value is null ? null : new JsonObject { ["label"] = InEnglish(label), ["value"] = value };

    private static JsonObject? LanguageMap(IEnumerable<(string Language, string Text)> texts)
    {
        var map = new JsonObject();
        foreach (var language in texts.Distinct().GroupBy(text => text.Language))
        {
            map[language.Key] = ListOf(language.Select(text => (JsonNode)AsPlainText(text.Text)));
        }

        return map.Count == 0 ? null : map;
    }

    /// <summary>A viewer takes a value for HTML if it starts with an angle bracket. A word joiner before it keeps it text.</summary>
    private static string AsPlainText(string text) => text.TrimStart().StartsWith('<') ? $"\u2060{text}" : text;
}
