using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>An institution that a visitor can ask: a source, or a holder that records only name.</summary>
/// <param name="Key">The source's name, or the holder's in plain letters. It is in the address and in the keys of its settings.</param>
internal sealed record Archive(string Key, string Name, bool IsSource)
{
    private const int LongestKey = 80;

    public string Href => IsSource ? Addresses.Archive(Key) : $"~/holders/{Uri.EscapeDataString(Key)}";

    public FactValue Link => new(Name) { Href = Href };

    public static Archive OfSource(string source, SourceTitles titles) => new(source, titles[source], IsSource: true);

    /// <summary>Null for a name such as "?", which names nobody.</summary>
    public static Archive? OfHolder(string? name) => KeyOf(name ?? "") is { Length: > 0 } key ? new(key, name!, IsSource: false) : null;

    public bool IsCalled(string name) => KeyOf(name) == KeyOf(Name);

    public string AskAbout(long workId) => $"{Href}?work={workId}";

    /// <param name="part">One of <see cref="KnownSettings.ArchiveParts"/>.</param>
    public string SettingKey(string part) => $"{(IsSource ? KnownSettings.ArchivePrefix : KnownSettings.HolderPrefix)}{Key}:{part}";

    private static string KeyOf(string name) => string.Concat(TypedText.Slug(name).Take(LongestKey));
}
