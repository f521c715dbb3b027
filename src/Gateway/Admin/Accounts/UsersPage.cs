using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class UsersPage(Users users) : AdminPage
{
    public List<UserRow> All { get; private set; } = [];

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Role { get; set; } = Roles.Editor;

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
