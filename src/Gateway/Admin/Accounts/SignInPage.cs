using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class SignInPage(SignIns signIns, FirstAdmin firstAdmin) : ConsolePage
{
    [BindProperty]
    public string? Name { get; set; }

    [FromQuery]
    public string? ReturnUrl { get; set; }

    public bool HasNoAdmin { get; private set; }

    public async Task<IActionResult> OnPostAsync(string? password)
    {
        if (!await signIns.SignInAsync(HttpContext, Name, password))
        {
            ModelState.AddModelError(WholeForm, SignIns.Refusal);
            return Page();
        }

        if (Url.IsLocalUrl(ReturnUrl) && ReturnUrl.All(char.IsAscii))
        {
            return LocalRedirect(ReturnUrl);
        }

        return GoTo("");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        HasNoAdmin = await firstAdmin.IsNeededAsync(Aborted);
        return null;
    }
}
