using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// A published work as matching last saw it. These rows are also the change log of merged works, which has a sequence of its own: the
/// oldest member of a group stands for it, and a row that has a sequence but is withdrawn or has joined another is a tombstone.
/// </summary>
public sealed class MatchedWork
{
    public long WorkId { get; set; }

    public int SourceId { get; set; }

    /// <summary>The oldest member of its group; null if that is itself.</summary>
    public long? JoinedTo { get; set; }

    /// <summary>What matching compares, as JSON; null once the record is deleted or unpublished.</summary>
    public byte[]? Evidence { get; set; }

    /// <summary>Its <see cref="MatchKey"/> values, eight bytes each, which spares that table an index by work.</summary>
    public byte[] Keys { get; set; } = [];

    /// <summary>The sequence of the last change to the merged work of this id; null if there never was one.</summary>
    public long? Stamp { get; set; }

    public long? FirstStamp { get; set; }

    /// <summary>The time of <see cref="Stamp"/>. It never falls as sequences rise.</summary>
    public DateTime Datestamp { get; set; }

    /// <summary>
    /// The sets of all the members at its last change, as <see cref="RecordRow.Sets"/> has them. A tombstone keeps them.
    /// </summary>
    public string Sets { get; set; } = "";
}

/// <summary>A work under one of its blocking keys. Work 0 marks a key that so many share that it is no longer used.</summary>
public sealed class MatchKey
{
    public long Key { get; set; }

    public long WorkId { get; set; }

    public int SourceId { get; set; }

    /// <summary>Lets works that are years apart be passed over unread; 0 where that would not be safe.</summary>
    public int Year { get; set; }

    /// <summary>Lets the works of one title be counted unread; 0 where the key is not that of a whole title.</summary>
    internal int TitleHash { get; set; }
}

/// <summary>How far matching has come. There is one row, or none before it has begun.</summary>
public sealed class MatchProgress
{
    public int Id { get; set; }

    /// <summary>The last sequence of the records that it has handled.</summary>
    public long Position { get; set; }

    /// <summary>The last sequence that it has given to a merged work.</summary>
    public long LastStamp { get; set; }

    /// <summary>
    /// Rises with every write to the matching tables, so that work prepared outside the ledger's lock can tell if it is stale.
    /// </summary>
    public long Version { get; set; }
}

internal sealed class MatchingTables :
    IEntityTypeConfiguration<MatchedWork>,
    IEntityTypeConfiguration<MatchKey>,
    IEntityTypeConfiguration<MatchProgress>
{
    public void Configure(EntityTypeBuilder<MatchedWork> table)
    {
        table.ToTable("MatchedWorks").HasKey(row => row.WorkId);
        table.Property(row => row.WorkId).ValueGeneratedNever();
        table.Property(row => row.Sets).IsCaseSensitive();
        table.HasIndex(row => row.Stamp);
        table.HasIndex(row => row.JoinedTo).HasFilter("\"JoinedTo\" IS NOT NULL");
    }

    public void Configure(EntityTypeBuilder<MatchKey> table)
    {
        table.ToTable("MatchKeys").HasKey(row => new { row.Key, row.WorkId });
        table.Property(row => row.TitleHash);
    }

    public void Configure(EntityTypeBuilder<MatchProgress> table) =>
        table.ToTable("MatchProgress").Property(row => row.Id).ValueGeneratedNever();
}
