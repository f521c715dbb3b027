using System.CommandLine;
using Filmgate.Catalogue;
using Microsoft.AspNetCore.Hosting.Server;

namespace Filmgate.Gateway;

/// <summary>The <c>open</c> command, which is what a double click runs.</summary>
internal static class OpenCommand
{
    public const string Name = "open";

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(200);

    public static Command Create(Cli cli)
    {
        var urls = ServeCommand.UrlsOption();
        var command = new Command(Name, "Do what a double click does: serve, unless that is running, and open a browser.") { urls };
        return cli.Does(command, async (run, cancellation) =>
        {
            using var window = new WindowClosing(cancellation);
            run.DefaultFolder = DataFolders.Personal(run.Terminal.Environment);
            return await RunAsync(run, run.Arguments.GetValue(urls), window.Token);
        });
    }

    private static async Task<int> RunAsync(Invocation run, string? urls, CancellationToken cancellation)
    {
        run.Settings.CreateDataFolder();
        run.Say("Filmgate is starting.");
        while (true)
        {
            using var note = ServingNote.Claim(run.Settings);
            if (note is not null)
            {
                return await ServeAsync(run, urls, note, cancellation);
            }

            if (ServingNote.Read(run.Settings) is { } running)
            {
                return await VisitAsync(run, running, cancellation);
            }

            // An earlier click is still starting. It will either give its address or end.
            await Task.Delay(BetweenLooks, cancellation);
        }
    }

    private static async Task<int> ServeAsync(Invocation run, string? urls, ServingNote note, CancellationToken cancellation)
    {
        var advice = "If another program uses that port, such as Filmgate's demo, close it and try again. Or choose another port in "
            + $"{run.Settings.InDataFolder(Settings.FileName)}, like this: {{ \"Urls\": \"http://127.0.0.1:5081\" }}";
        await using var app = await ServeCommand.StartAsync(run, urls, advice, cancellation);
        var site = SetupNotice.OwnUrl(app.Services.GetRequiredService<IServer>(), run.Settings);
        note.Tell(site);
        var link = await LinkAsync(app.Services, site, cancellation);
        if (!run.Terminal.Browse(link))
        {
            run.Say($"No browser could be started. Open this address in one: {link}");
        }

        run.Say("Leave this window open while you work. Closing it stops Filmgate, and what you have saved is kept.");
        return await ServeCommand.ServeAsync(run, app, cancellation);
    }

    private static async Task<int> VisitAsync(Invocation run, RunningServer running, CancellationToken cancellation)
    {
        // Opening the catalogue would migrate it under the older server.
        if (running.Version != ServingNote.OwnVersion)
        {
            throw new FilmgateException(
                $"Another version of Filmgate is serving {run.Settings.DataFolder} at {running.Url}. Close its window, and try again.");
        }

        var link = await LinkAsync(await run.OpenAsync(cancellation), running.Url, cancellation);
        if (!run.Terminal.Browse(link))
        {
            throw new FilmgateException($"Filmgate is running already, but no browser could be started. Open this address in one: {link}");
        }

        run.Report(new { Urls = new[] { running.Url } }, $"Filmgate is running already, at {running.Url}.");
        return Exit.Done;
    }

    private static async Task<string> LinkAsync(IServiceProvider services, string site, CancellationToken cancellation)
    {
        var token = await ActivatorUtilities.GetServiceOrCreateInstance<FirstAdmin>(services).NewTokenAsync(cancellation);
        return token is null ? $"{site}/admin" : $"{site}{FirstAdmin.Path}?token={token}";
    }
}
