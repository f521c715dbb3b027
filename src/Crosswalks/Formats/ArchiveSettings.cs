namespace Filmgate.Crosswalks;

/// <summary>The settings on which it depends what is written of a record, and whether it can be. Empty where not set.</summary>
internal sealed record ArchiveSettings(string Name, string SiteUrl)
{
    public static ArchiveSettings None { get; } = new("", "");
}
