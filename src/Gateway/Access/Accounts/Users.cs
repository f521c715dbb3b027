using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>
/// The people who can sign in. Changes take the ledger's lock, so that two of them cannot together remove the last admin.
/// </summary>
internal sealed class Users(CatalogueStore store, Ledger ledger)
{
    public async Task<List<UserRow>> ListAsync(CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<UserRow>().OrderBy(user => user.FoldedName).ToListAsync(cancellation);
    }

    /// <exception cref="FieldException">The name or the password will not do.</exception>
    public Task<UserRow> AddAsync(string name, StaffRole role, string password, CancellationToken cancellation)
    {
        var user = new UserRow { Role = role, PasswordHash = Passwords.Hash(password) };
        return ledger.WriteAsync(
            async turn =>
            {
                await turn.AddAccountAsync(user, name, cancellation);
                await EndSetupAsync(turn.Db, role, cancellation);
                return user;
            },
            cancellation);
    }

    public Task SetRoleAsync(string name, StaffRole role, CancellationToken cancellation) => ChangeAsync(
        name,
        async (db, user) =>
        {
            if (role is not StaffRole.Admin)
            {
                await KeepAnAdminAsync(db, user, cancellation);
            }

            user.Role = role;
            await EndSetupAsync(db, role, cancellation);
        },
        cancellation);

    /// <summary>Also lifts a lock-out, forgets who the user is at an OpenID provider, and signs the user out everywhere.</summary>
    public Task SetPasswordAsync(string name, string password, CancellationToken cancellation)
    {
        var hash = Passwords.Hash(password);
        return ChangeAsync(
            name,
            (db, user) =>
            {
                user.PasswordHash = hash;
                user.SubjectHash = null;
                Unlock(user);
                return SignOutAsync(db, user, cancellation);
            },
            cancellation);
    }

    public Task UnlockAsync(string name, CancellationToken cancellation) => ChangeAsync(
        name,
        (_, user) =>
        {
            Unlock(user);
            return Task.CompletedTask;
        },
        cancellation);

    /// <param name="evenLastAdmin">For the command line, from which another admin can always be made.</param>
    public Task RemoveAsync(string name, CancellationToken cancellation, bool evenLastAdmin = false) => ChangeAsync(
        name,
        async (db, user) =>
        {
            if (!evenLastAdmin)
            {
                await KeepAnAdminAsync(db, user, cancellation);
            }

            await SignOutAsync(db, user, cancellation);
            db.Remove(user);
        },
        cancellation);

    private Task ChangeAsync(
        string name, Func<CatalogueContext, UserRow, Task> change, CancellationToken cancellation) => ledger.WriteAsync(
        async turn =>
        {
            var user = await turn.Db.Named<UserRow>(name).AsTracking().SingleOrDefaultAsync(cancellation)
                ?? throw new FieldException("Name", $"There is no user named \"{name}\".");
            await change(turn.Db, user);
        },
        cancellation);

    private static void Unlock(UserRow user)
    {
        user.Attempts = 0;
        user.LockedUntil = null;
    }

    private static Task<int> SignOutAsync(CatalogueContext db, UserRow user, CancellationToken cancellation) =>
        db.Set<SignInRow>().Where(row => row.UserId == user.Id).ExecuteDeleteAsync(cancellation);

    private static Task<int> EndSetupAsync(CatalogueContext db, StaffRole given, CancellationToken cancellation) =>
        given is StaffRole.Admin ? db.Set<SetupLinkRow>().ExecuteDeleteAsync(cancellation) : Task.FromResult(0);

    private static async Task KeepAnAdminAsync(CatalogueContext db, UserRow user, CancellationToken cancellation)
    {
        var otherAdmins = db.Set<UserRow>().Where(other => other.Role == StaffRole.Admin && other.Id != user.Id);
        if (user.Role is StaffRole.Admin && !await otherAdmins.AnyAsync(cancellation))
        {
            throw new FieldException("Role", $"{user.Name} is the only admin. Make another user an admin first.");
        }
    }
}
