using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>By which rules one kind of derived data is made, and how far making it again has come.</summary>
internal sealed class DerivationRow
{
    public string Name { get; set; } = "";

    public string Version { get; set; } = "";

    /// <summary>The id of the last record that has been made again; null once all have.</summary>
    public long? ResumeAfter { get; set; }

    /// <summary>A process with other rules has been at work meanwhile, so some records may not be of this version.</summary>
    public bool IsMixed { get; set; }
}

internal sealed class DerivationTable : IEntityTypeConfiguration<DerivationRow>
{
    public void Configure(EntityTypeBuilder<DerivationRow> table)
    {
        table.ToTable("Derivations").HasKey(row => row.Name);
        table.Property(row => row.Name).HasMaxLength(100).IsCaseSensitive();
    }
}
