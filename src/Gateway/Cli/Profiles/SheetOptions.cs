using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

/// <summary>The options of every command that reads spreadsheets, and the reading itself for those that have no catalogue.</summary>
internal sealed class SheetOptions
{
    public Option<string> Profile { get; } = new("--profile")
    {
        Description = "The application profile (default: told by a sheet's headings). `filmgate profiles` lists them.",
        HelpName = "P",
    };

    public Option<string> Encoding { get; } =
        new("--encoding") { Description = "The encoding of CSV files, such as windows-1250 (default: worked out).", HelpName = "NAME" };

    public bool IsSheet(Invocation run, string path) => SheetFile.IsSpreadsheet(path, run.Arguments.GetValue(Profile) is not null);

    /// <exception cref="FilmgateException">The profile is unknown.</exception>
    public Profile? Named(Invocation run, CrosswalkSet crosswalks) =>
        run.Arguments.GetValue(Profile) is { } name ? run.Settings.LoadProfiles(crosswalks).Get(name) : null;

    public IEnumerable<SheetEntry> Read(Invocation run, CrosswalkSet crosswalks, IEnumerable<string> paths) =>
        new SheetReader(run.Settings.LoadProfiles(crosswalks))
            .Read(paths.Select(path => new SheetFile(path) { EncodingName = run.Arguments.GetValue(Encoding) }), Named(run, crosswalks));

    /// <summary>The records of a sheet, or of a folder of them, for <c>convert</c>. The warnings are said after the last.</summary>
    /// <exception cref="FilmgateException">While enumerating: a file cannot be read.</exception>
    public IEnumerable<ReadRecord> Records(Invocation run, CrosswalkSet crosswalks, string path)
    {
        var problems = new ProblemList();
        foreach (var entry in Read(run, crosswalks, ImportFiles.Find([path], SheetFile.Extensions)))
        {
            problems.Add(entry.Problems);
            if (entry.Outcome is not SheetOutcome.Remarks)
            {
                yield return entry.Outcome is SheetOutcome.Unreadable
                    ? throw new FilmgateException($"{entry.File}: {entry.Fault}")
                    : new ReadRecord(
                        Directory.Exists(path) ? $"{Path.GetFileName(entry.File)}, {entry.Place}" : entry.Place,
                        entry.Document is null ? [] : [entry.Document],
                        Identifier: entry.Identifier,
                        Fault: entry.Fault);
            }
        }

        foreach (var warning in problems.WarningLines)
        {
            run.Say($"Warning: {warning}");
        }
    }
}
