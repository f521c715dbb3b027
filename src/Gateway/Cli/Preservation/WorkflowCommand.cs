using System.CommandLine;
using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;

namespace Filmgate.Gateway;

/// <summary>The <c>workflow</c> commands: what the workflows are, recording a step, and tracing a file back to its carrier.</summary>
internal static class WorkflowCommand
{
    public static Command Create(Cli cli) => new("workflow", "Record and trace preservation work.") { List(cli), Record(cli), Trace(cli) };

    private static Argument<string> Item() => new("ITEM") { Description = "The inventory code, key or id of an item or unit." };

    private static Command List(Cli cli) => cli.Does(
        new Command("list", "List the workflows, with their steps and parameters."), (run, _) => Task.FromResult(List(run)));

    private static int List(Invocation run)
    {
        var workflows = new WorkflowSet(run.Settings.CrosswalksFolder(), run.Crosswalks());
        var problems = workflows.Problems.Select(problem => problem.ToString()).ToList();
        problems.ForEach(problem => run.Say($"Error: {problem}"));
        var listed = workflows.All.Select(workflow => new { workflow.Name, workflow.Title, workflow.Steps });
        run.Report(
            new { Workflows = listed, Problems = problems },
            workflows.All.SelectMany(workflow => workflow.Steps.Select(Line).Prepend($"{workflow.Name}: {workflow.Title}")));
        return problems.Count > 0 ? Exit.Partly : Exit.Done;

        static string Line(WorkflowStep step) => $"  {step.Name + (step.Optional ? " (optional)" : ""),-24}"
            + string.Join(", ", step.Required.Concat(step.Parameters.Select(name => $"[{name}]")));
    }

    private static Command Record(Cli cli)
    {
        var item = Item();
        var workflow = new Argument<string>("WORKFLOW");
        var step = new Argument<string>("STEP");
        var agent = new Option<string>("--agent") { Description = "Who carried it out.", Required = true };
        var date = new Option<string>("--date") { Description = "When (default: today).", HelpName = "YYYY-MM-DD" };
        var set = new Option<string[]>("--set") { Description = "A parameter of the step. Repeat it for each.", HelpName = "NAME=VALUE" };
        var note = new Option<string>("--note") { Description = "A remark for staff only." };
        var file = new Option<string>("--file") { Description = "The inventory code of the file that the step made.", HelpName = "CODE" };
        var storage = new Option<string>("--storage") { Description = "Where that file is kept.", HelpName = "PLACE" };
        var site = new Option<string>("--site") { Description = "The building or campus that the storage place is in." };
        var command = new Command("record", "Record a step that was carried out.")
        {
            item, workflow, step, agent, date, set, note, file, storage, site,
        };
        return cli.Does(command, async (run, cancellation) =>
        {
            var given = run.Arguments;
            var day = Day(given.GetValue(date), run.Terminal.Clock);
            var parameters = Array.ConvertAll(given.GetValue(set) ?? [], Parameter);
            var services = await run.OpenAsync(cancellation);
            var chosen = services.GetRequiredService<WorkflowSet>().Get(given.GetRequiredValue(workflow));
            var entry = new StepEntry(chosen, chosen.Step(given.GetRequiredValue(step)), given.GetRequiredValue(agent), day, parameters)
            {
                Note = given.GetValue(note),
                File = given.GetValue(file),
                Storage = given.GetValue(storage),
                Site = given.GetValue(site),
            };
            var recorder = services.GetRequiredService<StepRecorder>();
            var id = await recorder.FindAsync(given.GetRequiredValue(item), cancellation);
            var recorded = await recorder.RecordAsync(id, entry, actor: null, cancellation);
            if (recorded.Skipped.Count > 0)
            {
                run.Say($"Warning: the workflow has steps before this one that are not recorded: {string.Join(", ", recorded.Skipped)}.");
            }

            run.Report(recorded, $"Recorded {entry.Step.Name} as event {recorded.EventId}.");
            return Exit.Done;
        });
    }

    private static Command Trace(Cli cli)
    {
        var item = Item();
        var command = new Command("trace", "Trace a file or copy back to its carrier, with every step on the way.") { item };
        return cli.Does(command, async (run, cancellation) =>
        {
            var services = await run.OpenAsync(cancellation);
            var id = await services.GetRequiredService<StepRecorder>().FindAsync(run.Arguments.GetRequiredValue(item), cancellation);
            await using var db = services.GetRequiredService<CatalogueStore>().Staff();
            var line = await new Genealogy(db).OfAsync(id, cancellation) ?? [];
            run.Report(new { Genealogy = line }, line.SelectMany(copy => copy.Steps.Select(Line).Prepend(Heading(copy))));
            return Exit.Done;
        });

        static string Heading(Ancestor copy) => (copy.Depth > 0 ? "from " : "")
            + string.Join(", ", new[] { copy.Identifier ?? copy.Entity.Title, copy.Generation, copy.Carrier }.OfType<string>());

        static string Line(PreservationStep step) => $"  {step.Date}  {step.Step} by {string.Join(", ", step.Agents)}"
            + string.Concat(step.Parameters.Select(parameter => $"; {parameter.Name}: {parameter.Value}"));
    }

    private static DateOnly Day(string? text, TimeProvider clock) => text switch
    {
        null => DateOnly.FromDateTime(clock.GetLocalNow().DateTime),
        _ when DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) => day,
        _ => throw new UsageException($"--date takes a day as YYYY-MM-DD, not \"{text}\"."),
    };

    private static StepParameter Parameter(string text) => text.Split('=', 2) is [var name, var value]
        ? new StepParameter(name, value)
        : throw new UsageException($"--set takes NAME=VALUE, not \"{text}\".");
}
