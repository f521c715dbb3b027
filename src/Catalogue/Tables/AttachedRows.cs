using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

// Entities that can be attached to any other. EntityId is the one they stand inside.

public class CreditRow : EntityRow
{
    public long EntityId { get; set; }

    public long AgentId { get; set; }

    /// <summary>The first role; <see cref="EntityRow.Roles"/> has them all.</summary>
    public string? Role { get; set; }

    public EntityRow? Entity { get; set; }

    public AgentRow? Agent { get; set; }
}

public class EventRow : EntityRow
{
    public long EntityId { get; set; }

    public string? Title { get; set; }

    public string? Date { get; set; }

    public int? Year { get; set; }

    public string? Place { get; set; }

    public EntityRow? Entity { get; set; }

    /// <summary>A hash by which descriptions of one public occasion find each other; null for most events.</summary>
    internal long? Occasion { get; set; }
}

public class RelationRow : EntityRow
{
    public long EntityId { get; set; }

    /// <summary>The key or record identifier that the source gave.</summary>
    public string? TargetKey { get; set; }

    /// <summary>The same, unless it is a private name. It is no column, but can be used in queries.</summary>
    public string? ShownTargetKey => HidesTargetKey ? null : TargetKey;

    /// <summary>Null while the source has nothing under <see cref="TargetKey"/>.</summary>
    public long? TargetId { get; set; }

    public EntityRow? Entity { get; set; }

    public EntityRow? Target { get; set; }

    /// <summary>The relation is public and the name of its target is not.</summary>
    internal bool HidesTargetKey { get; set; }

    /// <summary>The source that <see cref="TargetKey"/> names, if it is a <see cref="SourcedName"/>.</summary>
    internal string? TargetSource { get; set; }

    /// <summary>Null unless it joins a carrier to a further work on it. Then it says which of the two states the relation.</summary>
    internal bool? IsStatedByCarrier { get; set; }
}

/// <summary>A part, track, unit or paratext; <see cref="EntityRow.Kind"/> says which.</summary>
public class ComponentRow : EntityRow
{
    public long EntityId { get; set; }

    public string? Title { get; set; }

    public EntityRow? Entity { get; set; }
}

internal sealed class AttachedTables :
    IEntityTypeConfiguration<CreditRow>,
    IEntityTypeConfiguration<EventRow>,
    IEntityTypeConfiguration<RelationRow>,
    IEntityTypeConfiguration<ComponentRow>
{
    public void Configure(EntityTypeBuilder<CreditRow> table)
    {
        table.ToTable("Credits");
        table.HasOne(row => row.Entity).WithMany(entity => entity.Credits).HasForeignKey(row => row.EntityId);
        table.HasOne(row => row.Agent).WithMany(agent => agent.Contributions).HasForeignKey(row => row.AgentId);
        table.HasIndex(row => row.EntityId);
        table.HasIndex(row => row.AgentId);
    }

    public void Configure(EntityTypeBuilder<EventRow> table)
    {
        table.ToTable("Events");
        table.HasOne(row => row.Entity).WithMany(entity => entity.Events).HasForeignKey(row => row.EntityId);
        table.HasIndex(row => row.EntityId);
        table.Property(row => row.Occasion);
        table.HasIndex(row => row.Occasion).HasFilter("\"Occasion\" IS NOT NULL");
    }

    public void Configure(EntityTypeBuilder<RelationRow> table)
    {
        table.ToTable("Relations");
        table.Property(row => row.TargetKey).HasMaxLength(RecordRow.MaxIdentifierLength).IsCaseSensitive();
        table.Property(row => row.HidesTargetKey);
        table.Property(row => row.TargetSource).HasMaxLength(SourceRow.MaxNameLength).IsCaseSensitive();
        table.Property(row => row.IsStatedByCarrier);
        table.HasOne(row => row.Entity).WithMany(entity => entity.Relations).HasForeignKey(row => row.EntityId);
        table.HasOne(row => row.Target).WithMany(entity => entity.IncomingRelations).HasForeignKey(row => row.TargetId);
        table.HasIndex(row => row.EntityId);
        table.HasIndex(row => new { row.TargetId, row.TargetKey });
        table.HasIndex(row => row.TargetSource).HasFilter("\"TargetSource\" IS NOT NULL");
        table.HasIndex(row => row.IsStatedByCarrier).HasFilter("\"IsStatedByCarrier\" IS NOT NULL");
    }

    public void Configure(EntityTypeBuilder<ComponentRow> table)
    {
        table.ToTable("Components");
        table.HasOne(row => row.Entity).WithMany(entity => entity.Components).HasForeignKey(row => row.EntityId);
        table.HasIndex(row => row.EntityId);
    }
}
