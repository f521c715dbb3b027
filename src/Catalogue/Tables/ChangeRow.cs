using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>An entry of the change log. Sequence numbers rise in commit order, and times never fall.</summary>
public sealed class ChangeRow
{
    public long Sequence { get; set; }

    public long RecordId { get; set; }

    public RecordOutcome Kind { get; set; }

    public DateTime At { get; set; }

    /// <summary>The user or key that made the change; null for a harvest or the command line.</summary>
    public string? Actor { get; set; }

    /// <summary>The document that this change replaced.</summary>
    public byte[]? PreviousDocument { get; set; }

    /// <summary>The bytes that this change replaced, as they had arrived; null if it kept them.</summary>
    public byte[]? PreviousOriginal { get; set; }

    /// <summary>All else that is needed to take the change back, as JSON; null if it made the record or replaced none of this.</summary>
    public string? PreviousState { get; set; }

    /// <summary>The run that it is part of, and is undone with.</summary>
    public long? RunId { get; set; }
}

internal sealed class ChangeTable : IEntityTypeConfiguration<ChangeRow>
{
    public void Configure(EntityTypeBuilder<ChangeRow> table)
    {
        table.ToTable("Changes").HasKey(row => row.Sequence);
        table.Property(row => row.Sequence).ValueGeneratedNever();
        table.HasOne<RecordRow>().WithMany().HasForeignKey(row => row.RecordId);
        table.HasIndex(row => row.RecordId);
        table.HasIndex(row => new { row.RunId, row.Sequence });
        table.HasIndex(row => new { row.At, row.Sequence });
    }
}
