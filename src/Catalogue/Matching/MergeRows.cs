using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>The title or year by which staff want a merged work listed. It stays with the record that says it.</summary>
internal sealed class LeadingChoice
{
    public long WorkId { get; set; }

    /// <summary>Title or date.</summary>
    public Field Field { get; set; }

    /// <summary>The title, or the year or years.</summary>
    public string Value { get; set; } = "";

    public string DecidedBy { get; set; } = "";

    public DateTime DecidedAt { get; set; }
}

/// <summary>What staff said of two events. Their ids outlast imports and harvests, and so does this. The first has the lower id.</summary>
internal sealed class EventDecision
{
    public long FirstId { get; set; }

    public long SecondId { get; set; }

    /// <summary>The record of the first, by which a merged work finds its decisions without reading its events.</summary>
    public long RecordId { get; set; }

    public bool IsSame { get; set; }

    public string DecidedBy { get; set; } = "";

    public DateTime DecidedAt { get; set; }
}

/// <summary>
/// A manifestation or item of one record that also carries the work of another. The table holds the public ones as matching last saw
/// them, so that it can tell which works a change has taken a carrier from.
/// </summary>
internal sealed record SharedCarrier
{
    public long WorkId { get; set; }

    /// <summary>What it carries: that work, or one of its variants or parts.</summary>
    public long ContentId { get; set; }

    public long CarrierId { get; set; }

    /// <summary>The record that describes the carrier.</summary>
    public long RecordId { get; set; }
}

internal sealed class MergeTables :
    IEntityTypeConfiguration<LeadingChoice>,
    IEntityTypeConfiguration<EventDecision>,
    IEntityTypeConfiguration<SharedCarrier>
{
    public void Configure(EntityTypeBuilder<LeadingChoice> table) =>
        table.ToTable("LeadingChoices").HasKey(row => new { row.WorkId, row.Field });

    public void Configure(EntityTypeBuilder<EventDecision> table)
    {
        table.ToTable("EventDecisions").HasKey(row => new { row.FirstId, row.SecondId });
        table.HasIndex(row => row.SecondId);
        table.HasIndex(row => row.RecordId);
    }

    public void Configure(EntityTypeBuilder<SharedCarrier> table)
    {
        table.ToTable("SharedCarriers").HasKey(row => new { row.WorkId, row.ContentId, row.CarrierId });
        table.HasIndex(row => row.RecordId);
    }
}
