using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The keys with which programs call the gateway. Only their hashes are stored.</summary>
internal sealed class ApiKeys(CatalogueStore store, Ledger ledger)
{
    public const string Prefix = "fg_";

    public async Task<List<ApiKeyRow>> ListAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<ApiKeyRow>().OrderBy(key => key.FoldedName).ToListAsync(cancellation);
    }

    /// <returns>The key, which cannot be had again.</returns>
    /// <exception cref="FieldException">The name is malformed or taken.</exception>
    public async Task<string> AddAsync(string name, StaffRole role, CancellationToken cancellation)
    {
        var key = Prefix + Tokens.New();
        var row = new ApiKeyRow { Role = role, Hash = Tokens.Hash(key), Hint = key[..(Prefix.Length + 4)] };
        await ledger.WriteAsync(turn => turn.AddAccountAsync(row, name, cancellation), cancellation);
        return key;
    }

    public async Task RemoveAsync(string name, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        if (await db.Named<ApiKeyRow>(name).ExecuteDeleteAsync(cancellation) == 0)
        {
            throw new FieldException("Name", $"There is no key named \"{name}\".");
        }
    }

    /// <summary>Asks the database each time, so that a removed key stops working at once on every server.</summary>
    public async Task<ApiKeyRow?> FindAsync(string key, CancellationToken cancellation)
    {
        var hash = Tokens.Hash(key);
        await using var db = store.Staff();
        return await db.Set<ApiKeyRow>().SingleOrDefaultAsync(row => row.Hash == hash, cancellation);
    }
}
