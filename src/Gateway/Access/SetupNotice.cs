using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Filmgate.Gateway;

/// <summary>Prints the link that makes the first admin, once the server knows its address.</summary>
internal sealed class SetupNotice(FirstAdmin firstAdmin, IServer server, Settings settings, Terminal terminal) : IHostedLifecycleService
{
    private string? token;

    public async Task StartingAsync(CancellationToken cancellationToken) => token = await firstAdmin.NewTokenAsync(cancellationToken);

    public async Task StartedAsync(CancellationToken cancellationToken)
    {
        if (token is not null)
        {
            var site = Identity.ConfiguredSiteUrl(settings.WithoutConsole) ?? OwnUrl(server, settings);
            var link = $"{site}{FirstAdmin.Path}?token={token}";
            await terminal.Error.WriteLineAsync($"There is no admin yet. Make one at this link, which works once: {link}");
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>A browser cannot open the address that stands for all of them.</summary>
    public static string OwnUrl(IServer server, Settings settings) => server.Features.Get<IServerAddressesFeature>()!.Addresses
        .First().TrimEnd('/')
        .Replace("//0.0.0.0", "//localhost", StringComparison.Ordinal)
        .Replace("//[::]", "//localhost", StringComparison.Ordinal) + ReverseProxy.Prefix(settings.WithoutConsole);
}
