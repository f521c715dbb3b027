using System.Text.Json;

namespace Filmgate.Crosswalks;

/// <summary>How well an element fits as the root of a format's record.</summary>
internal enum RootFit
{
    None,
    NameAlone,
    NameAndNamespace,
}

/// <summary>What a crosswalk says of itself in crosswalk.json.</summary>
internal sealed record Manifest
{
    public const string FileName = "crosswalk.json";

    private const string Settings =
        "name, namespace, schema, richness, records, collection, keepsPrivate, describesAgents, syntax, signs, ids, parents";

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

    /// <summary>What its files are in, if not in XML alone.</summary>
    public string? Syntax { get; init; }

    /// <summary>In JSON, texts of which one shows a file to be in the format.</summary>
    public IReadOnlyList<string> Signs { get; init; } = [];

    /// <summary>In JSON, the paths at which an object states its own names.</summary>
    public IReadOnlyList<string> Ids { get; init; } = [];

    /// <summary>In JSON, the paths at which an object names those that it belongs to.</summary>
    public IReadOnlyList<string> Parents { get; init; } = [];

    public bool HasOwnSchema => Schema.Length > 0 && !Schema.Contains(':', StringComparison.Ordinal);

    public static Manifest Read(CrosswalkFile file)
    {
        var bytes = System.Text.Encoding.UTF8.GetBytes(file.Text());
        var json = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var manifest = new Manifest();
        var line = 1;
        var setting = "";
        try
        {
            if (!json.Read() || json.TokenType is not JsonTokenType.StartObject)
            {
                throw file.Mistake(line, "The manifest must be a JSON object, in { and }.");
            }

            while (json.Read() && json.TokenType is JsonTokenType.PropertyName)
            {
                line = bytes.AsSpan(0, (int)json.TokenStartIndex).Count((byte)'\n') + 1;
                setting = json.GetString()!;
                var value = JsonElement.ParseValue(ref json);
                manifest = manifest.With(setting, value) ?? throw file.Mistake(line, $"\"{setting}\" is not a setting. Use {Settings}.");
            }
        }
        catch (JsonException error)
        {
            throw file.Mistake((int)(error.LineNumber ?? 0) + 1, $"This is not valid JSON: {error.Message.Split(" LineNumber:")[0]}");
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw file.Mistake(line, $"The value of \"{setting}\" is of the wrong kind. {error.Message}");
        }

        if (!Uri.IsWellFormedUriString(manifest.Namespace, UriKind.Absolute))
        {
            throw file.Mistake(1, "\"namespace\" must give the XML namespace of the format, such as https://example.org/ns/films.");
        }

        return manifest;
    }

    public RootFit Fit(string name, string ns)
    {
        if (Records.Count == 0 && ns == Namespace && name != Collection)
        {
            return RootFit.NameAlone;
        }

        var fit = RootFit.None;
        foreach (var record in Records.Where(record => record.EndsWith(name, StringComparison.Ordinal)))
        {
            var qualifier = record[..^name.Length];
            if (qualifier == $"{{{ns}}}" || (qualifier is "" or "*:" && ns == Namespace))
            {
                return RootFit.NameAndNamespace;
            }

            if (qualifier is "*:")
            {
                fit = RootFit.NameAlone;
            }
        }

        return fit;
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
        "syntax" => this with { Syntax = value.GetString() },
        "signs" => this with { Signs = [.. value.EnumerateArray().Select(sign => sign.GetString() ?? "")] },
        "ids" => this with { Ids = [.. value.EnumerateArray().Select(path => path.GetString() ?? "")] },
        "parents" => this with { Parents = [.. value.EnumerateArray().Select(path => path.GetString() ?? "")] },
        _ => null,
    };
}
