using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>One box of a tree: a version, a format, a copy, a reel, a part or a document.</summary>
/// <param name="KindLabel">What sort of thing it is; null if its name says so.</param>
/// <param name="Technical">Lines that are folded away because there are many.</param>
internal sealed record TreeEntry(
    EntityKind Kind, string Anchor, FactValue Name, string? KindLabel,
    List<Fact> Facts, List<Fact> Technical, List<TreeEntry> Children)
{
    /// <summary>A longer tree shows each of its outer boxes closed.</summary>
    public const int MostOpenLines = 12;

    /// <summary>The line that stands for its content while it is closed.</summary>
    public string? Gist { get; init; }

    /// <summary>A format that has nothing to be called by.</summary>
    public bool IsNameless { get; init; }

    /// <summary>Only its heading shows while the sources switch is off.</summary>
    public bool IsBare => Lines == 1;

    public int Lines =>
        1 + Facts.Count(fact => !fact.IsBehindSwitch) + Math.Min(Technical.Count, 1) + Children.Sum(child => child.Lines);
}
