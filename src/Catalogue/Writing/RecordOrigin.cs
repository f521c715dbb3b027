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

    /// <summary>What the partner called itself. Kept with the record, a later name cannot change its output unannounced.</summary>
    [JsonInclude]
    internal string? RepositoryName { get; init; }

    /// <summary>It came from a saved response. What staff import counts as the archive's own.</summary>
    [JsonInclude]
    internal bool IsImported { get; init; }

    /// <summary>Its addresses hold no key or password, even if those stored by release 0.1.0 do.</summary>
    public static RecordOrigin? FromJson(string? json) => AsStored(json)?.WithoutSecrets();

    /// <summary>The name of the first record's partner; null if any of the records is the archive's own.</summary>
    internal static string? PartnerAmong(IEnumerable<string?> origins)
    {
        var all = origins.Select(FromJson).ToList();
        if (all is not [{ } first, ..] || all.Exists(origin => origin is null or { IsImported: true }))
        {
            return null;
        }

        return first.RepositoryName ?? (Uri.TryCreate(first.BaseUrl, UriKind.Absolute, out var url) ? url.Host : first.BaseUrl);
    }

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
