using System.CommandLine;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary><c>quality</c>: a source's completeness and losses, by field.</summary>
internal static class QualityCommand
{
    private const int LinesPerList = 10;

    public static Command Create(Cli cli)
    {
        var source = new Argument<string>("SOURCE") { Description = "The name of a source, such as local." };
        var to = new Option<string[]>("--to")
        {
            Description = "Measure loss for this format only, and list every field. Repeatable.",
            HelpName = "PREFIX",
        };
        var sample = new Option<int>("--sample")
        {
            Description = "How many records to measure loss on; 0 for all.",
            HelpName = "N",
            DefaultValueFactory = _ => SourceQuality.UsualSample,
        };
        var command = new Command("quality", "Show how complete a source is, and what each format loses of it.") { source, to, sample };
        return cli.Does(command, async (run, cancellation) =>
        {
            var limit = run.Arguments.GetValue(sample) switch
            {
                < 0 => throw new UsageException("--sample must be 0 or more."),
                0 => int.MaxValue,
                var some => some,
            };
            var prefixes = run.Arguments.GetValue(to) ?? [];
            var quality = (await run.OpenAsync(cancellation)).GetRequiredService<SourceQuality>();
            var report = await quality.MeasureAsync(run.Arguments.GetRequiredValue(source), prefixes, limit, cancellation);
            run.Report(report, Lines(report, prefixes.Length > 0 ? int.MaxValue : LinesPerList));
            return Exit.Done;
        });
    }

    private static IEnumerable<string> Lines(QualityReport report, int most) =>
    [
        $"Fields of the {report.Works} works of {report.Source}:",
        .. report.Completeness.Select(field => $"{field.Percent,7:0.0}%  {field.Field}"),
        .. report.Unparsed.Take(1).Select(_ => "\nValues that could not be parsed for certain:"),
        .. report.Unparsed.Take(LinesPerList).Select(value => $"{value.Count,8}  {value.Field} \"{value.Value}\": {value.Reason}"),
        .. report.Loss.SelectMany(loss => LossLines(loss.Key, loss.Value, most)),
    ];

    private static IEnumerable<string> LossLines(string prefix, LossTotals loss, int most) =>
    [
        $"\nAs {prefix}, {loss.Records} records lose {loss.Lost} of {loss.Values} values.",
        .. loss.Fields.Where(field => field.Lost > 0).Take(most).Select(field => $"{field.Lost,8}  {field.Field}"),
    ];
}
