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
    private const string FilmsOnline = "films-online.xml";

    private static readonly string[] OwnSamples = ["catalogue", "mexindex.csv", "interview-tapes"];

    public static Command Create(Cli cli)
    {
        var urls = ServeCommand.UrlsOption();
        var command = new Command("demo", "Load sample records and feeds, harvest sample partners, and serve, all offline.") { urls };
        return cli.Does(command, async (run, cancellation) =>
        {
            // The samples must stay out of the catalogue that a double click has made.
            run.DefaultFolder = DataFolders.Local;
            run.Settings.Assume("Name", "Sample Archive");
            SampleArchives.Assume(run.Settings);
            var services = await run.OpenUpToDateAsync(cancellation);
            var store = services.GetRequiredService<CatalogueStore>();
            var folder = Path.Combine(run.Settings.DataFolder, "samples");
            await RefuseRealCatalogueAsync(store, folder, cancellation);
            var isFirstRun = !await HasOwnRecordsAsync(store, cancellation);
            await Samples.UnpackAsync(folder, cancellation);
            var partners = Directory.GetFiles(Path.Combine(folder, "partners"), "*.xml").Order(StringComparer.Ordinal)
                .Select(path => new SamplePartner(path, services.GetRequiredService<CrosswalkSet>())).ToList();
            var former = await FormerAddressAsync(store, partners.FirstOrDefault()?.Name, cancellation);
            await using var host = await SampleHost.StartAsync(former, partners, folder, run.Terminal.Clock, cancellation);
            var address = host.Urls.First();
            await services.GetRequiredService<IndexFollower>().WhileWritingAsync(
                async () =>
                {
                    // On a later run, only the records whose links have moved are read again.
                    if (isFirstRun || address != former)
                    {
                        var others = isFirstRun ? OwnSamples.Select(name => Path.Combine(folder, name)) : [];
                        var own = new ImportRequest([.. others, await WriteFilmsOnlineAsync(folder, address, cancellation)]);
                        var report = await services.GetRequiredService<Importer>().ImportAsync(own, new RunWatcher(), cancellation);
                        Say(run, "Sample catalogue", report);
                    }

                    await SampleUploads.AddAsync(services, folder, cancellation);
                    var mode = isFirstRun || address == former ? HarvestMode.Incremental : HarvestMode.Full;
                    foreach (var partner in partners)
                    {
                        await HarvestAsync(run, services, partner.Name, $"{address}/{partner.Name}/oai", mode, cancellation);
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

    private static async Task<string?> FormerAddressAsync(CatalogueStore store, string? partnerName, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var urls = db.Set<PartnerRow>().Where(partner => partner.Source.Name == partnerName).Select(partner => partner.Url);
        return SampleHost.AddressIn(await urls.SingleOrDefaultAsync(cancellation));
    }

    /// <returns>The path of a copy of the films that are online, with links that lead to the samples' server.</returns>
    private static async Task<string> WriteFilmsOnlineAsync(string samples, string address, CancellationToken cancellation)
    {
        var copy = Path.Combine(Directory.CreateDirectory(Path.Combine(samples, "served")).FullName, FilmsOnline);
        var xml = await File.ReadAllTextAsync(Path.Combine(samples, FilmsOnline), cancellation);
        await File.WriteAllTextAsync(copy, SampleHost.WithAddress(xml, address), cancellation);
        return copy;
    }

    /// <summary>The partners may have had to take another port, so a source from an earlier run is given the present address.</summary>
    private static async Task HarvestAsync(
        Invocation run, IServiceProvider services, string name, string url, HarvestMode mode, CancellationToken cancellation)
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

        var report = await services.GetRequiredService<HarvestRunner>().RunAsync(name, mode, new(), cancellation);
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
