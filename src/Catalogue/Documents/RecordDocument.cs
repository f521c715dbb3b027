namespace Filmgate.Catalogue;

/// <summary>What one source says about one work, with all its levels: the unit of exchange, change and deletion.</summary>
public sealed class RecordDocument(Entity root)
{
    /// <summary>The work, or the agent or collection where the record only describes one of those.</summary>
    public Entity Root { get; } = root;

    public bool IsPublished { get; set; } = true;

    /// <summary>What was mended when it was read from another format. This is not stored: the original is.</summary>
    internal IReadOnlyList<Mend> Mends { get; set; } = [];
}
