using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Filmgate.Catalogue;

/// <summary>
/// Opens each <see cref="SecretColumn"/> as its row is read, and seals it for as long as it is being saved, so that no other code knows of
/// encryption. Bulk inserts, ExecuteUpdate and queries of single columns pass it by.
/// </summary>
internal sealed class SealingInterceptor : SaveChangesInterceptor, IMaterializationInterceptor
{
    public static SealingInterceptor Instance { get; } = new();

    public object InitializedInstance(MaterializationInterceptionData materializationData, object entity)
    {
        SecretColumn.OpenAll(entity, KeyOf(materializationData.Context));
        return entity;
    }

    public override ValueTask<InterceptionResult<int>> SavingChangesAsync(
        DbContextEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default)
    {
        foreach (var (column, property) in SecretsIn(eventData.Context!))
        {
            if (property.CurrentValue is string value && (property.IsModified || property.EntityEntry.State is EntityState.Added))
            {
                property.CurrentValue = column.Sealed(value, KeyOf(eventData.Context!));
            }
        }

        return new(result);
    }

    public override ValueTask<int> SavedChangesAsync(
        SaveChangesCompletedEventData eventData, int result, CancellationToken cancellationToken = default)
    {
        foreach (var (_, property) in SecretsIn(eventData.Context!))
        {
            if (property.CurrentValue is string stored && SecretKey.IsSealed(stored))
            {
                property.CurrentValue = KeyOf(eventData.Context!).Open(stored);
                property.OriginalValue = property.CurrentValue;
                property.IsModified = false;
            }
        }

        return new(result);
    }

    private static SecretKey KeyOf(DbContext db) => ((CatalogueContext)db).SecretKey!;

    private static List<(SecretColumn Column, PropertyEntry Property)> SecretsIn(DbContext db) =>
    [
        .. from entry in db.ChangeTracker.Entries()
           from column in SecretColumn.ByRow[entry.Entity.GetType()]
           select (column, entry.Property(column.Property.Name)),
    ];
}
