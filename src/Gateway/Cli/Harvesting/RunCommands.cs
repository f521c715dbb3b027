using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>The commands that take records in.</summary>
internal static class RunCommands
{
    public static Command Harvest(Cli cli)
    {
        var name = SourceCommands.NameArgument();
        var full = new Option<bool>("--full") { Description = "Ask for every record, and delete those that the partner no longer has." };
        var restart = new Option<bool>("--restart") { Description = "As --full, forgetting any unfinished harvest." };
        var confirm = new Option<bool>("--confirm-sweep") { Description = "As --restart, and let deletions that were held back go ahead." };
        var sweep = new Option<bool>("--sweep")
        {
            Description = "Also compare with the partner's list of identifiers: fetch what is missing or restamped, delete what is gone.",
        };
        var from = new Option<string>("--from") { Description = "Only records stamped on this day or later.", HelpName = "DATE" };
        var until = new Option<string>("--until") { Description = "Only records stamped on this day or earlier.", HelpName = "DATE" };
        var command = new Command("harvest", "Fetch what has changed at a partner.") { name, full, restart, confirm, sweep, from, until };
        return cli.Does(command, (run, cancellation) =>
        {
            var given = run.Arguments;
            var source = given.GetRequiredValue(name);
            var mode = given switch
            {
                _ when given.GetValue(confirm) => HarvestMode.ConfirmSweep,
                _ when given.GetValue(restart) => HarvestMode.Restart,
                _ when given.GetValue(full) => HarvestMode.Full,
                _ when given.GetValue(sweep) => HarvestMode.Sweep,
                _ => HarvestMode.Incremental,
            };
            var period = PeriodOf(given.GetValue(from), given.GetValue(until));
            if (period is not null && (given.GetValue(sweep) || given.GetValue(confirm)))
            {
                throw new UsageException("A sweep needs the partner's whole list, so it cannot go with --from or --until.");
            }

            return RunOutput.RunAsync(
                run,
                $"Harvest of {source}",
                (services, watcher) => services.GetRequiredService<HarvestRunner>().RunAsync(source, mode, period, watcher, cancellation),
                cancellation);
        });
    }

    public static Command Import(Cli cli)
    {
        var paths = new Argument<string[]>("PATH") { Description = "Files, or folders of them.", Arity = ArgumentArity.OneOrMore };
        var source = new Option<string>("--source")
        {
            Description = $"The source to file the records under (default: {SourceRow.Local}).",
            HelpName = "NAME",
        };
        var dryRun = new Option<bool>("--dry-run") { Description = "Show what would change, and what would become public. Store nothing." };
        var replace = new Option<bool>("--replace")
        {
            Description = "Let each record replace the whole stored one, with what staff changed, even if that looks like another work.",
        };
        var doubtful = new Option<string>("--doubtful")
        {
            Description = "What to do with a record that may or may not be a stored one (default: reject it, and say why).",
        }.AcceptOnlyFromAmong("update", "add");
        var sheets = new SheetOptions();
        var command = new Command("import", "Take in records from XML files and spreadsheets.")
        {
            paths, source, dryRun, replace, doubtful,
        };
        sheets.AddTo(command);
        return cli.Does(command, (run, cancellation) =>
        {
            var request = new ImportRequest(run.Arguments.GetRequiredValue(paths))
            {
                Source = run.Arguments.GetValue(source) ?? SourceRow.Local,
                DryRun = run.Arguments.GetValue(dryRun),
                Replaces = run.Arguments.GetValue(replace),
                Doubtful = Enum.Parse<DoubtfulChoice>(run.Arguments.GetValue(doubtful) ?? nameof(DoubtfulChoice.Ask), ignoreCase: true),
                Profile = run.Arguments.GetValue(sheets.Profile),
                Encoding = run.Arguments.GetValue(sheets.Encoding),
                Mapping = sheets.Mapping(run),
            };
            return RunOutput.RunAsync(
                run,
                request.DryRun ? "Dry run" : $"Import into {request.Source}",
                async (services, watcher) =>
                {
                    var report = await services.GetRequiredService<Importer>().ImportAsync(request, watcher, cancellation);
                    sheets.SaveProfile(run, report.Sheets);
                    return report;
                },
                cancellation);
        });
    }

    public static Command Replay(Cli cli)
    {
        var name = new Argument<string?>("NAME") { Description = "The source (default: every source).", Arity = ArgumentArity.ZeroOrOne };
        var source = new Option<string>("--source") { Description = "The same as NAME.", HelpName = "NAME" };
        var rejected = new Option<bool>("--rejected") { Description = "Try only the rejected records." };
        var command = new Command("replay", "Read stored originals and rejected records again, through today's crosswalks.")
        {
            name, source, rejected,
        };
        return cli.Does(command, (run, cancellation) =>
        {
            var chosen = run.Arguments.GetValue(name) ?? run.Arguments.GetValue(source);
            var onlyRejected = run.Arguments.GetValue(rejected);
            return RunOutput.RunAsync(
                run,
                "Replay",
                (services, watcher) => services.GetRequiredService<Replayer>().ReplayAsync(chosen, onlyRejected, watcher, cancellation),
                cancellation);
        });
    }

    private static HarvestPeriod? PeriodOf(string? from, string? until)
    {
        try
        {
            return HarvestPeriod.Parse(from, until);
        }
        catch (FilmgateException mistake)
        {
            throw new UsageException(mistake.Message);
        }
    }
}
