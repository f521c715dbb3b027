using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

internal static class BackupCommand
{
    public static Command Create(Cli cli)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "The file to write. An earlier backup of that name is replaced once the new one is whole.",
        };
        const string Purpose = "Save the catalogue, its users and settings in one file that any database can restore. "
            + "A server may be running.";
        return cli.Does(
            new Command("backup", Purpose) { file },
            async (run, cancellation) =>
            {
                var path = Target(run.Arguments.GetRequiredValue(file));
                var store = await run.ServiceAsync<CatalogueStore>(cancellation);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                using var output = new StagedFile(path, isSecret: true);
                var files = OwnFiles.Read(run.Settings);
                var manifest = await BackupWriter.WriteAsync(store, files, output.Stream, run.Terminal.Clock, cancellation);
                output.Commit();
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

        try
        {
            using var earlier = new FileInfo(path) is { Exists: true, Length: > 0 } ? BackupFile.Open(path) : null;
            return path;
        }
        catch (FilmgateException e)
        {
            throw new FilmgateException(
                $"{path} exists and is not a backup that this version can read, so it is not overwritten. Choose another name.", e);
        }
    }
}
