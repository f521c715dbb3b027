using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Harvester;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>The <c>source</c> command, and those under it that change a source.</summary>
internal static class SourceCommands
{
    public static Command Source(Cli cli) => new("source", "Manage the partners that are harvested.")
    {
        Add(cli), SourceViews.List(cli), SourceViews.Show(cli), Edit(cli),
        SourceViews.Preview(cli), SourceViews.Rejected(cli), CorrectionsCommand.Create(cli), Cancel(cli), Remove(cli),
    };

    public static Argument<string> NameArgument() => new("NAME") { Description = "The source's name." };

    private static Command Add(Cli cli)
    {
        var name = NameArgument();
        var options = new SourceOptions();
        var url = new Argument<string>("URL") { Description = "The partner's OAI-PMH base URL, or the URL of a static repository." };
        var command = options.ForSaving(new Command("add", "Probe a partner and save it as a source.") { name, url });
        return cli.Does(command, async (run, cancellation) =>
        {
            var settings = options.Read(run, run.Arguments.GetRequiredValue(url));
            var editor = (await run.OpenAsync(cancellation)).GetRequiredService<SourceEditor>();
            var source = await editor.AddAsync(run.Arguments.GetRequiredValue(name), settings, cancellation);
            run.Report(source, [.. SourceText.Settings(source), $"Added. Harvest it with: filmgate harvest {source.Name}"]);
            return Exit.Done;
        });
    }

    private static Command Edit(Cli cli)
    {
        var name = NameArgument();
        var options = new SourceOptions();
        var url = new Option<string>("--url") { Description = "The partner's new address.", HelpName = "URL" };
        var command = options.ForSaving(new Command("edit", "Change a source. Settings that are not given stay.") { name, url });
        return cli.Does(command, async (run, cancellation) =>
        {
            var change = options.Read(run, run.Arguments.GetValue(url));
            if (change == new SourceChange())
            {
                throw new UsageException("Say what to change, for example --schedule daily. --help lists the settings.");
            }

            var editor = (await run.OpenAsync(cancellation)).GetRequiredService<SourceEditor>();
            var source = await editor.EditAsync(run.Arguments.GetRequiredValue(name), change, cancellation);
            run.Report(source, SourceText.Settings(source));
            return Exit.Done;
        });
    }

    private static Command Cancel(Cli cli)
    {
        var name = NameArgument();
        return cli.Does(new Command("cancel", "Stop a source's harvest, wherever it runs.") { name }, async (run, cancellation) =>
        {
            var runner = (await run.OpenAsync(cancellation)).GetRequiredService<HarvestRunner>();
            var cancelled = await runner.CancelAsync(run.Arguments.GetRequiredValue(name), cancellation);
            var said = cancelled ? "The harvest is stopping. The next one goes on from there." : "No harvest is running.";
            run.Report(new { Cancelled = cancelled }, said);
            return Exit.Done;
        });
    }

    private static Command Remove(Cli cli)
    {
        var name = NameArgument();
        var keep = new Option<bool>("--keep-records") { Description = "Stop harvesting, but keep what has been harvested." };
        var yes = new Option<bool>("--yes") { Description = $"Needed to remove the source {SourceRow.Local}." };
        return cli.Does(new Command("remove", "Forget a source and delete its records.") { name, keep, yes }, async (run, cancellation) =>
        {
            var source = run.Arguments.GetRequiredValue(name);
            if (source == SourceRow.Local && !run.Arguments.GetValue(yes))
            {
                throw new UsageException($"The source {source} holds the archive's own records. To delete them all, add --yes.");
            }

            var services = await run.OpenAsync(cancellation);
            var editor = services.GetRequiredService<SourceEditor>();
            var removal = await services.GetRequiredService<IndexFollower>().WhileWritingAsync(
                () => editor.RemoveAsRunAsync(source, run.Arguments.GetValue(keep), actor: null, cancellation), cancellation);
            run.Report(new { Name = source, removal.Deleted, Run = removal.Id }, $"Removed {source}: {removal.Deleted} records deleted.");
            run.Say(UndoCommands.Hint(removal.Id));
            return Exit.Done;
        });
    }
}
