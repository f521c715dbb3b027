using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// What an imported record looked like and which file it came from, all as hashes. Files reuse identifiers such as "1" or have none, and
/// this is how a later import tells a new version of the record from another record of the same name.
/// </summary>
/// <remarks>
/// An edited export leaves one too, whose <see cref="Name"/> is of its mark and file, and whose <see cref="Content"/> is the run.
/// </remarks>
public sealed class ImportMarkRow
{
    public int SourceId { get; set; }

    /// <summary>The identifier that the record asked for.</summary>
    public long Name { get; set; }

    /// <summary>1 for the record that got that identifier, 2 for the next to ask for it, and so on.</summary>
    public int Ordinal { get; set; }

    public long File { get; set; }

    /// <summary>The authority that the identifier is said to come from.</summary>
    public long Scheme { get; set; }

    public long Title { get; set; }

    public long Content { get; set; }
}

internal sealed class ImportMarkTable : IEntityTypeConfiguration<ImportMarkRow>
{
    public void Configure(EntityTypeBuilder<ImportMarkRow> table)
    {
        table.ToTable("ImportMarks").HasKey(row => new { row.SourceId, row.Name, row.Ordinal });
        table.HasOne<SourceRow>().WithMany().HasForeignKey(row => row.SourceId);
    }
}
