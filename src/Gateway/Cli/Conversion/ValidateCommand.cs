using System.CommandLine;
using System.Xml;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary><c>validate</c>: what is wrong with files, where, and how to mend it.</summary>
internal sealed class ValidateCommand
{
    private readonly Argument<string[]> paths = new("PATH") { Description = "Files or folders.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<string> schema =
        new("--schema") { Description = "Check against this XML Schema instead of the format's own rules.", HelpName = "XSD" };

    private readonly SheetOptions sheets = new();

    public Command Create(Cli cli) => cli.Does(
        new Command("validate", "Check files without importing them.") { paths, schema, sheets.Profile, sheets.Encoding },
        (run, cancellation) => Task.FromResult(Run(run, cancellation)));

    private int Run(Invocation run, CancellationToken cancellation)
    {
        var crosswalks = run.Crosswalks();
        var given = run.Arguments.GetValue(schema) is { } schemaPath ? SchemaCheck.FromFile(schemaPath) : null;
        var (validator, report) = (new RecordValidator(given), new ValidationReport());
        var profile = sheets.Named(run, crosswalks);
        var isSheet = ImportFiles.Find(run.Arguments.GetRequiredValue(paths)).ToLookup(path => sheets.IsSheet(run, path));
        foreach (var entry in isSheet.Contains(true) ? sheets.Read(run, crosswalks, isSheet[true]) : [])
        {
            cancellation.ThrowIfCancellationRequested();
            report.Add(entry);
        }

        foreach (var path in isSheet[false])
        {
            try
            {
                foreach (var problems in Check(path, crosswalks, validator, given, profile))
                {
                    cancellation.ThrowIfCancellationRequested();
                    report.Add(path, problems);
                }
            }
            catch (Exception error) when (error is FilmgateException or IOException or UnauthorizedAccessException)
            {
                var line = (error.InnerException as XmlException)?.LineNumber ?? 0;
                report.Add(path, [new RecordProblem(line, null, IsError: true, error.Message)]);
            }
        }

        run.Report(report, report.Lines());
        return report.Invalid > 0 ? Exit.Partly : Exit.Done;
    }

    /// <summary>
    /// The problems of each record. With a schema, a file in a format that Filmgate does not read is checked as one record.
    /// </summary>
    private static IEnumerable<IEnumerable<RecordProblem>> Check(
        string path, CrosswalkSet crosswalks, RecordValidator validator, SchemaCheck? given, Profile? profile)
    {
        try
        {
            return XmlFile.Read(path, crosswalks).Where(record => !record.IsDeleted).Select(record => Check(record, validator, profile));
        }
        catch (FilmgateException) when (given is not null)
        {
            using var file = File.OpenRead(path);
            return [RecordValidator.Check(file, given)];
        }
    }

    private static IEnumerable<RecordProblem> Check(FileRecord record, RecordValidator validator, Profile? profile)
    {
        var result = record.Fault is null ? validator.Check(record.Split()) : null;
        List<RecordProblem> problems = result is not null ? [.. result.Problems] : [new(record.Line, null, IsError: true, record.Fault!)];
        problems.AddRange((result?.Documents ?? []).SelectMany(document => profile?.Check(document) ?? [])
            .Select(lack => new RecordProblem(record.Line, lack.Column, lack.IsError, lack.Message)));
        if ((record.Repairs & ~Repairs.Encoding) is not Repairs.None and var repairs)
        {
            var message = $"Not well-formed XML: {string.Join(", ", repairs.Describe())}. "
                + "Filmgate mends this as it reads, but other programs will not.";
            problems.Insert(0, new(record.Line, null, IsError: true, message));
        }

        return problems.Select(problem =>
            record.Identifier is null ? problem : problem with { Message = $"{record.Identifier}: {problem.Message}" });
    }
}
