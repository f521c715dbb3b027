using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>The <c>demo</c> command: the sample catalogue and its feeds, and sample partners that are harvested like real ones.</summary>
internal static class DemoCommand
{
    private static readonly string[] OwnSamples = ["catalogue", "mexindex.csv", "interview-tapes", "films-online.xml"];

    public static Command Create(Cli cli)
    {
        var urls = ServeCommand.UrlsOption();
        var command = new Command("demo", "Load sample records and feeds, harvest sample partners, and serve, all offline.") { urls };
        return cli.Does(command, async (run, cancellation) =>
        {
            // The samples must stay out of the catalogue that a double click has made.
            run.DefaultFolder = DataFolders.Local;
            run.Settings.Assume("Name", "Sample Archive");
            var services = await run.OpenUpToDateAsync(cancellation);
            var store = services.GetRequiredService<CatalogueStore>();
            var folder = Path.Combine(run.Settings.DataFolder, "samples");
            await RefuseRealCatalogueAsync(store, folder, cancellation);
            var isFirstRun = !await HasOwnRecordsAsync(store, cancellation);
            await Samples.UnpackAsync(folder, cancellation);
            var partners = Directory.GetFiles(Path.Combine(folder, "partners"), "*.xml").Order(StringComparer.Ordinal)
                .Select(path => new SamplePartner(path, services.GetRequiredService<CrosswalkSet>())).ToList();
            await using var partnerHost = await HostAsync(partners, run.Terminal.Clock, cancellation);
            await services.GetRequiredService<IndexFollower>().WhileWritingAsync(
                async () =>
                {
                    // Importing again would undo what was edited since.
                    if (isFirstRun)
                    {
                        var own = new ImportRequest([.. OwnSamples.Select(name => Path.Combine(folder, name))]);
                        var report = await services.GetRequiredService<Importer>().ImportAsync(own, new RunWatcher(), cancellation);
                        Say(run, "Sample catalogue", report);
                    }

                    foreach (var partner in partners)
                    {
                        await HarvestAsync(run, services, partner.Name, $"{partnerHost.Urls.First()}/{partner.Name}/oai", cancellation);
                    }

                    return partners.Count;
                },
                cancellation);
            await SampleFeeds.AddAsync(services, cancellation);
            await run.UpdateFeedsAsync(cancellation);
            return await ServeCommand.RunAsync(run, run.Arguments.GetValue(urls), cancellation);
        });
    }

    /// <summary>Samples would be published with a real catalogue, and leave tombstones for ever.</summary>
    private static async Task RefuseRealCatalogueAsync(CatalogueStore store, string samples, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        if (!Directory.Exists(samples) && await db.Set<RecordRow>().AnyAsync(cancellation))
        {
            throw new FilmgateException(
                "This catalogue has records of its own, and the demo would mix samples in. Give it a new folder with --data.");
        }
    }

    private static async Task<bool> HasOwnRecordsAsync(CatalogueStore store, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        return await db.Set<RecordRow>().AnyAsync(record => record.Source.Name == SourceRow.Local, cancellation);
    }

    private static async Task<WebApplication> HostAsync(List<SamplePartner> partners, TimeProvider clock, CancellationToken cancellation)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting().AddSingleton<IHostLifetime, ServeCommand.CommandLifetime>();
        var host = builder.Build();
        foreach (var partner in partners)
        {
            host.MapGet($"/{partner.Name}/oai", context => partner.Answer(context.Request, clock).ExecuteAsync(context));
        }

        await host.StartAsync(cancellation);
        return host;
    }

    /// <summary>The partners listen on another port each time, so a source from an earlier run is given the new address.</summary>
    private static async Task HarvestAsync(
        Invocation run, IServiceProvider services, string name, string url, CancellationToken cancellation)
    {
        var editor = services.GetRequiredService<SourceEditor>();
        var address = new SourceChange { Url = url };
        await using var db = services.GetRequiredService<CatalogueStore>().Staff();
        if (await db.Set<PartnerRow>().AnyAsync(partner => partner.Source.Name == name, cancellation))
        {
            await editor.EditAsync(name, address, cancellation);
        }
        else
        {
            await editor.AddAsync(name, address, cancellation);
        }

        var report = await services.GetRequiredService<HarvestRunner>().RunAsync(name, HarvestMode.Incremental, new(), cancellation);
        Say(run, $"Harvest of {url}", report);
    }

    private static void Say(Invocation run, string what, RunReport report)
    {
        if (report.Error is not null)
        {
            throw new FilmgateException($"{what} failed: {report.Error}");
        }

        run.Say($"{what} {RunSummary.Of(report)}");
    }
}
