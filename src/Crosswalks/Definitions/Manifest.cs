using System.Text.Json;
using System.Xml;
using System.Xml.XPath;

namespace Filmgate.Crosswalks;

/// <summary>What a crosswalk says of itself in crosswalk.json.</summary>
internal sealed record Manifest
{
    public const string FileName = "crosswalk.json";

    private const string Settings = "name, namespace, schema, richness, records, collection, lookAlikes, loose, prefixes, "
        + "otherPrefixes, asReceived, filesOnly, keepsPrivate, describesAgents, syntax, signs, ids, parents, keys";

    public string Name { get; init; } = "";

    public string Namespace { get; init; } = "";

    /// <summary>The address of the format's schema, or the name of a schema file in the crosswalk's folder.</summary>
    public string Schema { get; init; } = "";

    public int Richness { get; init; }

    /// <summary>The elements that each hold one record.</summary>
    public IReadOnlyList<RootRule> Records { get; init; } = [];

    /// <summary>Other formats that have the same roots. They are tested once the record is in the format's namespace.</summary>
    public IReadOnlyList<RootRule> LookAlikes { get; init; } = [];

    /// <summary>The titles by which its elements are known inside a root of someone's own choosing.</summary>
    public IReadOnlyList<ElementName> Loose { get; init; } = [];

    /// <summary>Further names under which partners offer it.</summary>
    public IReadOnlyList<string> OtherPrefixes { get; init; } = [];

    /// <summary>If there are any, a harvested record goes out as it came only where it passes one of them.</summary>
    public IReadOnlyList<RootRule> AsReceived { get; init; } = [];

    /// <summary>It is neither served nor asked for over OAI-PMH.</summary>
    public bool FilesOnly { get; init; }

    /// <summary>The element that holds several records.</summary>
    public string? Collection { get; init; }

    public bool KeepsPrivate { get; init; }

    public bool DescribesAgents { get; init; }

    /// <summary>What its files are in, if not in XML alone.</summary>
    public string? SyntaxName { get; init; }

    /// <summary>In JSON, texts of which one shows a file to be in the format.</summary>
    public IReadOnlyList<string> Signs { get; init; } = [];

    /// <summary>In JSON, the paths at which an object states its own names.</summary>
    public IReadOnlyList<string> Ids { get; init; } = [];

    /// <summary>In JSON, the paths at which an object names those that it belongs to.</summary>
    public IReadOnlyList<string> Parents { get; init; } = [];

    /// <summary>Attributes that say which field an element is, as a MARC tag does. The loss report takes them for no values.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    public bool HasOwnSchema => Schema.Length > 0 && !Schema.Contains(':', StringComparison.Ordinal);

    public static Manifest Read(CrosswalkFile file)
    {
        var bytes = System.Text.Encoding.UTF8.GetBytes(file.Text());
        var json = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        var whole = json;
        var manifest = new Manifest();
        var line = 1;
        var setting = "";
        try
        {
            if (!json.Read() || json.TokenType is not JsonTokenType.StartObject)
            {
                throw file.Mistake(line, "The manifest must be a JSON object, in { and }.");
            }

            var prefixes = RootRule.PrefixesOf(JsonElement.ParseValue(ref whole));
            while (json.Read() && json.TokenType is JsonTokenType.PropertyName)
            {
                line = bytes.AsSpan(0, (int)json.TokenStartIndex).Count((byte)'\n') + 1;
                setting = json.GetString()!;
                var value = JsonElement.ParseValue(ref json);
                manifest = manifest.With(setting, value, prefixes)
                    ?? throw file.Mistake(line, $"\"{setting}\" is not a setting. Use {Settings}.");
            }
        }
        catch (JsonException error)
        {
            throw file.Mistake((int)(error.LineNumber ?? 0) + 1, $"This is not valid JSON: {error.Message.Split(" LineNumber:")[0]}");
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or ArgumentException)
        {
            throw file.Mistake(line, $"The value of \"{setting}\" is of the wrong kind. {error.Message}");
        }

        if (!Uri.IsWellFormedUriString(manifest.Namespace, UriKind.Absolute))
        {
            throw file.Mistake(1, "\"namespace\" must give the XML namespace of the format, such as https://example.org/ns/films.");
        }

        return manifest;
    }

    /// <summary>The rules by which an element of this name may be a record.</summary>
    public IEnumerable<(RootRule Rule, RootFit Fit)> RulesFor(string name, string ns)
    {
        if (Records.Count == 0 && ns == Namespace && name != Collection)
        {
            return [(new RootRule(new ElementName(name), Test: null, Is: null), RootFit.NameAlone)];
        }

        return Records.Select(rule => (Rule: rule, Fit: rule.Root.Fit(name, ns, Namespace))).Where(match => match.Fit is not RootFit.None);
    }

    /// <summary>Whether the element has the name of a record, and yet is none by its content.</summary>
    public bool Disowns(XPathNavigator element)
    {
        var rules = RulesFor(element.LocalName, element.NamespaceURI).ToList();
        return rules.Count > 0 && !rules.Exists(match => match.Rule.Passes(element));
    }

    public RootRule? LookAlikeOf(XPathNavigator element) => LookAlikes.FirstOrDefault(
        rule => rule.Root.Fit(element.LocalName, element.NamespaceURI, Namespace) is not RootFit.None && rule.Passes(element));

    /// <summary>Whether an element is the format's collection, in a namespace in which its records are accepted untested.</summary>
    public bool IsCollection(string name, string ns) => name == Collection && (ns == Namespace || Records.Any(
        rule => rule.Test is null && (rule.Root.IsInAnyNamespace || rule.Root.NamesNamespace(ns, Namespace))));

    /// <summary>Whether XML in the namespace can be of this format. Slips in a final slash are common.</summary>
    public bool MayBeIn(string ns) => IsOwn(ns) || Records.Any(rule => rule.Root.NamesNamespace(ns, Namespace));

    /// <summary>Whether the namespace alone shows XML to be of this format, as that of a wrapper does not.</summary>
    public bool IsKnownBy(string ns) => Records.Any(rule => rule.Test is null && rule.Root.NamesNamespace(ns, Namespace));

    /// <summary>Partners name EDM by the namespace in which its schema is published, and not by that of its root.</summary>
    public bool IsOwn(string ns) =>
        ns.TrimEnd('/') == Namespace.TrimEnd('/') || (!HasOwnSchema && $"{ns.TrimEnd('/')}/{Path.GetFileName(Schema)}" == Schema);

    private Manifest? With(string setting, JsonElement value, XmlNamespaceManager prefixes) => setting switch
    {
        "name" => this with { Name = value.GetString() ?? "" },
        "namespace" => this with { Namespace = value.GetString() ?? "" },
        "schema" => this with { Schema = value.GetString() ?? "" },
        "richness" => this with { Richness = value.GetInt32() },
        "records" => this with { Records = RootRule.ListOf(value, prefixes) },
        "lookAlikes" => this with { LookAlikes = RootRule.ListOf(value, prefixes) },
        "loose" => this with { Loose = [.. value.EnumerateArray().Select(name => new ElementName(name.GetString() ?? ""))] },
        "prefixes" when value.ValueKind is JsonValueKind.Object => this,
        "otherPrefixes" => this with { OtherPrefixes = [.. value.EnumerateArray().Select(prefix => prefix.GetString() ?? "")] },
        "asReceived" => this with { AsReceived = RootRule.ListOf(value, prefixes) },
        "filesOnly" => this with { FilesOnly = value.GetBoolean() },
        "collection" => this with { Collection = value.GetString() is { Length: > 0 } name ? name : null },
        "keepsPrivate" => this with { KeepsPrivate = value.GetBoolean() },
        "describesAgents" => this with { DescribesAgents = value.GetBoolean() },
        "syntax" => this with { SyntaxName = value.GetString() },
        "signs" => this with { Signs = [.. value.EnumerateArray().Select(sign => sign.GetString() ?? "")] },
        "ids" => this with { Ids = [.. value.EnumerateArray().Select(path => path.GetString() ?? "")] },
        "parents" => this with { Parents = [.. value.EnumerateArray().Select(path => path.GetString() ?? "")] },
        "keys" => this with { Keys = [.. value.EnumerateArray().Select(name => name.GetString() ?? "")] },
        _ => null,
    };
}
