using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The one-time link by which whoever started the server becomes its first admin.</summary>
internal sealed class FirstAdmin(CatalogueStore store, Ledger ledger, TimeProvider clock)
{
    public const string Path = "/admin/setup";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    public async Task<bool> IsNeededAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return !await HasAdminAsync(db, cancellation);
    }

    /// <summary>A new token, or null if there is an admin. Earlier ones stay valid, since other servers may have printed them.</summary>
    public async Task<string?> NewTokenAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        if (await HasAdminAsync(db, cancellation))
        {
            return null;
        }

        var token = Tokens.New();
        var now = clock.UtcSecond();
        await db.Set<SetupLinkRow>().Where(link => link.ExpiresAt <= now).ExecuteDeleteAsync(cancellation);
        db.Add(new SetupLinkRow { Hash = Tokens.Hash(token), ExpiresAt = now + Lifetime });
        await db.SaveChangesAsync(cancellation);
        return token;
    }

    public async Task<bool> IsValidAsync(string? token, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await IsValidAsync(db, token, cancellation);
    }

    /// <summary>Makes the admin, and ends every link.</summary>
    /// <exception cref="FieldException">The token, the name or the password will not do.</exception>
    public Task<UserRow> CreateAsync(string? token, string name, string password, CancellationToken cancellation)
    {
        var admin = new UserRow { Role = StaffRole.Admin, PasswordHash = Passwords.Hash(password) };
        return ledger.WriteAsync(
            async turn =>
            {
                if (!await IsValidAsync(turn.Db, token, cancellation))
                {
                    throw new FieldException(
                        "Token",
                        "This link has been used or has expired. While there is no admin, each start of Filmgate prints a new one.");
                }

                await turn.Db.Set<SetupLinkRow>().ExecuteDeleteAsync(cancellation);
                return await turn.AddAccountAsync(admin, name, cancellation);
            },
            cancellation);
    }

    private async Task<bool> IsValidAsync(CatalogueContext db, string? token, CancellationToken cancellation)
    {
        var hash = Tokens.Hash(token ?? "");
        var now = clock.UtcSecond();
        return await db.Set<SetupLinkRow>().AnyAsync(link => link.Hash == hash && link.ExpiresAt > now, cancellation)
            && !await HasAdminAsync(db, cancellation);
    }

    private static Task<bool> HasAdminAsync(CatalogueContext db, CancellationToken cancellation) =>
        db.Set<UserRow>().AnyAsync(user => user.Role == StaffRole.Admin, cancellation);
}
