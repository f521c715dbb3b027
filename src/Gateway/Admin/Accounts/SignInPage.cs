using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class SignInPage(SignIns signIns, FirstAdmin firstAdmin, ILogger<SignInPage> log, OpenIdProvider? provider = null)
    : ConsolePage
{
    [BindProperty]
    public string? Name { get; set; }

    [FromQuery]
    public string? ReturnUrl { get; set; }

    public bool HasNoAdmin { get; private set; }

    public OpenIdProvider? Provider => provider;

    private string Destination => Url.IsLocalUrl(ReturnUrl) && ReturnUrl.All(char.IsAscii) ? ReturnUrl : "~/admin";

    public void OnGet(OpenIdProblem? problem)
    {
        if (problem is not null && provider is not null)
        {
            ModelState.AddModelError(WholeForm, Explanation(problem.Value, provider.Label));
        }
    }

    /// <summary>Reached by a link, because the content policy lets no form lead to another site.</summary>
    public async Task<IActionResult> OnGetProviderAsync()
    {
        if (provider is null)
        {
            return NotFound();
        }

        try
        {
            var afterwards = new AuthenticationProperties { RedirectUri = Url.Content(Destination) };
            await HttpContext.ChallengeAsync(OpenIdProvider.Scheme, afterwards);
            return new EmptyResult();
        }
        catch (InvalidOperationException e)
        {
            log.LogWarning("{Provider} cannot be reached for a sign-in: {Failure}", provider.Label, e.GetBaseException().Message);
            OnGet(OpenIdProblem.Failed);
            return Page();
        }
    }

    public async Task<IActionResult> OnPostAsync(string? password)
    {
        if (!await signIns.SignInAsync(HttpContext, Name, password))
        {
            ModelState.AddModelError(WholeForm, SignIns.Refusal);
            return Page();
        }

        return LocalRedirect(Destination);
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        HasNoAdmin = await firstAdmin.IsNeededAsync(Aborted);
        return null;
    }

    private static string Explanation(OpenIdProblem problem, string label) => problem is OpenIdProblem.Unknown
        ? $"{label} knows you, but you are no user here. Ask an administrator to add you under the name or address that you have there."
        : $"Signing in through {label} did not succeed. Try again. If it fails again, the server's log tells an administrator why.";
}
