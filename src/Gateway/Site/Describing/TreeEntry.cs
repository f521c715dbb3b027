using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>One box of a tree: a version, a format, a copy, a reel, a part or a document.</summary>
/// <param name="KindLabel">What sort of thing it is; null if its name says so.</param>
/// <param name="Technical">Lines that are folded away because there are many.</param>
internal sealed record TreeEntry(
    EntityKind Kind, string Anchor, FactValue Name, string? KindLabel,
    List<Fact> Facts, List<Fact> Technical, List<TreeEntry> Children);
