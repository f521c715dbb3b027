using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>The one row that every write locks first; see <see cref="Ledger"/>.</summary>
public sealed class LedgerRow
{
    public int Id { get; set; }

    /// <summary>Random, and fixed when the catalogue is made.</summary>
    public string CatalogueId { get; set; } = "";

    public DateTime CreatedAt { get; set; }

    public long LastId { get; set; }

    public long LastSequence { get; set; }

    public DateTime LastWrittenAt { get; set; }

    /// <summary>Set while a write may be under way: no uncommitted change has an earlier time.</summary>
    public DateTime? OpenSince { get; set; }

    /// <summary>How often a backup has replaced records here. A node that finds this changed builds its index again.</summary>
    internal int Restores { get; set; }

    /// <summary>Changes whenever the console's files do. It is random and not a count, which a restore could bring round again.</summary>
    internal long ConsoleStamp { get; set; }
}

internal sealed class LedgerTable : IEntityTypeConfiguration<LedgerRow>
{
    public void Configure(EntityTypeBuilder<LedgerRow> table)
    {
        table.ToTable("Ledger").Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Restores);
        table.Property(row => row.ConsoleStamp);
    }
}
