using System.CommandLine;
using System.Net.Sockets;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Hosting.Server;

namespace Filmgate.Gateway;

/// <summary>The web server, and the <c>serve</c> command that runs it.</summary>
internal static class ServeCommand
{
    public static Option<string> UrlsOption() => new("--urls")
    {
        Description = $"Where to listen; part several addresses with ; (default: {Settings.DefaultUrl}).",
        HelpName = "URL",
    };

    public static Command Create(Cli cli)
    {
        var urls = UrlsOption();
        return cli.Does(
            new Command("serve", "Serve the site, OAI-PMH and OData, and run the harvest schedule.") { urls },
            (run, cancellation) => RunAsync(run, run.Arguments.GetValue(urls), cancellation));
    }

    /// <summary>Serves until cancelled.</summary>
    public static async Task<int> RunAsync(Invocation run, string? urls, CancellationToken cancellation)
    {
        await using var app = await StartAsync(run, urls, "Choose another address with --urls.", cancellation);
        using var note = ServingNote.ClaimIfPossible(run.Settings);
        note?.Tell(SetupNotice.OwnUrl(app.Services.GetRequiredService<IServer>(), run.Settings));
        return await ServeAsync(run, app, cancellation);
    }

    /// <summary>Announces a server that has started, and waits until it is cancelled.</summary>
    public static async Task<int> ServeAsync(Invocation run, WebApplication app, CancellationToken cancellation)
    {
        run.Say($"Filmgate is serving {run.Settings.DataFolder} at {string.Join(" and ", app.Urls)} (Ctrl+C stops it).");
        if (app.Services.GetRequiredService<Identity>().Warning is { } unnamed)
        {
            run.Say($"Warning: {unnamed} An admin can mend that in the console, under Settings.");
        }

        if (run.WantsJson)
        {
            run.Report(new { app.Urls });
        }

        run.Terminal.Serving?.Invoke(app);
        await app.WaitForShutdownAsync(cancellation);
        return Exit.Done;
    }

    /// <param name="advice">What to do if the address cannot be had.</param>
    public static async Task<WebApplication> StartAsync(Invocation run, string? urls, string advice, CancellationToken cancellation)
    {
        urls ??= run.Settings["Urls"] ?? Settings.DefaultUrl;
        var store = await run.OpenStoreAsync(cancellation);
        store.WarmUp();
        var name = typeof(ServeCommand).Assembly.GetName().Name;
        var builder = WebApplication.CreateEmptyBuilder(new() { ApplicationName = name, ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(urls);
        builder.Services.AddRouting().AddSingleton<IHostLifetime, CommandLifetime>();
        await run.AddSharedServicesAsync(builder.Services, cancellation);
        ServerFeatures.Add(builder.Services, run.Settings);

        var app = builder.Build();
        try
        {
            ServerFeatures.Map(app);
            await ListenAsync(app, urls, advice, cancellation);
            return app;
        }
        catch
        {
            await AbandonAsync(app);
            throw;
        }
    }

    /// <summary>Background work has begun by the time that listening fails. Unless stopped, it buries the cause in stack traces.</summary>
    private static async Task AbandonAsync(WebApplication app)
    {
        try
        {
            await app.StopAsync(CancellationToken.None);
        }
        catch (Exception e)
        {
            app.Logger.LogDebug(e, "A server that had not fully started could not be stopped.");
        }

        await app.DisposeAsync();
    }

    private static async Task ListenAsync(WebApplication app, string urls, string advice, CancellationToken cancellation)
    {
        try
        {
            await app.StartAsync(cancellation);
        }
        catch (Exception e) when (e is SocketException or FormatException || e.Source == "Microsoft.AspNetCore.Server.Kestrel.Core")
        {
            var reason = e.GetBaseException().Message.TrimEnd('.');
            throw new FilmgateException($"Cannot listen at {urls}: {reason}. {advice}", e);
        }
    }

    /// <summary>Leaves Ctrl+C and SIGTERM to the command line, which cancels the command.</summary>
    internal sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
