using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>How far the items of one OAI-PMH repository have been judged on one subject, and by which rules.</summary>
internal sealed class JudgementRow
{
    public int Id { get; set; }

    /// <summary>The path of its base URL.</summary>
    public string Repository { get; set; } = "";

    /// <summary>The prefix of a format, or a name that no format can have.</summary>
    public string Subject { get; set; } = "";

    public string Rules { get; set; } = "";

    /// <summary>When those rules came into force. A process that has older ones does not begin again by them.</summary>
    public DateTime RulesAt { get; set; }

    /// <summary>The last of the repository's sequences that has been judged.</summary>
    public long Position { get; set; }

    /// <summary>The repository's last sequence when the rules changed. Until that is reached, some verdicts are by the old ones.</summary>
    public long RoundEnd { get; set; }

    /// <summary>Rises with every write, so that work prepared outside the ledger's lock can tell if it is stale.</summary>
    public long Revision { get; set; }
}

/// <summary>An item that is or was offered in a format that has needs. These rows are never dropped, since deletions are kept.</summary>
internal sealed class OfferRow
{
    public int JudgementId { get; set; }

    public long ItemId { get; set; }

    /// <summary>Its place in the lists: the item's when it was judged, or when it lapsed.</summary>
    public long Sequence { get; set; }

    public bool IsOffered { get; set; }

    /// <summary>The format's change decided this, and not the item's. So it has the format's date, even if no writer is run.</summary>
    public bool IsRedated { get; set; }

    /// <summary>The item's datestamp when it stopped being valid. The deletion keeps it, however the item is edited.</summary>
    public DateTime? LapsedAt { get; set; }

    /// <summary>The item's sets at that time. They are all that a deletion shows, so only a change to them moves it.</summary>
    public string? LapsedIn { get; set; }
}

/// <summary>What a member of a feed lacks for the aggregators.</summary>
internal sealed class ReadinessRow
{
    public const string Lacking = "1";
    public const int MostNeeds = 800;

    public int JudgementId { get; set; }

    public long ItemId { get; set; }

    /// <summary>A digit for each need of each aggregator, in the order that the rules give them.</summary>
    public string Gaps { get; set; } = "";
}

internal sealed class JudgementTables :
    IEntityTypeConfiguration<JudgementRow>,
    IEntityTypeConfiguration<OfferRow>,
    IEntityTypeConfiguration<ReadinessRow>
{
    public void Configure(EntityTypeBuilder<JudgementRow> table)
    {
        table.ToTable("Judgements").Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Repository).HasMaxLength(100).IsCaseSensitive();
        table.Property(row => row.Subject).HasMaxLength(100).IsCaseSensitive();
        table.HasIndex(row => new { row.Repository, row.Subject }).IsUnique();
    }

    public void Configure(EntityTypeBuilder<OfferRow> table)
    {
        table.ToTable("Offers").HasKey(row => new { row.JudgementId, row.ItemId });
        table.HasIndex(row => new { row.JudgementId, row.Sequence });
        table.HasOne<JudgementRow>().WithMany().HasForeignKey(row => row.JudgementId);
    }

    public void Configure(EntityTypeBuilder<ReadinessRow> table)
    {
        table.ToTable("Readiness").HasKey(row => new { row.JudgementId, row.ItemId });
        table.Property(row => row.Gaps).HasMaxLength(ReadinessRow.MostNeeds);
        table.HasOne<JudgementRow>().WithMany().HasForeignKey(row => row.JudgementId);
    }
}
