using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class SetupPage(FirstAdmin firstAdmin, SignIns signIns, Identity identity) : ConsolePage
{
    [FromQuery]
    public string? Token { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    public bool IsValid { get; private set; }

    public async Task<IActionResult> OnPostAsync(string? password, string? again)
    {
        if (!IsValid || !await TryAsync(WholeForm, () => firstAdmin.CreateAsync(Token, Name ?? "", NewPassword(password, again), Aborted)))
        {
            return Page();
        }

        await signIns.SignInAsync(HttpContext, Name, password);
        return Done(identity.Warning is null ? "" : "settings?first=true", "Welcome. Your account is ready.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        IsValid = await firstAdmin.IsValidAsync(Token, Aborted);
        Response.StatusCode = IsValid ? StatusCodes.Status200OK : StatusCodes.Status403Forbidden;
        return null;
    }
}
