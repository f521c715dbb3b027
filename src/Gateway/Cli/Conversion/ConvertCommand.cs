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
        Description = "XML in any readable format, a saved OAI-PMH response, a spreadsheet, or a folder of linked tables.",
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
        new Command("convert", "Crosswalk a file to another format.")
        {
            file, to, from, report, output, publicOnly, includePrivate, sheets.Profile, sheets.Encoding,
        },
        (run, cancellation) => Task.FromResult(Run(run, cancellation)));

    private int Run(Invocation run, CancellationToken cancellation)
    {
        var given = run.Arguments;
        var (path, reportPath, outputPath) = (given.GetRequiredValue(file), given.GetValue(report), given.GetValue(output));
        var files = new[] { path, reportPath, outputPath }.Where(name => !string.IsNullOrEmpty(name));
        if (files.CountBy(name => Path.GetFullPath(name!)).Any(same => same.Value > 1))
        {
            throw new UsageException("The file, --out and --report must be three different files.");
        }

        var crosswalks = run.Crosswalks();
        var target = crosswalks.Writer(given.GetRequiredValue(to));
        var prefix = given.GetValue(from);
        var isSheet = SheetExporter.Writes(prefix ?? "") || HoldsSheets(run, path);
        var profile = sheets.Named(run, crosswalks);
        var records = isSheet ? sheets.Records(run, crosswalks, path)
            : File.Exists(path) ? XmlRecords(path, crosswalks, prefix is null ? null : crosswalks.Get(prefix), run)
                .Select(record => record with { Fault = record.Fault ?? profile?.Objection(record.Documents) })
            : throw new FilmgateException(Directory.Exists(path) ? $"{path} is a folder. Name one file." : $"There is no file at {path}.");

        using var written = new DocumentOutput(run, outputPath);
        using var losses = string.IsNullOrEmpty(reportPath) ? null : new LossReportFile(reportPath, path, target.Prefix);
        using var list = new RecordListWriter(written.Stream, target, run.SiteUrl());

        // A sheet marks columns as private, and most formats have no way to say so.
        var hides = given.GetValue(publicOnly) || (isSheet && !target.KeepsPrivate && !given.GetValue(includePrivate));
        var conversion = new Conversion(target, run.SiteUrl(), hides, list, losses);
        foreach (var record in records)
        {
            cancellation.ThrowIfCancellationRequested();
            if (conversion.Add(record) is { } fault)
            {
                run.Say($"{path}, {record.Place}: {fault}");
            }
        }

        if (list.Count == 0 && conversion.Rejected > 0)
        {
            throw new FilmgateException($"No record of {path} could be converted.");
        }

        list.Finish();
        written.Complete();
        losses?.Complete(run.Say);
        if (run.WantsJson)
        {
            run.Report(new { Format = target.Prefix, Records = list.Count, conversion.Rejected, losses?.Totals.Lost, Xml = written.Held });
        }

        return conversion.Rejected > 0 ? Exit.Partly : Exit.Done;
    }

    private bool HoldsSheets(Invocation run, string path) => Directory.Exists(path)
        ? Directory.EnumerateFiles(path).Any(name => SheetFile.IsSpreadsheet(name, profileIsNamed: false))
        : sheets.IsSheet(run, path);

    /// <summary>A first reading finds the people and collections that are described apart from their films.</summary>
    private static IEnumerable<ReadRecord> XmlRecords(string path, CrosswalkSet crosswalks, Crosswalk? format, Invocation run)
    {
        IEnumerable<FileRecord> records;
        try
        {
            records = XmlFile.Read(path, crosswalks, format).Where(record => !record.IsDeleted);
        }
        catch (FilmgateException error)
        {
            throw new FilmgateException($"{path}: {error.Message}", error);
        }

        var (shared, repairs) = (new SharedDescriptions(), Repairs.None);
        foreach (var record in records)
        {
            repairs |= record.Repairs & ~Repairs.Encoding;
            foreach (var document in record.Crosswalk is { DescribesAgents: true } ? ReadRecord.Of(record, 0).Documents : [])
            {
                shared.Add(document);
            }
        }

        if (repairs != Repairs.None)
        {
            run.Say($"{path} had to be mended: {string.Join(", ", repairs.Describe())}.");
        }

        return records.Select(ReadRecord.Of).Select(record =>
        {
            foreach (var document in record.Documents)
            {
                shared.JoinTo(document);
            }

            return record;
        });
    }
}
