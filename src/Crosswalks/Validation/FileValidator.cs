using System.Xml;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>Checks that XML files are well-formed, and that their records are valid and meet a profile.</summary>
/// <param name="schema">A schema that takes the place of each format's own rules.</param>
/// <param name="split">Gives the records of the file at a path.</param>
internal sealed class FileValidator(SchemaCheck? schema, Profile? profile, NeedCheck needs, Func<string, IEnumerable<InputRecord>> split)
{
    private readonly RecordValidator validator = new(schema);

    public void Check(string path, ValidationReport report, CancellationToken cancellation)
    {
        try
        {
            foreach (var problems in ProblemsByRecord(path))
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

    /// <summary>With a schema, a file in a format that Filmgate does not read is checked as one record.</summary>
    private IEnumerable<IEnumerable<RecordProblem>> ProblemsByRecord(string path)
    {
        try
        {
            return split(path).Select(record => ProblemsOf(record).Select(problem => WithIdentifier(problem, record.Identifier)));
        }
        catch (FilmgateException) when (schema is not null)
        {
            using var file = SharedFile.OpenRead(path);
            return [RecordValidator.Check(file, schema)];
        }
    }

    private List<RecordProblem> ProblemsOf(InputRecord record)
    {
        var problems = new List<RecordProblem>();
        if (record.Repairs.Count > 0)
        {
            var message = $"Not well-formed XML: {string.Join(", ", record.Repairs)}. "
                + "Filmgate mends this as it reads, but other programs will not.";
            problems.Add(new(record.Line, null, IsError: true, message));
        }

        if (record.Source is null)
        {
            problems.Add(new(record.Line, null, IsError: true, record.Fault!));
            return problems;
        }

        problems.AddRange(record.Source.Flaws.Select(flaw => new RecordProblem(record.Line, null, IsError: true, flaw)));
        var verdict = validator.Check(record.Source);
        var shortfalls = verdict.Documents.SelectMany(document => profile?.Check(document) ?? []);
        problems.AddRange(verdict.Problems);
        problems.AddRange(shortfalls.Select(lack => new RecordProblem(record.Line, lack.Column, lack.IsError, lack.Message)));
        problems.AddRange(needs.Of(record.Source, verdict.Documents));
        return problems;
    }

    private static RecordProblem WithIdentifier(RecordProblem problem, string? identifier) =>
        identifier is null ? problem : problem with { Message = $"{identifier}: {problem.Message}" };
}
