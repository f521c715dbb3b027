using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A record of the input, read into the model.</summary>
/// <param name="Place">Where it is in its file, in words.</param>
/// <param name="Source">What the loss report compares the output with. Without it, the documents themselves are the source.</param>
internal sealed record ReadRecord(
    string Place, IReadOnlyList<RecordDocument> Documents, SplitRecord? Source, string? Identifier, string? Fault)
{
    /// <summary>What was respelt on the way from a sheet's cells to the documents.</summary>
    public IReadOnlyList<CellChange> Changes { get; init; } = [];

    /// <summary>It is a picture that a film of the same file has been given.</summary>
    public bool IsJoinedStill { get; init; }
}
