using System.Security.Claims;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>Signs users in and out. A cookie only names a row of the database, which says at each request who the user is now.</summary>
internal sealed class SignIns(CatalogueStore store, Users users, TimeProvider clock)
{
    public const string Scheme = "Cookie";
    public const string Path = "/admin/sign-in";
    public const string DeniedPath = "/admin/denied";
    public const int MaxAttempts = 5;
    public const int LockMinutes = 15;

    /// <summary>The one message for every failed sign-in, so that it tells nobody which users exist.</summary>
    public static readonly string Refusal = "The name or the password is wrong, or the account is locked. "
        + $"{MaxAttempts} wrong passwords in a row lock it for {LockMinutes} minutes.";

    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    private const string TokenClaim = "sign-in";

    /// <summary>Sets the cookie if the password is right and the user is not locked out. Redirect afterwards.</summary>
    public async Task<bool> SignInAsync(HttpContext http, string? name, string? password)
    {
        await using var db = store.Staff();
        if (await CheckAsync(db, name ?? "", password ?? "") is not { } user)
        {
            return false;
        }

        await BeginAsync(http, db, user);
        return true;
    }

    /// <summary>
    /// Signs in the user whom an OpenID provider vouches for. The name finds the user once. After that only the same subject does, since
    /// a provider may give a name to someone else.
    /// </summary>
    /// <param name="subject">The provider, and its lasting id for the person.</param>
    /// <param name="name">Null if the provider gave none that can be trusted.</param>
    public async Task<bool> SignInVouchedAsync(HttpContext http, string subject, string? name)
    {
        var hash = Tokens.Hash(subject);
        await using var db = store.Staff();
        var known = db.Set<UserRow>().Where(row => row.SubjectHash == hash);
        if (name is not null && !await known.AnyAsync())
        {
            var unclaimed = db.Named<UserRow>(name).Where(row => row.SubjectHash == null);
            await unclaimed.ExecuteUpdateAsync(set => set.SetProperty(row => row.SubjectHash, hash));
        }

        if (await known.OrderBy(row => row.Id).FirstOrDefaultAsync() is not { } user)
        {
            return false;
        }

        var now = clock.UtcSecond();
        await known.ExecuteUpdateAsync(set => set.SetProperty(row => row.LastSignInAt, now));
        await BeginAsync(http, db, user);
        return true;
    }

    /// <summary>Ends the sign-in for every copy of the cookie.</summary>
    public async Task SignOutAsync(HttpContext http)
    {
        var hash = Tokens.Hash(http.User.FindFirstValue(TokenClaim) ?? "");
        await using var db = store.Staff();
        await db.Set<SignInRow>().Where(row => row.Hash == hash).ExecuteDeleteAsync();
        await http.SignOutAsync(Scheme);
    }

    /// <summary>Changes the caller's own password. Other browsers are signed out, and this one stays in.</summary>
    /// <exception cref="FieldException">The current password is wrong, or the new one will not do.</exception>
    public async Task ChangePasswordAsync(HttpContext http, string? current, string password)
    {
        await using var db = store.Staff();
        var user = await CheckAsync(db, http.User.Actor(), current ?? "")
            ?? throw new FieldException("Current", "The current password is wrong.");
        await users.SetPasswordAsync(user.Name, password, http.RequestAborted);
        await SignInAsync(http, user.Name, password);
    }

    /// <summary>Who a cookie's holder is now; null if the sign-in has ended.</summary>
    public async Task<ClaimsPrincipal?> CurrentAsync(ClaimsPrincipal? fromCookie, CancellationToken cancellation)
    {
        var token = fromCookie?.FindFirstValue(TokenClaim) ?? "";
        var hash = Tokens.Hash(token);
        var now = clock.UtcSecond();
        await using var db = store.Staff();
        var user = await db.Set<SignInRow>().Where(row => row.Hash == hash && row.ExpiresAt > now).Select(row => row.User)
            .SingleOrDefaultAsync(cancellation);
        return user is null ? null : Caller(user, token);
    }

    private async Task BeginAsync(HttpContext http, CatalogueContext db, UserRow user)
    {
        var token = Tokens.New();
        var now = clock.UtcSecond();
        await db.Set<SignInRow>().Where(row => row.ExpiresAt <= now).ExecuteDeleteAsync();
        db.Add(new SignInRow { Hash = Tokens.Hash(token), UserId = user.Id, ExpiresAt = now + Lifetime });
        await db.SaveChangesAsync();
        await http.SignInAsync(Scheme, Caller(user, token));
    }

    /// <summary>The attempt is counted before the password is looked at, so that guesses sent at once cannot outrun the lock.</summary>
    private async Task<UserRow?> CheckAsync(CatalogueContext db, string name, string password)
    {
        var now = clock.UtcSecond();
        var until = now.AddMinutes(LockMinutes);
        var named = db.Named<UserRow>(name);
        var counted = await named.Where(row => row.LockedUntil == null || row.LockedUntil <= now).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.LockedUntil, row => row.Attempts + 1 >= MaxAttempts ? until : null)
            .SetProperty(row => row.Attempts, row => row.Attempts + 1 >= MaxAttempts ? 0 : row.Attempts + 1));
        var user = counted == 0 ? null : await named.SingleOrDefaultAsync();
        if (!Passwords.Verify(user?.PasswordHash, password))
        {
            return null;
        }

        await named.ExecuteUpdateAsync(set => set
            .SetProperty(row => row.LockedUntil, (DateTime?)null)
            .SetProperty(row => row.Attempts, 0)
            .SetProperty(row => row.LastSignInAt, now));
        return user;
    }

    private static ClaimsPrincipal Caller(UserRow user, string token) =>
        Roles.Caller(Scheme, user.Name, user.Role, new Claim(TokenClaim, token));
}
