using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

internal static class BackupCommand
{
    public static Command Create(Cli cli)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "The file to write. An earlier backup of the same catalogue is replaced once the new one is whole.",
        };
        const string Purpose = "Save the catalogue, its users and settings in one file that any database can restore. "
            + "A server may be running.";
        return cli.Does(
            new Command("backup", Purpose) { file },
            async (run, cancellation) =>
            {
                var path = Target(run.Arguments.GetRequiredValue(file));
                var manifest = await new BackupMaker(run.Settings, run.Terminal.Clock).SaveAsync(path, cancellation);
                var records = manifest.CountRecords();
                var bytes = new FileInfo(path).Length;
                run.Report(
                    new { Status = "complete", File = path, Records = records, Bytes = bytes },
                    $"Saved {run.Settings.DataFolder} in {path}. Records: {records}. Bytes: {bytes}.");
                return Exit.Done;
            });
    }

    private static string Target(string given)
    {
        if (string.IsNullOrWhiteSpace(given))
        {
            throw new UsageException("Name the file to write.");
        }

        var path = Path.GetFullPath(given);
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new FilmgateException($"{path} is a folder. Name a file in it, such as {Path.Combine(path, "filmgate-backup.zip")}.");
        }

        // Renaming the finished file over a device would replace the device.
        if (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal))
        {
            throw new FilmgateException($"{path} is a device. A backup must go to a file.");
        }

        return path;
    }
}
