using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>By how much a source has grown on one day in UTC. The sum of its rows says what it has, so that no page has to count.</summary>
internal sealed class TallyRow
{
    public int SourceId { get; set; }

    public DateTime Day { get; set; }

    /// <summary>Those that are not deleted.</summary>
    public int Records { get; set; }

    /// <summary>See <see cref="RecordRow.IsLeftOut"/>.</summary>
    public int LeftOut { get; set; }

    /// <summary>The items that its partner lists.</summary>
    public int Listed { get; set; }
}

internal static class Tallies
{
    /// <summary>More records than this are too many to count, sort or read through while someone waits for a page.</summary>
    public const int Many = 10_000;

    /// <param name="sourceId">Null for all sources.</param>
    public static Task<int> RecordCountAsync(this CatalogueContext db, int? sourceId, CancellationToken cancellation) =>
        db.Set<TallyRow>().Where(row => sourceId == null || row.SourceId == sourceId).SumAsync(row => row.Records, cancellation);
}

internal sealed class TallyTable : IEntityTypeConfiguration<TallyRow>
{
    public void Configure(EntityTypeBuilder<TallyRow> table)
    {
        table.ToTable("Tallies").HasKey(row => new { row.SourceId, row.Day });
        table.HasOne<SourceRow>().WithMany().HasForeignKey(row => row.SourceId);
    }
}
