using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Catalogue;

/// <summary>Where a harvested record came from: one link of an OAI-PMH provenance chain. Dates keep the partner's granularity.</summary>
/// <param name="HarvestDate">The responseDate of the page that brought it.</param>
public sealed record RecordOrigin(string BaseUrl, string Identifier, string Datestamp, string MetadataNamespace, string HarvestDate)
{
    public bool Altered { get; init; }

    /// <summary>Where the partner in turn had it from.</summary>
    public RecordOrigin? Upstream { get; init; }

    /// <summary>Its addresses hold no key or password, even if those stored by release 0.1.0 do.</summary>
    public static RecordOrigin? FromJson(string? json) => AsStored(json)?.WithoutSecrets();

    internal static RecordOrigin? AsStored(string? json) =>
        json is null ? null : JsonSerializer.Deserialize(json, OriginJson.Default.RecordOrigin);

    internal string ToJson() => JsonSerializer.Serialize(WithoutSecrets(), OriginJson.Default.RecordOrigin);

    internal RecordOrigin WithoutSecrets() =>
        this with { BaseUrl = AddressSecrets.Removed(BaseUrl), Upstream = Upstream?.WithoutSecrets() };
}

[JsonSerializable(typeof(RecordOrigin))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
internal sealed partial class OriginJson : JsonSerializerContext;
