using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// What staff decided about an agent or a collection, under one of the names that it has had. It holds for whichever record of the source
/// brings that name, also one that is yet to come.
/// </summary>
internal sealed class NameDecisionRow
{
    public int SourceId { get; set; }

    /// <summary>A hash of the kind, and of the key or else the heading.</summary>
    public long Name { get; set; }

    public long EntityId { get; set; }

    public bool KeepsHeading { get; set; }

    public bool KeepsType { get; set; }

    public bool IsPrivate { get; set; }
}

internal sealed class NameDecisionTable : IEntityTypeConfiguration<NameDecisionRow>
{
    public void Configure(EntityTypeBuilder<NameDecisionRow> table)
    {
        table.ToTable("NameDecisions").HasKey(row => new { row.SourceId, row.Name });
        table.HasOne<SourceRow>().WithMany().HasForeignKey(row => row.SourceId);
        table.HasIndex(row => row.EntityId);
    }
}
