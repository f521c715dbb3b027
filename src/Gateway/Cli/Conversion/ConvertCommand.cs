using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary><c>convert</c>: from one format to another, with no catalogue.</summary>
internal sealed class ConvertCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A file in any readable format, a saved OAI-PMH response, a spreadsheet, or a folder of linked tables.",
    };

    private readonly Option<string> to =
        new("--to") { Description = "The format to write. `filmgate formats` lists them.", HelpName = "PREFIX", Required = true };

    private readonly Option<string> from =
        new("--from") { Description = "The format of the file (default: detected).", HelpName = "PREFIX" };

    private readonly Option<string> report =
        new("--report") { Description = "List each value that did not reach the output in this JSON file.", HelpName = "FILE" };

    private readonly Option<string> output = DocumentOutput.NewOption();
    private readonly Option<bool> publicOnly = new("--public") { Description = "Leave out storage places and all else that is private." };
    private readonly Option<bool> includePrivate = new("--include-private") { Description = "Keep a spreadsheet's private columns." };
    private readonly SheetOptions sheets = new();

    public Command Create(Cli cli) => cli.Does(
        sheets.AddTo(new Command("convert", "Crosswalk a file to another format.")
        {
            file, to, from, report, output, publicOnly, includePrivate,
        }),
        (run, cancellation) => Task.FromResult(Run(run, cancellation)));

    private static IEnumerable<ColumnSurvey> ColumnsOf(SheetReading reading) => reading.Sheets.SelectMany(sheet => sheet.Columns);

    private static string OnlyMatch(string pattern) => Wildcards.Expand(pattern) switch
    {
        [var only] => only,
        var several => throw new UsageException($"{pattern} matches {several.Count} files, and convert takes one at a time."),
    };

    private int Run(Invocation run, CancellationToken cancellation)
    {
        var crosswalks = run.Crosswalks();
        var reading = sheets.Reading(run, crosswalks);
        try
        {
            return Convert(run, crosswalks, reading, cancellation);
        }
        catch (FilmgateException failure) when (run.WantsJson && reading.Sheets.Count > 0)
        {
            // A script needs the columns most when they could not be mapped.
            run.Report(new { Status = "failed", Error = failure.Message, Columns = ColumnsOf(reading) });
            throw;
        }
    }

    private int Convert(Invocation run, CrosswalkSet crosswalks, SheetReading reading, CancellationToken cancellation)
    {
        var given = run.Arguments;
        var path = OnlyMatch(given.GetRequiredValue(file));
        var reportPath = given.GetValue(report);
        var outputPath = given.GetValue(output);
        var files = new[] { path, reportPath, outputPath }.Where(name => !string.IsNullOrEmpty(name));
        if (files.CountBy(name => Path.GetFullPath(name!)).Any(same => same.Value > 1))
        {
            throw new UsageException("The file, --out and --report must be three different files.");
        }

        var target = crosswalks.Writer(given.GetRequiredValue(to));
        var isSheet = SheetExporter.Writes(given.GetValue(from) ?? "") || HoldsSheets(run, path);
        var content = isSheet ? null : ContentOf(run, crosswalks, path);
        var records = content is null ? SheetRecords(run, crosswalks, path, reading) : XmlRecords(run, path, content, reading.Profile);

        using var written = new DocumentOutput(run, outputPath);
        using var losses = string.IsNullOrEmpty(reportPath) ? null : new LossReportFile(reportPath, path, target);
        using var list = new RecordListWriter(written.Stream, target, run.SiteUrl()) { FileName = outputPath };

        // A sheet marks columns as private, and most formats have no way to say so.
        var hides = given.GetValue(publicOnly) || (isSheet && !target.KeepsPrivate && !given.GetValue(includePrivate));
        var conversion = new Conversion(target, run.SiteUrl(), hides, list, losses);
        foreach (var record in target.KeepsPrivate ? records : new TitlesInFile().Add(records))
        {
            cancellation.ThrowIfCancellationRequested();
            if (conversion.Add(record) is { } fault)
            {
                run.Say($"{path}, {record.Place}: {fault}");
            }
        }

        if (list.Count == 0 && conversion.Rejected > 0 && conversion.NotOffered == 0)
        {
            throw new FilmgateException($"No record of {path} could be converted.");
        }

        list.Finish();
        written.Complete();
        foreach (var (kind, count) in conversion.Mended)
        {
            run.Say($"Mended: {kind} ({count})");
        }

        losses?.Complete(content?.TellWrapperValues, run.Say);
        sheets.Conclude(run, reading);
        if (run.WantsJson)
        {
            run.Report(new
            {
                Format = target.Prefix,
                Records = list.Count,
                conversion.Rejected,
                losses?.Totals.Lost,
                Columns = ColumnsOf(reading),
                Xml = written.Held,
            });
        }

        return conversion.Rejected > 0 ? Exit.Partly : Exit.Done;
    }

    private bool HoldsSheets(Invocation run, string path)
    {
        if (Directory.Exists(path))
        {
            return Directory.EnumerateFiles(path).Any(name => SheetFile.IsSpreadsheet(name, profileIsNamed: false));
        }

        return sheets.IsSheet(run, path);
    }

    // The files are looked for only when the first record is wanted, so that a fault in the outputs is reported first.
    private IEnumerable<ReadRecord> SheetRecords(Invocation run, CrosswalkSet crosswalks, string path, SheetReading reading)
    {
        var entries = sheets.Read(run, crosswalks, ImportFiles.Find([path], SheetFile.Extensions), reading);
        foreach (var record in SheetInput.Records(entries, Directory.Exists(path), warning => run.Say($"Warning: {warning}")))
        {
            yield return record;
        }
    }

    private FileContent ContentOf(Invocation run, CrosswalkSet crosswalks, string path)
    {
        if (!File.Exists(path))
        {
            throw new FilmgateException(Directory.Exists(path) ? $"{path} is a folder. Name one file." : $"There is no file at {path}.");
        }

        var format = run.Arguments.GetValue(from) is { } prefix ? crosswalks.Get(prefix) : null;
        try
        {
            return FileRecords.Read(path, crosswalks, format);
        }
        catch (FilmgateException error)
        {
            throw new FilmgateException($"{path}: {error.Message}", error);
        }
    }

    private static IEnumerable<ReadRecord> XmlRecords(Invocation run, string path, FileContent content, Profile? profile)
    {
        var input = new XmlInput(profile);
        var repairs = Repairs.None;
        foreach (var record in content.Records)
        {
            repairs |= FileRecords.Mended(record);
            input.Preview(FileRecords.AsInput(record));
        }

        if (repairs != Repairs.None)
        {
            run.Say($"{path} had to be mended: {string.Join(", ", repairs.Describe())}.");
        }

        return content.Records.Select(FileRecords.AsInput).Select(input.Read);
    }
}
