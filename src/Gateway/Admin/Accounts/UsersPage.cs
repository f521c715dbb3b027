using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class UsersPage(Users users, OpenIdProvider? provider = null) : AdminPage
{
    public List<UserRow> All { get; private set; } = [];

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Role { get; set; } = Roles.Editor;

    public OpenIdProvider? Provider => provider;

    /// <summary>Such a user gets a password that nobody knows.</summary>
    public Task<IActionResult> OnPostVouchedAsync() => ChangeAsync(
        () => users.AddAsync(Name ?? "", Roles.Parse(Role), Tokens.New(), Aborted),
        "users",
        $"{Name} can now sign in with {provider?.Label}.");

    public Task<IActionResult> OnPostAsync(string? password, string? again) => ChangeAsync(
        () => users.AddAsync(Name ?? "", password: NewPassword(password, again), role: Roles.Parse(Role), cancellation: Aborted),
        "users",
        $"{Name} can now sign in, and can change the password afterwards.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        All = await users.ListAsync(Aborted);
        return null;
    }
}
