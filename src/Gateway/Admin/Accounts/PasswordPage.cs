using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class PasswordPage(SignIns signIns) : AdminPage
{
    public Task<IActionResult> OnPostAsync(string? current, string? password, string? again) => ChangeAsync(
        () => signIns.ChangePasswordAsync(HttpContext, current, NewPassword(password, again)),
        "",
        "Your password was changed. Any other browser of yours is signed out.");
}
