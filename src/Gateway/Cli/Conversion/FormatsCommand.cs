using System.CommandLine;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary><c>formats</c>: the crosswalks in use, and any mistakes in the archive's own.</summary>
internal static class FormatsCommand
{
    public static Command Create(Cli cli) => cli.Does(
        new Command("formats", "List the metadata formats, and check your own crosswalks."), (run, _) => Task.FromResult(Run(run)));

    private static int Run(Invocation run)
    {
        var crosswalks = run.Crosswalks();
        var formats = crosswalks.All.Select(format => new
        {
            format.Prefix,
            format.Name,
            format.Namespace,
            Schema = format.SchemaUrl(run.SiteUrl()),
            format.CanRead,
            format.CanWrite,
            format.IsOwn,
            FilesOnly = format.IsForFilesOnly,
            Needs = format.Needs.Select(need => new { need.Name, need.Words, need.Field, need.Setting }),
        }).ToList();
        var width = formats.Max(format => format.Prefix.Length);
        run.Report(new { Formats = formats, crosswalks.Problems }, crosswalks.All.Select(format => Line(format, width)));
        return crosswalks.Problems.Count > 0 ? Exit.Partly : Exit.Done;
    }

    private static string Line(Crosswalk format, int width)
    {
        var reads = format.CanRead ? "read" : "";
        var writes = format.CanWrite ? "write" : "";
        var origin = format.IsOwn ? " (your own)" : "";
        var reach = format.IsForFilesOnly ? ", for files only" : "";
        var needs = format.Needs.Count > 0 ? $"; needs {string.Join(", ", format.Needs.Select(need => need.Name))}" : "";
        return $"{format.Prefix.PadRight(width)}  {reads,-4} {writes,-5}  {format.Name}{origin}{reach}{needs}";
    }
}
