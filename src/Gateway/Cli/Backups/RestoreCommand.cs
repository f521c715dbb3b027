using System.CommandLine;
using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class RestoreCommand
{
    public static Command Create(Cli cli)
    {
        var file = new Argument<string>("FILE") { Description = "A file that backup wrote, from any database." };
        var force = new Option<bool>("--force") { Description = "Replace what the catalogue holds, and set that aside." };
        var check = new Option<bool>("--check") { Description = "Only verify the file's checksums." };
        var aside = new Option<string>("--set-aside")
        {
            Description = "Where --force keeps what it replaces (default: replaced, in the data folder).",
            HelpName = "DIR",
        };
        const string Purpose = "Put a backup into an empty catalogue, and index it. Stop the servers first.";
        return cli.Does(
            new Command("restore", Purpose) { file, force, check, aside },
            async (run, cancellation) =>
            {
                using var backup = BackupFile.Open(run.Arguments.GetRequiredValue(file));
                await backup.VerifyAsync(cancellation);
                var onlyChecks = run.Arguments.GetValue(check);
                var setAside = new SetAside(run.Settings, run.Terminal.Clock, run.Arguments.GetValue(aside));
                if (!onlyChecks)
                {
                    await RestoreAsync(run, backup, run.Arguments.GetValue(force), setAside, cancellation);
                    await IndexAsync(run, cancellation);
                }

                var records = backup.Manifest.CountRecords();
                var madeAt = backup.Manifest.MadeAt;
                var outcome = onlyChecks ? "whole" : "restored";
                run.Report(
                    new { Status = "complete", Records = records, MadeAt = madeAt, SetAside = setAside.Backup ?? setAside.Folder },
                    $"The backup of {Datestamp.Format(madeAt)} is {outcome}. Records: {records}.");
                return Exit.Done;
            });
    }

    private static async Task RestoreAsync(Invocation run, BackupFile backup, bool force, SetAside aside, CancellationToken cancellation)
    {
        run.Settings.CreateDataFolder();
        var index = run.Settings.IndexFolder();
        using var alone = index.TryLock() ?? throw new FilmgateException(
            $"A server or another command is using the data in {run.Settings.DataFolder}. Stop it, then restore.");
        using var files = new RestoredFiles(run.Settings, backup.ReadFiles(), force);
        if (SqliteFile.Of(run.Settings.Database) is { } database)
        {
            await MoveIfDamagedAsync(run, database, force, aside, cancellation);
        }

        var store = await run.ServiceAsync<CatalogueStore>(cancellation);
        await Restoration.RunAsync(store, backup, force ? () => aside.CatalogueAsync(cancellation) : null, BeforeCommit, cancellation);
        files.Commit();
        files.Notes.ForEach(run.Say);
        if (aside.Backup is not null)
        {
            run.Say($"The catalogue that was replaced is kept in {aside.Backup}. Restore that file to take this back.");
            run.Say("No datestamp tells partners what was undone: ask them for a full harvest.");
        }

        void BeforeCommit()
        {
            files.Replaced.ForEach(aside.Copy);
            files.Replaced.ForEach(name => run.Say($"{name} is replaced. The one that was here is kept in {aside.Folder}."));
            index.Empty();
        }
    }

    /// <summary>A damaged file can neither be saved as a backup nor be trusted with one.</summary>
    private static async Task MoveIfDamagedAsync(
        Invocation run, SqliteFile database, bool force, SetAside aside, CancellationToken cancellation)
    {
        var report = new CheckReport();
        await DatabaseCheck.RunAsync(run.Settings.Database, report, cancellation);
        if (report.IsSound)
        {
            return;
        }

        var damage = report.Problems[0].Message.TrimEnd('.');
        if (!force)
        {
            throw new FilmgateException($"{damage}. Add --force to set the damaged file aside and restore in its place.");
        }

        aside.Move(database);
        run.Say($"{damage}. The file is now in {aside.Folder}.");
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
