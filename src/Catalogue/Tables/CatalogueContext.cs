using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Filmgate.Catalogue;

/// <summary>
/// The catalogue's tables. Each feature maps its own through an <see cref="IEntityTypeConfiguration{TEntity}"/> in this assembly, and
/// reaches them with <c>Set&lt;T&gt;()</c>. Queries do not track unless they ask to.
/// </summary>
public abstract class CatalogueContext(DbContextOptions options) : DbContext(options)
{
    /// <summary>
    /// Unless set, every query of entities, statements and memberships leaves out the rows that <see cref="Privacy"/> hides.
    /// </summary>
    public bool SeesPrivate { get; set; }

    internal SecretKey? SecretKey { get; init; }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        // Every index slows ingest, so each is declared on purpose. A foreign key needs one if its parent rows are ever deleted.
        configurationBuilder.Conventions.Remove<ForeignKeyIndexConvention>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.ApplyConfigurationsFromAssembly(typeof(CatalogueContext).Assembly);
        StatementTables.Configure(modelBuilder, this);
        modelBuilder.Entity<EntityRow>().HasQueryFilter(row => SeesPrivate || !row.IsPrivate);
        modelBuilder.Entity<MembershipRow>().HasQueryFilter(row => SeesPrivate || !row.IsPrivate);

        // SQL Server refuses several cascade paths to one table, so nothing cascades and deletes name their rows.
        foreach (var key in modelBuilder.Model.GetEntityTypes().SelectMany(type => type.GetDeclaredForeignKeys()))
        {
            key.DeleteBehavior = DeleteBehavior.NoAction;
        }
    }

    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
