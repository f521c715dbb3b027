using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

/// <summary>What a source says of one record, beside what staff say.</summary>
/// <param name="MaySettle">Each row has its buttons.</param>
internal sealed record DivergenceTable(StoredRecord Record, List<Divergence> Rows, bool MaySettle)
{
    /// <summary>The query of the list of conflicts, if the buttons are to lead back there and not to the record.</summary>
    public string? ListQuery { get; init; }
}
