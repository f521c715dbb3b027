namespace Filmgate.Gateway;

/// <summary>One entry of a gettext PO file.</summary>
/// <param name="Forms">The translation, or its plural forms. They are empty until someone translates it.</param>
internal sealed record PoEntry(int Line, PhraseKey Key, IReadOnlyList<string> Forms)
{
    /// <summary>Whether it is marked as needing work, and so must not be shown.</summary>
    public bool IsFuzzy { get; init; }

    /// <summary>What the developers have to tell the translator.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool IsHeader => Key is { Context: null, English: "" };
}
