using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>An alert that has been sent about a source. It stays until the trouble is over, so that no run or node sends another.</summary>
internal sealed class AlertRow
{
    public int SourceId { get; set; }

    public string Trouble { get; set; } = "";

    /// <summary>The way it went: mail or webhook.</summary>
    public string Channel { get; set; } = "";

    public DateTime SentAt { get; set; }
}

internal sealed class AlertTable : IEntityTypeConfiguration<AlertRow>
{
    public void Configure(EntityTypeBuilder<AlertRow> table)
    {
        table.ToTable("Alerts").HasKey(row => new { row.SourceId, row.Trouble, row.Channel });
        table.Property(row => row.Trouble).HasMaxLength(20).IsCaseSensitive();
        table.Property(row => row.Channel).HasMaxLength(20).IsCaseSensitive();
        table.HasOne<SourceRow>().WithMany().HasForeignKey(row => row.SourceId);
    }
}
