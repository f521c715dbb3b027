using System.CommandLine;
using System.Text.RegularExpressions;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>The options of every command that reads spreadsheets, and the reading itself for those that have no catalogue.</summary>
internal sealed partial class SheetOptions
{
    public Option<string> Profile { get; } = new("--profile")
    {
        Description = "The application profile (default: told by a sheet's headings). `filmgate profiles` lists them.",
        HelpName = "P",
    };

    public Option<string> Encoding { get; } =
        new("--encoding") { Description = "The encoding of CSV files, such as windows-1250 (default: worked out).", HelpName = "NAME" };

    private Option<string[]> Map { get; } = new("--map")
    {
        Description = "Where a spreadsheet's column goes: to a column of the profile, a role, private or ignore. May be repeated.",
        HelpName = "HEADING=COLUMN",
    };

    private Option<int?> HeadingRow { get; } =
        new("--heading-row") { Description = "The row that has the headings, or 0 if none has (default: found).", HelpName = "N" };

    private Option<string> SaveAs { get; } =
        new("--save-profile") { Description = "Keep the mapping as a profile, to be recognised by its headings.", HelpName = "NAME" };

    public Command AddTo(Command command)
    {
        Option[] options = [Profile, Encoding, Map, HeadingRow, SaveAs];
        Array.ForEach(options, command.Add);
        return command;
    }

    public bool IsSheet(Invocation run, string path) =>
        SheetFile.IsSpreadsheet(path, run.Arguments.GetValue(Profile) is not null || run.Arguments.GetValue(Map) is [_, ..]);

    /// <summary>Whatever is wrong with the options is said now, before anything is stored.</summary>
    /// <exception cref="UsageException">An option cannot be used.</exception>
    public SheetMapping Mapping(Invocation run)
    {
        var mapping = new SheetMapping
        {
            Columns = [.. (run.Arguments.GetValue(Map) ?? []).Select(Entry)],
            HeadingRow = run.Arguments.GetValue(HeadingRow),
        };
        try
        {
            CheckTargets(run, mapping);
            if (run.Arguments.GetValue(SaveAs) is { } name)
            {
                SavedMapping.CheckName(run.Settings.CrosswalksFolder(), name);
            }
        }
        catch (FilmgateException fault)
        {
            throw new UsageException(fault.Message);
        }

        return mapping;
    }

    /// <exception cref="FilmgateException">The profile is unknown, or an option cannot be used.</exception>
    public SheetReading Reading(Invocation run, CrosswalkSet crosswalks) => new()
    {
        Profile = run.Arguments.GetValue(Profile) is { } name ? run.Settings.LoadProfiles(crosswalks).Get(name) : null,
        Mapping = Mapping(run),
    };

    public IEnumerable<SheetEntry> Read(Invocation run, CrosswalkSet crosswalks, IEnumerable<string> paths, SheetReading reading)
    {
        var reader = new SheetReader(run.Settings.LoadProfiles(crosswalks));
        var files = paths.Select(path => new SheetFile(path) { EncodingName = run.Arguments.GetValue(Encoding) });
        return reader.ReadWith(files, reading);
    }

    /// <summary>Says what went where, and saves the profile.</summary>
    public void Conclude(Invocation run, SheetReading reading)
    {
        foreach (var line in ColumnSummary.Lines(reading.Sheets))
        {
            run.Say(line);
        }

        SaveProfile(run, reading.Sheets);
    }

    /// <summary>Saves the mapping of the first spreadsheet that could be read, if that was asked for.</summary>
    public void SaveProfile(Invocation run, IReadOnlyList<SheetSurvey> sheets)
    {
        if (run.Arguments.GetValue(SaveAs) is not { } name)
        {
            return;
        }

        if (sheets.Where(sheet => sheet.Question is null).ToList() is not [var first, ..] read)
        {
            run.Say($"Warning: The profile {name} was not saved, since no spreadsheet was read.");
            return;
        }

        var path = SavedMapping.Save(run.Settings.CrosswalksFolder(), name, SheetSurvey.WholeMapping(read));
        run.Say($"Saved the mapping of {Path.GetFileName(first.File)} as the profile {name}, in {path}.");
    }

    // A heading may hold = anywhere, and a path has it within brackets.
    private static ColumnMapping Entry(string option)
    {
        if (HeadingAndColumn().Match(option) is not { Success: true } parts)
        {
            throw new UsageException($"--map takes HEADING=COLUMN, as in --map 'Name of film=Title', and not {Wording.Quote(option)}.");
        }

        return new ColumnMapping(CellText.Clean(parts.Groups["heading"].Value), CellText.Clean(parts.Groups["column"].Value));
    }

    // The sheet's profile may not be known yet, so a target passes if any profile has it.
    private static void CheckTargets(Invocation run, SheetMapping mapping)
    {
        if (mapping.Columns.Count == 0)
        {
            return;
        }

        var profiles = run.Settings.LoadProfiles(run.Crosswalks());
        var targets = new MappingTargets(profiles);
        var tables = profiles.All.SelectMany(profile => profile.Tables).ToList();
        foreach (var entry in mapping.Columns.Where(entry => !tables.Exists(table => targets.Find(table, entry) is not null)))
        {
            targets.Plan(profiles.Get(Crosswalks.Profile.General).Main, entry);
        }
    }

    [GeneratedRegex(@"^(?<heading>\s*\S.*?)=(?<column>\s*(?:[^=\[\]\s]|\[[^\]]*\])(?:[^=\[\]]|\[[^\]]*\])*)$", RegexOptions.Singleline)]
    private static partial Regex HeadingAndColumn();
}
