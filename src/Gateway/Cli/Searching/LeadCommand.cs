using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary><c>matches lead</c> shows and chooses the title and the year by which a merged work is listed.</summary>
internal static class LeadCommand
{
    public static Command Create(Cli cli)
    {
        var id = new Argument<long>("ID") { Description = "The work id of any record in the group." };
        var title = new Option<string>("--title") { Description = "List it by this title, which one of its records gives." };
        var year = new Option<string>("--year") { Description = "List it by this year, which one of its records gives." };
        var reset = new Option<bool>("--reset") { Description = "Take earlier choices back, so that the archive's own lead again." };
        var command = new Command("lead", "Show or choose the title and year by which a merged work is listed.") { id, title, year, reset };
        return cli.Does(command, async (run, cancellation) =>
        {
            var workId = run.Arguments.GetValue(id);
            var given = new Dictionary<Field, string?>
            {
                [Field.Title] = run.Arguments.GetValue(title),
                [Field.Date] = run.Arguments.GetValue(year),
            };
            var values = given.Where(value => value.Value is not null || run.Arguments.GetValue(reset)).ToDictionary();
            var services = await run.OpenUpToDateAsync(cancellation);
            await services.GetRequiredService<Matcher>().CatchUpAsync(cancellation);
            var choices = services.GetRequiredService<LeadingChoices>();
            if (values.Count > 0)
            {
                await choices.ChooseAsync(workId, values, "command line", cancellation);
            }

            var options = await choices.OfAsync(workId, cancellation);
            run.Report(options.ToDictionary(point => point.Noun, Summary), options.SelectMany(Lines));
            return Exit.Done;
        });
    }

    private static object Summary(LeadingOptions options) =>
        new { options.Leader?.Value, ChosenBy = options.Leader?.Choice?.DecidedBy, options.Candidates };

    private static IEnumerable<string> Lines(LeadingOptions options)
    {
        var chosen = options.Leader?.Choice is { } choice ? $" (chosen by {choice.DecidedBy})" : "";
        yield return $"Listed by the {options.Noun}: {options.Leader?.Value ?? "none"}{chosen}";
        foreach (var candidate in options.Candidates)
        {
            yield return $"  {candidate.Value}  ({string.Join(", ", candidate.Sources)})";
        }

        if (options.Lapsed is { } lapsed)
        {
            yield return $"  {lapsed.Value}  (chosen by {lapsed.DecidedBy}; it has no effect while no record says it)";
        }
    }
}
