using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>The <c>profiles</c> and <c>template</c> commands. Neither needs a catalogue.</summary>
internal static class ProfileCommands
{
    public static Command Profiles(Cli cli)
    {
        var name = new Argument<string>("PROFILE") { Description = "Show this profile's columns.", Arity = ArgumentArity.ZeroOrOne };
        return cli.Does(
            new Command("profiles", "List the spreadsheet profiles, or the columns of one.") { name },
            (run, _) => Task.FromResult(Run(run, run.Arguments.GetValue(name))));
    }

    public static Command Template(Cli cli)
    {
        var name = new Argument<string>("PROFILE") { DefaultValueFactory = _ => Profile.General };
        var output = new Option<string>("--out") { Description = "The file to write (default: PROFILE.xlsx).", HelpName = "FILE" };
        var command = new Command("template", "Make a blank workbook for a profile, with drop-down lists.") { name, output };
        return cli.Does(command, async (run, cancellation) =>
        {
            var profile = Load(run).Get(run.Arguments.GetRequiredValue(name));
            var file = Path.GetFullPath(run.Arguments.GetValue(output) is { Length: > 0 } given ? given : $"{profile.Name}.xlsx");

            // The file of that name is likely to be last week's template, filled in.
            if (File.Exists(file) && new FileInfo(file).Length > 0)
            {
                throw new FilmgateException($"{file} is there already. Move it, or name another file with --out.");
            }

            await File.WriteAllBytesAsync(file, TemplateWorkbook.Make(profile), cancellation);
            run.Report(new { Profile = profile.Name, File = file }, $"Wrote {file}.");
            return Exit.Done;
        });
    }

    private static ProfileSet Load(Invocation run) => run.Settings.LoadProfiles(run.Crosswalks());

    private static int Run(Invocation run, string? name) => name is null ? List(run) : Show(run, Load(run).Get(name));

    private static int List(Invocation run)
    {
        var profiles = Load(run);
        var problems = profiles.Problems.Select(problem => problem.ToString()).ToList();
        problems.ForEach(problem => run.Say($"Error: {problem}"));
        var listed = profiles.All.Select(profile => new { profile.Name, profile.Title, profile.Description });
        run.Report(
            new { Profiles = listed, Problems = problems },
            profiles.All.Select(profile => $"{profile.Name,-18} {profile.Description ?? profile.Title}"));
        return problems.Count > 0 ? Exit.Partly : Exit.Done;
    }

    private static int Show(Invocation run, Profile profile)
    {
        run.Report(profile, profile.Tables.SelectMany(table => table.Columns.Select(Line).Prepend($"{table.Name}:")));
        return Exit.Done;
    }

    private static string Line(ProfileColumn column)
    {
        var line = $"  {column.Name,-25} {TemplateWorkbook.Describe(column)}";
        if (column.Terms.Count is 0 or > 10)
        {
            return line;
        }

        return $"{line} Terms: {string.Join("; ", column.Terms.Select(term => term.Split('|')[0]))}.";
    }
}
