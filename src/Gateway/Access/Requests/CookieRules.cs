using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace Filmgate.Gateway;

/// <summary>Checks a cookie against the database, and sends people to the sign-in page where programs get a status code.</summary>
internal sealed class CookieRules(SignIns signIns) : CookieAuthenticationEvents
{
    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        if (await signIns.CurrentAsync(context.Principal, context.HttpContext.RequestAborted) is { } caller)
        {
            context.ReplacePrincipal(caller);
        }
        else
        {
            context.RejectPrincipal();
        }
    }

    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context) =>
        TurnAwayAsync(context.HttpContext, SignIns.Path, KeyAuthentication.AskForKeyAsync);

    public override Task RedirectToAccessDenied(RedirectContext<CookieAuthenticationOptions> context) =>
        TurnAwayAsync(context.HttpContext, SignIns.DeniedPath, Refusals.ForbidAsync);

    private static Task TurnAwayAsync(HttpContext http, string path, RequestDelegate answerProgram)
    {
        var request = http.Request;
        if (Refusals.IsFromProgram(request))
        {
            return answerProgram(http);
        }

        // The address has no host, which behind a proxy might not be the public one.
        var back = QueryString.Create("returnUrl", request.PathBase + request.Path + request.QueryString);
        http.Response.Redirect(request.PathBase + path + back);
        return Task.CompletedTask;
    }
}
