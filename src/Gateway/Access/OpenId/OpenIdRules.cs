using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;

namespace Filmgate.Gateway;

internal enum OpenIdProblem
{
    /// <summary>The provider could not be reached, refused, or gave an answer that was not to be trusted.</summary>
    Failed,

    /// <summary>The person is no user here.</summary>
    Unknown,
}

/// <summary>Turns the provider's word into a sign-in of our own. Who may come in, and in which role, is decided here.</summary>
internal sealed class OpenIdRules(OpenIdProvider provider, SignIns signIns, Settings settings, ILogger<OpenIdRules> log)
    : OpenIdConnectEvents
{
    public override Task RedirectToIdentityProvider(RedirectContext context)
    {
        // Not by an address from the console, where a slip would keep out those who could mend it.
        if (Identity.ConfiguredSiteUrl(settings.WithoutConsole) is { } site)
        {
            context.ProtocolMessage.RedirectUri = site + OpenIdProvider.CallbackPath;
        }

        return Task.CompletedTask;
    }

    public override async Task TicketReceived(TicketReceivedContext context)
    {
        context.HandleResponse();
        var person = context.Principal!;
        var subject = person.FindFirst("sub")!;
        var name = NameOf(person);
        if (await signIns.SignInVouchedAsync(context.HttpContext, $"{subject.Issuer} {subject.Value}", name))
        {
            context.Response.Redirect(context.ReturnUri!);
            return;
        }

        log.LogWarning("{Provider} vouched for {Name}, who is no user here.", provider.Label, name ?? "someone with no verified address");
        TurnBack(context.HttpContext, OpenIdProblem.Unknown);
    }

    public override Task RemoteFailure(RemoteFailureContext context)
    {
        context.HandleResponse();
        log.LogWarning("A sign-in through {Provider} failed: {Failure}", provider.Label, context.Failure?.Message);
        TurnBack(context.HttpContext, OpenIdProblem.Failed);
        return Task.CompletedTask;
    }

    private static void TurnBack(HttpContext http, OpenIdProblem problem) =>
        http.Response.Redirect($"{http.Request.PathBase}{SignIns.Path}?problem={problem}");

    private string? NameOf(ClaimsPrincipal person)
    {
        if (provider.NameClaim is not null)
        {
            return person.FindFirstValue(provider.NameClaim);
        }

        // At many providers anyone can type any address.
        var isVerified = string.Equals(person.FindFirstValue("email_verified"), "true", StringComparison.OrdinalIgnoreCase);
        return isVerified ? person.FindFirstValue("email") : null;
    }
}
