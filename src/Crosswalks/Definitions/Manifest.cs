using System.Text.Json;

namespace Filmgate.Crosswalks;

/// <summary>What a crosswalk says of itself in crosswalk.json.</summary>
internal sealed record Manifest
{
    public const string FileName = "crosswalk.json";

    public string Name { get; init; } = "";

    public string Namespace { get; init; } = "";

    /// <summary>The address of the format's schema, or the name of a schema file in the crosswalk's folder.</summary>
    public string Schema { get; init; } = "";

    public int Richness { get; init; }

    /// <summary>The elements that each hold one record: name, {namespace}name, or *:name for any namespace or none.</summary>
    public IReadOnlyList<string> Records { get; init; } = [];

    /// <summary>The element that holds several records.</summary>
    public string? Collection { get; init; }

    public bool KeepsPrivate { get; init; }

    public bool DescribesAgents { get; init; }

    public bool HasOwnSchema => Schema.Length > 0 && !Schema.Contains(':', StringComparison.Ordinal);

    public static Manifest Read(CrosswalkFile file)
    {
        var bytes = System.Text.Encoding.UTF8.GetBytes(file.Text());
        var json = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var manifest = new Manifest();
        var (line, setting) = (1, "");
        try
        {
            if (!json.Read() || json.TokenType is not JsonTokenType.StartObject)
            {
                throw Mistake(file, line, "The manifest must be a JSON object, in { and }.");
            }

            while (json.Read() && json.TokenType is JsonTokenType.PropertyName)
            {
                (line, setting) = (bytes.AsSpan(0, (int)json.TokenStartIndex).Count((byte)'\n') + 1, json.GetString()!);
                manifest = manifest.With(setting, JsonElement.ParseValue(ref json)) ?? throw Mistake(
                    file,
                    line,
                    $"\"{setting}\" is not a setting. "
                    + "Use name, namespace, schema, richness, records, collection, keepsPrivate, describesAgents.");
            }
        }
        catch (JsonException error)
        {
            throw Mistake(file, (int)(error.LineNumber ?? 0) + 1, $"This is not valid JSON: {error.Message.Split(" LineNumber:")[0]}");
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw Mistake(file, line, $"The value of \"{setting}\" is of the wrong kind. {error.Message}");
        }

        return Uri.IsWellFormedUriString(manifest.Namespace, UriKind.Absolute)
            ? manifest
            : throw Mistake(file, 1, "\"namespace\" must give the XML namespace of the format, such as https://example.org/ns/films.");
    }

    /// <summary>How well an element fits as the root of a record: 2 by name and namespace, 1 by name alone, 0 not at all.</summary>
    public int Fit(string name, string ns)
    {
        var fit = 0;
        foreach (var record in Records)
        {
            if (record.EndsWith(name, StringComparison.Ordinal))
            {
                var before = record.AsSpan(0, record.Length - name.Length);
                var isExact = before is "" or "*:" ? ns == Namespace : before is ['{', .. var stated, '}'] && stated.SequenceEqual(ns);
                fit = Math.Max(fit, isExact ? 2 : before is "*:" ? 1 : 0);
            }
        }

        return Records.Count == 0 && ns == Namespace && name != Collection ? 1 : fit;
    }

    /// <summary>Whether an element is the format's collection, in a namespace in which its records are accepted.</summary>
    public bool IsCollection(string name, string ns) =>
        name == Collection && (ns == Namespace || Records.Any(record => record.StartsWith("*:", StringComparison.Ordinal)));

    private Manifest? With(string setting, JsonElement value) => setting switch
    {
        "name" => this with { Name = value.GetString() ?? "" },
        "namespace" => this with { Namespace = value.GetString() ?? "" },
        "schema" => this with { Schema = value.GetString() ?? "" },
        "richness" => this with { Richness = value.GetInt32() },
        "records" => this with { Records = [.. value.EnumerateArray().Select(record => record.GetString() ?? "")] },
        "collection" => this with { Collection = value.GetString() is { Length: > 0 } name ? name : null },
        "keepsPrivate" => this with { KeepsPrivate = value.GetBoolean() },
        "describesAgents" => this with { DescribesAgents = value.GetBoolean() },
        _ => null,
    };

    private static CrosswalkException Mistake(CrosswalkFile file, int line, string message) => new(new(file.Location, line, message));
}
