using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class PasswordPage(SignIns signIns) : AdminPage
{
    public async Task<IActionResult> OnPostAsync(string? current, string? password, string? again) =>
        RequireSame(password, again) && await TryAsync(WholeForm, () => signIns.ChangePasswordAsync(HttpContext, current, password ?? ""))
            ? Done("", "Your password was changed. Any other browser of yours is signed out.")
            : Page();
}
