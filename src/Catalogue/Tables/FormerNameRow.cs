using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>An identifier that a record had until its source renamed it. Relations that use it still find the record.</summary>
internal sealed class FormerNameRow
{
    /// <summary>That of the change which renamed the record.</summary>
    public long Sequence { get; set; }

    public long RecordId { get; set; }

    public int SourceId { get; set; }

    public string Identifier { get; set; } = "";
}

internal sealed class FormerNameTable : IEntityTypeConfiguration<FormerNameRow>
{
    public void Configure(EntityTypeBuilder<FormerNameRow> table)
    {
        table.ToTable("FormerNames").HasKey(row => row.Sequence);
        table.Property(row => row.Sequence).ValueGeneratedNever();
        table.Property(row => row.Identifier).HasMaxLength(RecordRow.MaxIdentifierLength).IsCaseSensitive();
        table.HasIndex(row => new { row.SourceId, row.Identifier });
        table.HasIndex(row => row.RecordId);
        table.HasOne<RecordRow>().WithMany().HasForeignKey(row => row.RecordId);
    }
}
