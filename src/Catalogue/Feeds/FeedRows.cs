using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// A saved selection that is published as an OAI-PMH repository of its own. The row outlives the feed's removal, so that a feed made again
/// at the same address still tells its harvesters what has left.
/// </summary>
internal sealed class FeedRow
{
    public const int MaxNameLength = 64;

    public int Id { get; set; }

    public string Name { get; set; } = "";

    /// <summary>A <see cref="FeedDefinition"/> as JSON.</summary>
    public string Definition { get; set; } = "";

    public bool IsRemoved { get; set; }

    /// <summary>By prefix, when an edit last changed what the feed gives in that format, as JSON.</summary>
    public string FormatDates { get; set; } = "{}";

    /// <summary>The last sequence, of the records or of the merged works, that it has followed.</summary>
    public long Position { get; set; }

    /// <summary>The last sequence of the <see cref="RecreditedWork"/> rows that it has followed, if it goes by people.</summary>
    public long RecreditedSequence { get; set; }

    /// <summary>While the whole catalogue is being judged, the id of the last record that has been; else null.</summary>
    public long? ResumeAfter { get; set; }

    /// <summary>The version of the rules by which its members were judged; null if none has been since the selection changed.</summary>
    public string? Rules { get; set; }

    /// <summary>The last sequence of its members. They come from the ledger, which gives none twice, even after a restore.</summary>
    public long LastSequence { get; set; }

    public long Members { get; set; }

    /// <summary>How many have left, and not come back.</summary>
    public long Deletions { get; set; }

    /// <summary>Rises with every write, so that work prepared outside the ledger's lock can tell if it is stale.</summary>
    public long Revision { get; set; }

    /// <summary>Saves the row with the turn. That spends a sequence, since servers read a feed again only after a new one.</summary>
    public void Revise(LedgerTurn turn)
    {
        turn.NextSequence();
        Revision++;
        turn.Db.Update(this);
    }
}

/// <summary>A record or merged work that is or was in a feed. These rows are the feed's own change log, and are never dropped.</summary>
internal sealed class FeedMemberRow
{
    public int FeedId { get; set; }

    /// <summary>The id of the record, or of the merged work, which is that of its oldest record.</summary>
    public long ItemId { get; set; }

    /// <summary>The item's published sequence when it was last dated here.</summary>
    public long ItemSequence { get; set; }

    /// <summary>Its place in the feed's lists.</summary>
    public long Sequence { get; set; }

    /// <summary>The time of <see cref="Sequence"/>. It never falls as sequences rise.</summary>
    public DateTime Datestamp { get; set; }

    public bool HasLeft { get; set; }

    public RecordRow Record { get; set; } = null!;
}

internal sealed class FeedTables : IEntityTypeConfiguration<FeedRow>, IEntityTypeConfiguration<FeedMemberRow>
{
    public void Configure(EntityTypeBuilder<FeedRow> table)
    {
        table.ToTable("Feeds").Property(row => row.Name).HasMaxLength(FeedRow.MaxNameLength).IsCaseSensitive();
        table.HasIndex(row => row.Name).IsUnique();
    }

    public void Configure(EntityTypeBuilder<FeedMemberRow> table)
    {
        table.ToTable("FeedMembers").HasKey(row => new { row.FeedId, row.ItemId });
        table.HasOne<FeedRow>().WithMany().HasForeignKey(row => row.FeedId);
        table.HasOne(row => row.Record).WithMany().HasForeignKey(row => row.ItemId);
        table.HasIndex(row => new { row.FeedId, row.Sequence, row.ItemId });
        table.HasIndex(row => new { row.FeedId, row.Datestamp, row.Sequence });
    }
}
