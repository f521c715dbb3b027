using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>A record's identity and state. It is never deleted. Its id is also that of its work.</summary>
public sealed class RecordRow
{
    public const int MaxIdentifierLength = 800;

    public long Id { get; set; }

    public int SourceId { get; set; }

    /// <summary>The source's own name for the record.</summary>
    public string Identifier { get; set; } = "";

    /// <summary>The format of the original.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>See <see cref="RecordUpsert.ContentHash"/>.</summary>
    public long ContentHash { get; set; }

    /// <summary>A hash of everything that goes into the published record, so that the datestamp moves exactly when that does.</summary>
    public long PublishedHash { get; set; }

    /// <summary>The sequence of its latest change, public or not.</summary>
    public long Version { get; set; }

    /// <summary>Its published sequence: that of the latest change that the public could see; null if it was never published.</summary>
    public long? Stamp { get; set; }

    /// <summary>The sequence at which it was first published.</summary>
    public long? FirstStamp { get; set; }

    /// <summary>The time of <see cref="Stamp"/>, in whole seconds. It never falls as sequences rise.</summary>
    public DateTime Datestamp { get; set; }

    /// <summary>False for a record that only describes an agent or a collection.</summary>
    public bool IsWork { get; set; }

    public bool IsDeleted { get; set; }

    /// <summary>No source can bring it back.</summary>
    public bool IsDeletedByStaff { get; set; }

    /// <summary>The source still has it, and it counts as deleted only while the source's rules leave it out.</summary>
    public bool IsLeftOut { get; set; }

    /// <summary>For a harvested record, what finds it again when its partner sends it under another identifier.</summary>
    public long? TitleHash { get; set; }

    /// <summary>Staff made it, and no source has spoken of it.</summary>
    public bool IsMadeHere { get; set; }

    /// <summary>Its document differs from what its source last said.</summary>
    public bool IsCorrected { get; set; }

    /// <summary>In how many places the source has changed what staff had changed too, and nobody has looked yet.</summary>
    public int Conflicts { get; set; }

    /// <summary>Neither deleted nor unpublished. A record that was published and is not public is a tombstone.</summary>
    public bool IsPublic { get; set; }

    /// <summary>Whether the original is what /oai serves for <see cref="Prefix"/>.</summary>
    public bool ServesOriginal { get; set; }

    /// <summary>The specs of its sets, without their ancestors, parted by spaces.</summary>
    public string Sets { get; set; } = "";

    /// <summary>The last run in which the source listed it; see <see cref="RecordBatch.Run"/>.</summary>
    public long? LastSeenRun { get; set; }

    public SourceRow Source { get; set; } = null!;

    public RecordContentRow Content { get; set; } = null!;
}

/// <summary>
/// A record's bytes, apart from <see cref="RecordRow"/> so that lists and look-ups read narrow rows. Deletion keeps them.
/// </summary>
public sealed class RecordContentRow
{
    public long RecordId { get; set; }

    /// <summary>What the crosswalk read.</summary>
    public byte[] Original { get; set; } = [];

    /// <summary>What arrived, if it had to be repaired to become <see cref="Original"/>.</summary>
    public byte[]? Unrepaired { get; set; }

    /// <summary>Catalogue XML, with ids and private parts.</summary>
    public byte[] Document { get; set; } = [];

    /// <summary>The document without its private parts; null if it has none, or is not published at all.</summary>
    public byte[]? PublicDocument { get; set; }

    /// <summary>What the source last said, as catalogue XML with the same ids; null unless the record is corrected.</summary>
    public byte[]? Received { get; set; }

    /// <summary>What the source itself said, as catalogue XML without ids; null unless its rules changed that or left it out.</summary>
    public byte[]? BeforeRules { get; set; }

    /// <summary>Which values staff have decided about, and the conflicts, as JSON; null if there are none.</summary>
    public string? Decisions { get; set; }

    /// <summary>A <see cref="RecordOrigin"/> as JSON, for a harvested record.</summary>
    public string? Origin { get; set; }
}

internal sealed class RecordTables : IEntityTypeConfiguration<RecordRow>, IEntityTypeConfiguration<RecordContentRow>
{
    public void Configure(EntityTypeBuilder<RecordRow> table)
    {
        table.ToTable("Records");
        table.Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Identifier).HasMaxLength(RecordRow.MaxIdentifierLength).IsCaseSensitive();
        table.Property(row => row.Prefix).HasMaxLength(100).IsCaseSensitive();
        table.HasIndex(row => new { row.SourceId, row.Identifier }).IsUnique();
        table.HasIndex(row => row.Stamp);
        table.HasIndex(row => row.Conflicts).HasFilter("\"Conflicts\" > 0");
        table.HasIndex(row => row.TitleHash).HasFilter("\"TitleHash\" IS NOT NULL");

        // The few records that the console lists by themselves. No other record has an entry in these.
        table.HasIndex(row => row.Id, "IX_Records_Deleted").HasFlagFilter(nameof(RecordRow.IsDeleted));
        table.HasIndex(row => row.Id, "IX_Records_Corrected").HasFlagFilter(nameof(RecordRow.IsCorrected));
        table.HasIndex(row => row.Id, "IX_Records_Unpublished")
            .HasFlagsClearFilter(nameof(RecordRow.IsPublic), nameof(RecordRow.IsDeleted));
        table.HasOne(row => row.Source).WithMany().HasForeignKey(row => row.SourceId);
        table.HasOne(row => row.Content).WithOne().HasForeignKey<RecordContentRow>(content => content.RecordId);
        table.Navigation(row => row.Content).IsRequired();
    }

    public void Configure(EntityTypeBuilder<RecordContentRow> table) => table.ToTable("RecordContents").HasKey(row => row.RecordId);
}
