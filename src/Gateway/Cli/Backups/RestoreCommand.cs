using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class RestoreCommand
{
    public static Command Create(Cli cli)
    {
        var file = new Argument<string>("FILE") { Description = "A file that backup wrote, from any database." };
        var force = new Option<bool>("--force") { Description = "Replace the data that the catalogue already holds." };
        var check = new Option<bool>("--check") { Description = "Only verify the file's checksums." };
        return cli.Does(
            new Command("restore", "Put a backup into an empty catalogue, and index it. Stop the servers first.") { file, force, check },
            async (run, cancellation) =>
            {
                using var backup = BackupFile.Open(run.Arguments.GetRequiredValue(file));
                await backup.VerifyAsync(cancellation);
                var onlyChecks = run.Arguments.GetValue(check);
                if (!onlyChecks)
                {
                    await RestoreAsync(run, backup, run.Arguments.GetValue(force), cancellation);
                    await IndexAsync(run, cancellation);
                }

                var records = backup.Manifest.CountRecords();
                var madeAt = backup.Manifest.MadeAt;
                var outcome = onlyChecks ? "whole" : "restored";
                run.Report(
                    new { Status = "complete", Records = records, MadeAt = madeAt },
                    $"The backup of {Datestamp.Format(madeAt)} is {outcome}. Records: {records}.");
                return Exit.Done;
            });
    }

    private static async Task RestoreAsync(Invocation run, BackupFile backup, bool force, CancellationToken cancellation)
    {
        var services = await run.OpenAsync(cancellation);
        var index = services.GetRequiredService<IndexFolder>();
        using var alone = index.TryLock() ?? throw new FilmgateException(
            $"A server or another command is using the data in {run.Settings.DataFolder}. Stop it, then restore.");
        using var files = new RestoredFiles(run.Settings, backup.ReadFiles(), force);
        await Restoration.RunAsync(services.GetRequiredService<CatalogueStore>(), backup, force, index.Empty, cancellation);
        files.Commit();
        files.Notes.ForEach(run.Say);
    }

    /// <summary>With services of its own, because both the catalogue's id and the settings are new.</summary>
    private static async Task IndexAsync(Invocation run, CancellationToken cancellation)
    {
        run.Say("The data is in place. Building the search index; if this is stopped, the server finishes it.");
        await using var restored = new Invocation(run.Arguments, run.Terminal, run.Settings.DataFolder, json: false);
        var follower = await restored.ServiceAsync<IndexFollower>(cancellation);
        await follower.CatchUpAsync(cancellation);
    }
}
