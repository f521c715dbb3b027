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
        Refusals.IsFromProgram(context.Request)
            ? KeyAuthentication.AskForKeyAsync(context.HttpContext)
            : RedirectAsync(context.HttpContext, SignIns.Path);

    public override Task RedirectToAccessDenied(RedirectContext<CookieAuthenticationOptions> context) =>
        Refusals.IsFromProgram(context.Request)
            ? Refusals.ForbidAsync(context.HttpContext)
            : RedirectAsync(context.HttpContext, SignIns.DeniedPath);

    /// <summary>The address has no host, which behind a proxy might not be the public one.</summary>
    private static Task RedirectAsync(HttpContext http, string path)
    {
        var request = http.Request;
        var back = QueryString.Create("returnUrl", request.PathBase + request.Path + request.QueryString);
        http.Response.Redirect(request.PathBase + path + back);
        return Task.CompletedTask;
    }
}
