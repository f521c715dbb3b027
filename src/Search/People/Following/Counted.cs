using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Search;

/// <summary>The content of a <see cref="Catalogue.CountedRecord"/>. What an older version stored must stay readable.</summary>
internal sealed class Counted
{
    [JsonPropertyName("a")]
    public List<long>? Agents { get; set; }

    /// <summary>By agent, for those of whom the record makes any.</summary>
    [JsonPropertyName("c")]
    public Dictionary<long, List<string>>? Claims { get; set; }

    /// <summary>Those of the merged work that the record stands for, if there are several.</summary>
    [JsonPropertyName("m")]
    public List<long>? Members { get; set; }

    /// <summary>Those of the merged work that the record stands for.</summary>
    [JsonPropertyName("l")]
    public List<FilmLink>? Links { get; set; }

    [JsonIgnore]
    public bool IsEmpty => Agents is null && Members is null && Links is null;

    public static Counted Read(byte[] stored) => JsonSerializer.Deserialize(stored, CountedJson.Default.Counted)!;

    public byte[] Write() => JsonSerializer.SerializeToUtf8Bytes(this, CountedJson.Default.Counted);

    public List<string> ClaimsOf(long agentId) => Claims?.GetValueOrDefault(agentId) ?? [];
}

[JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Counted))]
internal sealed partial class CountedJson : JsonSerializerContext;
