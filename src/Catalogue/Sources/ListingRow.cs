using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// An item that a partner lists, whether or not it became a record here. A sweep compares with these, so it does not fetch again what
/// was rejected, left out or deleted by staff.
/// </summary>
internal sealed record ListingRow
{
    public long Id { get; set; }

    public int SourceId { get; set; }

    public string Identifier { get; set; } = "";

    /// <summary>The partner's prefix of the best format in which it is listed; empty once it has been withdrawn from that.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>The partner's datestamp; null where it gives none that can be read.</summary>
    public DateTime? Datestamp { get; set; }

    public ListingState State { get; set; }

    /// <summary>The last run in which the partner listed it.</summary>
    public long SeenRun { get; set; }

    /// <summary>The last run that asked for it in vain.</summary>
    public long TriedRun { get; set; }
}

/// <summary>The numbers are stored.</summary>
internal enum ListingState
{
    /// <summary>This version has come, whatever then became of it.</summary>
    Received = 0,

    /// <summary>This version is still to be fetched.</summary>
    Wanted = 1,

    /// <summary>It has gone from one format, and it is not yet known whether another still has it.</summary>
    Doubted = 2,

    /// <summary>The partner lists it and fails to send it.</summary>
    Undelivered = 3,

    /// <summary>It is listed only in formats that no crosswalk reads.</summary>
    Unreadable = 4,

    /// <summary>It is this gateway's own record, handed back.</summary>
    Own = 5,
}

internal sealed class ListingTable : IEntityTypeConfiguration<ListingRow>
{
    public void Configure(EntityTypeBuilder<ListingRow> table)
    {
        table.ToTable("Listings").HasIndex(row => new { row.SourceId, row.Identifier }).IsUnique();
        table.Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Identifier).HasMaxLength(RecordRow.MaxIdentifierLength).IsCaseSensitive();
        table.Property(row => row.Prefix).IsCaseSensitive();
        table.HasOne<SourceRow>().WithMany().HasForeignKey(row => row.SourceId);
    }
}
