using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Filmgate.Catalogue;

/// <summary>
/// What all entities have. These rows are derived from records' documents, for SQL and OData; only the write path writes them.
/// </summary>
public abstract class EntityRow
{
    /// <summary>The longest key or heading that is indexed. SQL Server's index keys stop at 1,700 bytes.</summary>
    public const int MaxKeyLength = 400;

    public long Id { get; set; }

    /// <summary>The <see cref="EntityKind"/> as catalogue XML spells it.</summary>
    public string Kind { get; set; } = "";

    public string? Type { get; set; }

    public string? Key { get; set; }

    /// <summary>The key, unless it repeats something private. It is no column, but can be used in queries.</summary>
    public string? ShownKey => HidesKey ? null : Key;

    public int SourceId { get; set; }

    /// <summary>The record it belongs to. An agent or collection is shared, and names the record that describes it, if one does.</summary>
    public long? RecordId { get; set; }

    public bool IsPrivate { get; set; }

    public SourceRow? Source { get; set; }

    public ICollection<TitleRow> Titles { get; set; } = null!;

    public ICollection<IdentifierRow> Identifiers { get; set; } = null!;

    public ICollection<DescriptionRow> Descriptions { get; set; } = null!;

    public ICollection<SubjectRow> Subjects { get; set; } = null!;

    public ICollection<GenreRow> Genres { get; set; } = null!;

    public ICollection<DateRow> Dates { get; set; } = null!;

    public ICollection<LanguageRow> Languages { get; set; } = null!;

    public ICollection<RightsRow> Rights { get; set; } = null!;

    public ICollection<LinkRow> Links { get; set; } = null!;

    public ICollection<RoleRow> Roles { get; set; } = null!;

    public ICollection<DetailRow> Details { get; set; } = null!;

    public ICollection<CreditRow> Credits { get; set; } = null!;

    public ICollection<EventRow> Events { get; set; } = null!;

    public ICollection<ComponentRow> Components { get; set; } = null!;

    public ICollection<MembershipRow> Memberships { get; set; } = null!;

    public ICollection<RelationRow> Relations { get; set; } = null!;

    public ICollection<RelationRow> IncomingRelations { get; set; } = null!;

    /// <summary>The entity is public and its key is not.</summary>
    internal bool HidesKey { get; set; }
}

internal sealed class EntityTable : IEntityTypeConfiguration<EntityRow>
{
    public void Configure(EntityTypeBuilder<EntityRow> table)
    {
        table.ToTable("Entities").UseTptMappingStrategy();
        table.Property(row => row.Id).ValueGeneratedNever();
        table.Property(row => row.Kind).HasMaxLength(20);
        table.Property(row => row.Key).HasMaxLength(EntityRow.MaxKeyLength).IsCaseSensitive();
        table.Property(row => row.HidesKey);
        table.HasIndex(row => new { row.Key, row.SourceId }).HasFilter("\"Key\" IS NOT NULL");
        table.HasIndex(row => new { row.SourceId, row.Id }, "IX_Entities_Agents").HasFilter("\"Kind\" = 'agent'");
        table.HasOne(row => row.Source).WithMany().HasForeignKey(row => row.SourceId);
        table.HasOne<RecordRow>().WithMany().HasForeignKey(row => row.RecordId);
    }
}
