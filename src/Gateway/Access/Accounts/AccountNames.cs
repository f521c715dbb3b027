using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The rules for the names of users and keys.</summary>
internal static class AccountNames
{
    public static IQueryable<T> Named<T>(this CatalogueContext db, string name)
        where T : AccountRow
    {
        var folded = Fold(name);
        return db.Set<T>().Where(row => row.FoldedName == folded);
    }

    /// <summary>Names a new user or key and adds it to the write.</summary>
    /// <exception cref="FieldException">The name is malformed or taken.</exception>
    public static async Task<T> AddAccountAsync<T>(this LedgerTurn turn, T account, string name, CancellationToken cancellation)
        where T : AccountRow
    {
        name = name.Trim();

        // The history writes a key as "key:NAME", which no user may be able to pass for.
        if (name.Length is 0 or > AccountRow.MaxNameLength || name.Any(letter => char.IsControl(letter) || letter == ':'))
        {
            throw new FieldException("Name", $"A name must be one line of 1 to {AccountRow.MaxNameLength} characters, with no colon.");
        }

        if (await turn.Db.Named<T>(name).AnyAsync(cancellation))
        {
            throw new FieldException("Name", $"There is already a {(account is UserRow ? "user" : "key")} named \"{name}\".");
        }

        account.Name = name;
        account.FoldedName = Fold(name);
        account.CreatedAt = turn.Now;
        return turn.Db.Add(account).Entity;
    }

    // PostgreSQL fails on a NUL even in a comparison.
    private static string Fold(string name) => name.Trim().Replace('\0', ':').ToUpperInvariant();
}
