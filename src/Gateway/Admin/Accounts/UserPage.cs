using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class UserPage(Users users) : AdminPage
{
    [FromRoute]
    public int Id { get; set; }

    public UserRow Account { get; private set; } = null!;

    public Task<IActionResult> OnPostRoleAsync(string? role) =>
        ChangeAsync(() => users.SetRoleAsync(Account.Name, Roles.Parse(role), Aborted), $"{Account.Name} now has the role {role}.");

    public Task<IActionResult> OnPostPasswordAsync(string? password, string? again) => ChangeAsync(
        () => users.SetPasswordAsync(Account.Name, NewPassword(password, again), Aborted),
        $"{Account.Name} has a new password, and is signed out everywhere.");

    public Task<IActionResult> OnPostUnlockAsync() =>
        ChangeAsync(() => users.UnlockAsync(Account.Name, Aborted), $"{Account.Name} can sign in again.");

    public Task<IActionResult> OnPostRemoveAsync() =>
        ChangeAsync(() => users.RemoveAsync(Account.Name, Aborted), $"{Account.Name} was removed.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Account = (await users.ListAsync(Aborted)).Find(user => user.Id == Id)!;
        return Account is null ? NotFound() : null;
    }

    /// <summary>Someone who has changed their own account may no longer be allowed to see the list.</summary>
    private Task<IActionResult> ChangeAsync(Func<Task> change, string notice) =>
        ChangeAsync(change, Account.Name == Actor ? "" : "users", notice);
}
