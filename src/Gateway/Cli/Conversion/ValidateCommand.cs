using System.CommandLine;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary><c>validate</c>: what is wrong with files, where, and how to mend it.</summary>
internal sealed class ValidateCommand
{
    private readonly Argument<string[]> paths = new("PATH") { Description = "Files or folders.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<string> schema =
        new("--schema") { Description = "Check against this XML Schema instead of the format's own rules.", HelpName = "XSD" };

    private readonly Option<string> to =
        new("--to") { Description = "Also say what each record lacks to be converted to this format.", HelpName = "PREFIX" };

    private readonly SheetOptions sheets = new();

    public Command Create(Cli cli) => cli.Does(
        sheets.AddTo(new Command("validate", "Check files without importing them.") { paths, schema, to }),
        (run, cancellation) => Task.FromResult(Run(run, cancellation)));

    private int Run(Invocation run, CancellationToken cancellation)
    {
        var crosswalks = run.Crosswalks();
        var given = run.Arguments.GetValue(schema) is { } schemaPath ? SchemaCheck.FromFile(schemaPath) : null;
        var reading = sheets.Reading(run, crosswalks);
        var needs = new NeedCheck(run.Arguments.GetValue(to) is { } prefix ? crosswalks.Writer(prefix) : null, run.SiteUrl());
        var validator = new FileValidator(
            given, reading.Profile, needs, path => FileRecords.Read(path, crosswalks).Records.Select(FileRecords.AsInput));
        var report = new ValidationReport { Columns = reading.Sheets.SelectMany(sheet => sheet.Columns) };
        var files = ImportFiles.FindReadable(run.Arguments.GetRequiredValue(paths), crosswalks);
        var isSheet = files.ToLookup(path => sheets.IsSheet(run, path));
        foreach (var entry in isSheet.Contains(true) ? sheets.Read(run, crosswalks, isSheet[true], reading) : [])
        {
            cancellation.ThrowIfCancellationRequested();
            report.Add(entry, [.. needs.ForTarget(entry.Document, line: 0)]);
        }

        foreach (var path in isSheet[false])
        {
            validator.Check(path, report, cancellation);
        }

        sheets.Conclude(run, reading);
        run.Report(report, report.Lines());
        return report.Invalid > 0 ? Exit.Partly : Exit.Done;
    }
}
