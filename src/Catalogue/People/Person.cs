using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Catalogue;

/// <summary>What the public records say of a group of agents, taken together. It may be an organisation.</summary>
/// <param name="Name">The form that leads, with a person's forename first.</param>
/// <param name="Names">Every form, as it was typed.</param>
/// <param name="Identifiers">The <see cref="Authority.Address"/> of each.</param>
internal sealed record Person(string Name, List<string> Names, List<string> Identifiers)
{
    /// <summary>Such as "1918–2007".</summary>
    public string? Life { get; init; }

    /// <summary>What tells it from a namesake who is known to be someone else.</summary>
    public string? Distinction { get; init; }

    /// <summary>Its one value in a facet.</summary>
    [JsonIgnore]
    public string Heading => Distinction is null ? Name : $"{Name} ({Distinction})";

    public static Person Read(string json) => JsonSerializer.Deserialize(json, PersonJson.Default.Person)!;

    public string Write() => JsonSerializer.Serialize(this, PersonJson.Default.Person);
}

[JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Person))]
internal sealed partial class PersonJson : JsonSerializerContext;
