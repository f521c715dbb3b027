using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

// Agents and collections are one row for all the records of a source. They are never deleted, so that their ids last;
// one that no public record mentions is private.

public class AgentRow : EntityRow
{
    public string Name { get; set; } = "";

    /// <summary>
    /// The credits that name this agent. <see cref="EntityRow.Credits"/> holds those that the agent's own description has.
    /// </summary>
    public ICollection<CreditRow> Contributions { get; set; } = null!;
}

public class CollectionRow : EntityRow
{
    public string Title { get; set; } = "";

    public ICollection<MembershipRow> Members { get; set; } = null!;
}

/// <summary>Puts a work, variant, manifestation or item in a collection.</summary>
public class MembershipRow
{
    public long EntityId { get; set; }

    public long CollectionId { get; set; }

    public bool IsPrivate { get; set; }

    public EntityRow? Entity { get; set; }

    public CollectionRow? Collection { get; set; }
}

internal sealed class SharedTables :
    IEntityTypeConfiguration<AgentRow>,
    IEntityTypeConfiguration<CollectionRow>,
    IEntityTypeConfiguration<MembershipRow>
{
    public void Configure(EntityTypeBuilder<AgentRow> table)
    {
        table.ToTable("Agents").Property(row => row.Name).HasMaxLength(EntityRow.MaxKeyLength);
        table.HasIndex(row => row.Name);
    }

    public void Configure(EntityTypeBuilder<CollectionRow> table)
    {
        table.ToTable("Collections").Property(row => row.Title).HasMaxLength(EntityRow.MaxKeyLength);
        table.HasIndex(row => row.Title);
    }

    public void Configure(EntityTypeBuilder<MembershipRow> table)
    {
        table.ToTable("Memberships").HasKey(row => new { row.EntityId, row.CollectionId });
        table.HasOne(row => row.Entity).WithMany(entity => entity.Memberships).HasForeignKey(row => row.EntityId);
        table.HasOne(row => row.Collection).WithMany(collection => collection.Members).HasForeignKey(row => row.CollectionId);
        table.HasIndex(row => row.CollectionId);
    }
}
