using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// Where records come from: a partner, or a name that imports are filed under. It is never deleted, because its tombstones stay.
/// </summary>
public class SourceRow
{
    public const string Local = "local";

    public const int MaxNameLength = SourcedName.LongestSource;

    public int Id { get; set; }

    public string Name { get; set; } = "";

    /// <summary>Some record of the source has described several works, and so is stored in numbered parts.</summary>
    public bool HasParts { get; set; }

    /// <summary>Its rules in their order, as one JSON object a line; null if it has none.</summary>
    public string? Rules { get; set; }
}

internal sealed class SourceTable : IEntityTypeConfiguration<SourceRow>
{
    public void Configure(EntityTypeBuilder<SourceRow> table)
    {
        table.ToTable("Sources").Property(row => row.Name).HasMaxLength(SourceRow.MaxNameLength).IsCaseSensitive();
        table.HasIndex(row => row.Name).IsUnique();
    }
}
