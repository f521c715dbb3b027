using System.Reflection;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>A column that is encrypted where there is a <see cref="SecretKey"/>.</summary>
internal abstract class SecretColumn(Type row, string name)
{
    public static IReadOnlyList<SecretColumn> All { get; } =
    [
        new Of<PartnerRow>(nameof(PartnerRow.Url)) { IsAddress = true },
        new Of<PartnerRow>(nameof(PartnerRow.Secret)),
        new Of<PartnerRow>(nameof(PartnerRow.Headers)),
        new Of<PartnerRow>(nameof(PartnerRow.ProxySecret)),
        new Of<RunRow>(nameof(RunRow.RemovedPartner)),
        new Of<ProtectionKeyRow>(nameof(ProtectionKeyRow.Xml)),
    ];

    public static ILookup<Type, SecretColumn> ByRow { get; } = All.ToLookup(column => column.Row);

    public Type Row => row;

    public PropertyInfo Property { get; } = row.GetProperty(name)!;

    /// <summary>Such a value is secret only if it has a key in it, and stays readable without that.</summary>
    private bool IsAddress { get; init; }

    public static SecretColumn? Find(CatalogueContext db, string table, string column) => All.FirstOrDefault(
        secret => secret.Property.Name == column && db.Model.FindEntityType(secret.Row)?.GetTableName() == table);

    /// <summary>Puts the clear text in place of each sealed value of a row that has just been read.</summary>
    public static void OpenAll(object read, SecretKey key)
    {
        foreach (var column in ByRow[read.GetType()])
        {
            if (column.Property.GetValue(read) is string stored)
            {
                column.Property.SetValue(read, key.Open(stored));
            }
        }
    }

    /// <summary>The value as it is to be stored.</summary>
    public string Sealed(string value, SecretKey key)
    {
        if (!IsAddress)
        {
            return key.Seal(value, readable: "");
        }

        return AddressSecrets.AreIn(value) ? key.Seal(value, AddressSecrets.Masked(value)) : value;
    }

    /// <summary>The column's values as the database has them.</summary>
    public abstract Task<List<string>> StoredAsync(CatalogueContext db, CancellationToken cancellation);

    /// <summary>Makes the context save every value again.</summary>
    public abstract Task TouchAsync(CatalogueContext db, CancellationToken cancellation);

    private sealed class Of<T>(string column) : SecretColumn(typeof(T), column)
        where T : class
    {
        public override Task<List<string>> StoredAsync(CatalogueContext db, CancellationToken cancellation)
        {
            var name = Property.Name;
            return Filled(db).Select(row => EF.Property<string>(row, name)).ToListAsync(cancellation);
        }

        public override async Task TouchAsync(CatalogueContext db, CancellationToken cancellation)
        {
            foreach (var row in await Filled(db).AsTracking().ToListAsync(cancellation))
            {
                db.Entry(row).Property(Property.Name).IsModified = true;
            }
        }

        private IQueryable<T> Filled(CatalogueContext db)
        {
            var name = Property.Name;
            return db.Set<T>().Where(row => EF.Property<string?>(row, name) != null);
        }
    }
}
