using System.Xml.Linq;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Keeps ASP.NET Core's data-protection keys in the database, so that every server can read what another sealed.</summary>
internal sealed class ProtectionKeys(CatalogueStore store, Ledger ledger) : IXmlRepository
{
    private int known;

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var db = store.Staff();
        var rows = db.Set<ProtectionKeyRow>().ToList();
        known = rows.Count;

        // Without the secret key that these were stored under, another is made, and everyone signs in again.
        return [.. rows.Where(row => !SecretKey.IsSealed(row.Xml)).Select(row => XElement.Parse(row.Xml))];
    }

    /// <summary>
    /// Of two servers that find a key missing at once, only the first stores one, and the other finds it on reading back. With two keys,
    /// the first would not know the second's for a day, and would turn away its sign-ins.
    /// </summary>
    public void StoreElement(XElement element, string friendlyName) => ledger.WriteAsync(
        async turn =>
        {
            if (await turn.Db.Set<ProtectionKeyRow>().CountAsync() == known)
            {
                turn.Db.Add(new ProtectionKeyRow { Xml = element.ToString(SaveOptions.DisableFormatting) });
            }
        },
        CancellationToken.None).GetAwaiter().GetResult();
}
