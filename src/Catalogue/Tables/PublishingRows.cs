using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>An OAI-PMH set that a published record is or was in.</summary>
public sealed class SetRow
{
    public long Id { get; set; }

    public string Spec { get; set; } = "";
}

/// <summary>A record in a set or in one of its descendants, by published sequence, so that any page of a set is one index range.</summary>
public sealed class SetMemberRow
{
    public long SetId { get; set; }

    public long Stamp { get; set; }

    public long RecordId { get; set; }

    public RecordRow Record { get; set; } = null!;
}

/// <summary>When a format's writer last changed. No record written by it has an earlier datestamp in that format.</summary>
public sealed class FormatRow
{
    public string Prefix { get; set; } = "";

    public string Fingerprint { get; set; } = "";

    public DateTime ChangedAt { get; set; }

    internal bool HasNeeds { get; set; }

    /// <summary>When it was given needs after it had been served without any; else null.</summary>
    internal DateTime? AllOfferedUntil { get; set; }
}

internal sealed class PublishingTables :
    IEntityTypeConfiguration<SetRow>,
    IEntityTypeConfiguration<SetMemberRow>,
    IEntityTypeConfiguration<FormatRow>
{
    public void Configure(EntityTypeBuilder<SetRow> table)
    {
        table.ToTable("Sets").Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Spec).HasMaxLength(RecordRow.MaxIdentifierLength).IsCaseSensitive();
        table.HasIndex(row => row.Spec).IsUnique();
    }

    public void Configure(EntityTypeBuilder<SetMemberRow> table)
    {
        table.ToTable("SetMembers").HasKey(row => new { row.SetId, row.Stamp });
        table.HasOne<SetRow>().WithMany().HasForeignKey(row => row.SetId);
        table.HasOne(row => row.Record).WithMany().HasForeignKey(row => row.RecordId);
    }

    public void Configure(EntityTypeBuilder<FormatRow> table)
    {
        table.ToTable("Formats").HasKey(row => row.Prefix);
        table.Property(row => row.Prefix).HasMaxLength(100).IsCaseSensitive();
        table.Property(row => row.HasNeeds);
        table.Property(row => row.AllOfferedUntil);
    }
}
