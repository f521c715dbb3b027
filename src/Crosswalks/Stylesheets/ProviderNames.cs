namespace Filmgate.Crosswalks;

/// <summary>In whose name records are written. Each is empty where it has not been set.</summary>
/// <param name="Archive">The Name setting.</param>
/// <param name="Provider">That of a feed.</param>
internal sealed record ProviderNames(string Archive, string Provider)
{
    public static ProviderNames None { get; } = new("", "");

    /// <summary>The one that the record was harvested from.</summary>
    public string Partner { get; init; } = "";
}
