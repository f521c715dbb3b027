using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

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

    public IEnumerable<SheetEntry> Read(Invocation run, CrosswalkSet crosswalks, IEnumerable<string> paths)
    {
        var reader = new SheetReader(run.Settings.LoadProfiles(crosswalks));
        var files = paths.Select(path => new SheetFile(path) { EncodingName = run.Arguments.GetValue(Encoding) });
        return reader.Read(files, Named(run, crosswalks));
    }
}
