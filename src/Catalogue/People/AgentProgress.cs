using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>How far the grouping of people has come. There is one row, or none before it has begun.</summary>
internal sealed class AgentProgress
{
    public int Id { get; set; }

    /// <summary>The last sequence of the merged works that it has handled.</summary>
    public long MergedSequence { get; set; }

    /// <summary>The last sequence of the change log that it has searched for records that describe an agent.</summary>
    public long Sequence { get; set; }

    /// <summary>The last sequence that it has given to a <see cref="RecreditedWork"/>.</summary>
    public long LastRecredited { get; set; }

    /// <summary>Rises with every write to these tables, so that work prepared outside the ledger's lock can tell if it is stale.</summary>
    public long Version { get; set; }
}

/// <summary>What the grouping of people has counted of a record, so that it can be taken off again when the record changes.</summary>
internal sealed class CountedRecord
{
    public long RecordId { get; set; }

    /// <summary>JSON.</summary>
    public byte[] Counted { get; set; } = [];
}

/// <summary>A log for the index and for feeds: works that have not changed themselves, but credit a person whose names have.</summary>
internal sealed class RecreditedWork
{
    public long WorkId { get; set; }

    public long Sequence { get; set; }
}

internal sealed class AgentProgressTables :
    IEntityTypeConfiguration<AgentProgress>,
    IEntityTypeConfiguration<CountedRecord>,
    IEntityTypeConfiguration<RecreditedWork>
{
    public void Configure(EntityTypeBuilder<AgentProgress> table) =>
        table.ToTable("AgentProgress").Property(row => row.Id).ValueGeneratedNever();

    public void Configure(EntityTypeBuilder<CountedRecord> table)
    {
        table.ToTable("CountedRecords").HasKey(row => row.RecordId);
        table.Property(row => row.RecordId).ValueGeneratedNever();
    }

    public void Configure(EntityTypeBuilder<RecreditedWork> table)
    {
        table.ToTable("RecreditedWorks").HasKey(row => row.WorkId);
        table.Property(row => row.WorkId).ValueGeneratedNever();
        table.HasIndex(row => row.Sequence);
    }
}
