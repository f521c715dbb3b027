using System.CommandLine;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary><c>source corrections</c>: what staff have corrected in a source's records, as a sheet for the partner.</summary>
internal static class CorrectionsCommand
{
    public static Command Create(Cli cli)
    {
        var name = SourceCommands.NameArgument();
        var output = DocumentOutput.NewOption();
        output.Description = "Write to this .csv, .tsv or .xlsx file instead of standard output.";
        var command = new Command("corrections", "Write staff's corrections as a sheet to send to the partner.") { name, output };
        return cli.Does(command, async (run, cancellation) =>
        {
            var path = run.Arguments.GetValue(output) is { Length: > 0 } named ? named : null;
            var format = FormatOf(path);
            var services = await run.OpenUpToDateAsync(cancellation);
            var sourceId = await services.GetRequiredService<SourceList>().IdAsync(run.Arguments.GetRequiredValue(name), cancellation);
            using var written = new DocumentOutput(run, path);
            var count = await services.GetRequiredService<CorrectionSheet>().WriteAsync(sourceId, format, written.Stream, cancellation);
            written.Complete();
            run.Say($"Exported {count} {(count == 1 ? "correction" : "corrections")}, without what is private, hidden or unpublished.");
            if (run.WantsJson)
            {
                run.Report(new { Format = format, Corrections = count, File = path, Text = written.Held });
            }

            return Exit.Done;
        });
    }

    private static string FormatOf(string? path)
    {
        var format = Path.GetExtension(path ?? ".csv").TrimStart('.').ToLowerInvariant();
        return SheetExporter.Writes(format) ? format : throw new UsageException("The file's name must end in .csv, .tsv or .xlsx.");
    }
}
