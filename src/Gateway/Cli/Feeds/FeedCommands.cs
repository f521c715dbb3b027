using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>The <c>feed</c> command, and those under it.</summary>
internal sealed class FeedCommands
{
    private readonly Argument<string> name = new("NAME") { Description = "The feed's name, which ends its address." };
    private readonly FeedOptions options = new();

    private readonly Option<string> to = new("--to") { Description = "The format (default: the feed's first).", HelpName = "PREFIX" };

    private readonly Option<string> output =
        new("--out") { Description = "The zip to write (default: NAME-PREFIX.zip).", HelpName = "FILE" };

    public Command Create(Cli cli) => new("feed", "Give an aggregator a selection of its own, at /oai/feeds/NAME.")
    {
        cli.Does(options.AddTo(new Command("add", "Save a selection of the published records as a feed.") { name }), AddAsync),
        cli.Does(new Command("list", "List the feeds."), ListAsync),
        cli.Does(new Command("show", "Show what a feed selects, and how many it holds.") { name }, ShowAsync),
        cli.Does(options.AddTo(new Command("edit", "Change a feed. What is not given stays, and \"\" clears.") { name }), EditAsync),
        cli.Does(new Command("export", "Write a feed as a zip, with a file for each record.") { name, to, output }, ExportAsync),
        new ReadinessCommand().Create(cli),
        cli.Does(new Command("remove", "Close a feed's address. Its records stay in the catalogue.") { name }, RemoveAsync),
    };

    private static async Task<FeedList> UpToDateAsync(Invocation run, CancellationToken cancellation)
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        await services.GetRequiredService<FeedFollower>().CatchUpAsync(cancellation);
        return services.GetRequiredService<FeedList>();
    }

    private static async Task<int> ListAsync(Invocation run, CancellationToken cancellation)
    {
        var feeds = await UpToDateAsync(run, cancellation);
        var summaries = new List<FeedSummary>();
        foreach (var feed in await feeds.AllAsync(cancellation))
        {
            summaries.Add(await FeedSummary.OfAsync(feed, feeds, run.SiteUrl(), cancellation));
        }

        var lines = summaries.Select(feed => $"{feed.Name}\t{feed.Holding()}\t{feed.Url}");
        run.Report(new { Feeds = summaries }, lines.DefaultIfEmpty("There are no feeds."));
        return Exit.Done;
    }

    private string NameIn(Invocation run) => run.Arguments.GetRequiredValue(name).Trim();

    private async Task<int> AddAsync(Invocation run, CancellationToken cancellation)
    {
        var editor = await run.ServiceAsync<FeedEditor>(cancellation);
        await editor.AddAsync(NameIn(run), options.Over(new FeedDefinition(), run.Arguments), cancellation);
        return await ShowAsync(run, cancellation);
    }

    private async Task<int> EditAsync(Invocation run, CancellationToken cancellation)
    {
        if (!options.AnyIn(run.Arguments))
        {
            throw new UsageException("Say what to change, for example --query newsreel. --help lists the options.");
        }

        var editor = await run.ServiceAsync<FeedEditor>(cancellation);
        await editor.EditAsync(NameIn(run), before => options.Over(before, run.Arguments), cancellation);
        return await ShowAsync(run, cancellation);
    }

    private async Task<int> ShowAsync(Invocation run, CancellationToken cancellation)
    {
        var feeds = await UpToDateAsync(run, cancellation);
        var summary = await FeedSummary.OfAsync(await feeds.GetAsync(NameIn(run), cancellation), feeds, run.SiteUrl(), cancellation);
        run.Report(summary, summary.Lines());
        summary.Warnings.ForEach(warning => run.Say($"Warning: {warning}"));
        return Exit.Done;
    }

    private async Task<int> ExportAsync(Invocation run, CancellationToken cancellation)
    {
        var feeds = await UpToDateAsync(run, cancellation);
        var feed = await feeds.GetAsync(NameIn(run), cancellation);
        var format = feeds.FormatOf(feed, run.Arguments.GetValue(to));
        var repository = new FeedRepository(await run.ServiceAsync<CatalogueStore>(cancellation), feed, run.Crosswalks());
        var zip = new FeedZip(repository, format, run.SiteUrl(), (id, reason) => run.Say($"Record {id}: {reason}"));
        var path = run.Arguments.GetValue(output) is { Length: > 0 } named ? named : zip.FileName;
        using var file = new DocumentOutput(run, path);
        await zip.WriteAsync(file.Stream, cancellation);
        file.Complete();
        var leftOut = zip.LeftOut > 0 ? $" {Phrases.Number(zip.LeftOut)} more cannot be written as {format.Prefix}." : "";
        run.Report(
            new { feed.Name, Format = format.Prefix, zip.Records, Rejected = zip.LeftOut, File = path },
            $"Wrote {Phrases.Count(zip.Records, "record")} to {path}.{leftOut}");
        return zip.LeftOut > 0 ? Exit.Partly : Exit.Done;
    }

    private async Task<int> RemoveAsync(Invocation run, CancellationToken cancellation)
    {
        var editor = await run.ServiceAsync<FeedEditor>(cancellation);
        await editor.RemoveAsync(NameIn(run), cancellation);
        run.Report(new { Removed = NameIn(run) }, $"Removed the feed {NameIn(run)}.");
        return Exit.Done;
    }
}
