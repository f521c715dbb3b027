using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>Checks and saves what the settings page changes. An empty text takes a setting back to its default.</summary>
internal sealed class SettingsEditor(Settings settings, CatalogueStore store, ConsoleFileWriter writer)
{
    private const int LongestText = 250;

    /// <summary>The settings as they would be with one of them changed.</summary>
    public Settings With(SettingField field, string text) =>
        settings.WithConsole(settings.ConsoleFiles.WithText(Settings.ConsolePath(field.Key), text));

    /// <returns>Why the value cannot be used, as a sentence; null if it can.</returns>
    public string? FaultIn(SettingField field, string text)
    {
        if (text.Length > LongestText || !TypedText.IsOneLine(text))
        {
            return $"{field.Label} must be one line of at most {LongestText} characters.";
        }

        try
        {
            // All that read these settings when the server starts, so that nothing is saved which would stop the next start.
            var trial = With(field, text);
            _ = AlertSetup.Read(trial, new Identity(trial, store));
            _ = new Branding(trial);
            _ = new MediaAddresses(trial);
            var plan = new BackupPlan(trial, store);
            return field == SettingField.BackupFolder ? FaultInFolder(plan.Folder) : null;
        }
        catch (SettingException wrong)
        {
            return $"{field.Label} {wrong.Problem}.";
        }
    }

    /// <summary>Whether a new identifier would rename anything that a partner can have. Deletions are published too.</summary>
    public async Task<bool> RenamesPublishedAsync(string identifier, CancellationToken cancellation)
    {
        if (IdentifierIn(With(SettingField.Identifier, identifier)) == IdentifierIn(settings))
        {
            return false;
        }

        await using var db = store.Staff();
        return await db.Set<RecordRow>().AnyAsync(row => row.Stamp > 0, cancellation);
    }

    /// <param name="changeLogo">Does to the files what is to be done about the logo.</param>
    public async Task SaveAsync(
        Dictionary<SettingField, string> changes, Func<ConsoleFiles, ConsoleFiles> changeLogo, CancellationToken cancellation)
    {
        var renames = changes.TryGetValue(SettingField.Identifier, out var name) && await RenamesPublishedAsync(name, cancellation);
        await writer.ChangeAsync(Change, cancellation);

        ConsoleFiles Change(ConsoleFiles before)
        {
            var after = changeLogo(before);
            foreach (var (field, text) in changes)
            {
                after = after.WithText(Settings.ConsolePath(field.Key), text);
            }

            return renames ? WithFormer(after, IdentifierIn(settings.WithConsole(before))) : after;
        }
    }

    /// <summary>Tries the nearest folder that exists, so that a form which is then refused has made none.</summary>
    private static string? FaultInFolder(string folder)
    {
        try
        {
            var existing = folder;
            while (!Path.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
            {
                existing = parent;
            }

            File.Create(Path.Combine(existing, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return $"Filmgate cannot write in {folder}. Choose a folder on a disk that is there, and that it may use.";
        }
    }

    private string IdentifierIn(Settings some) => new Identity(some, store).RepositoryIdentifier;

    private ConsoleFiles WithFormer(ConsoleFiles files, string former)
    {
        var identity = new Identity(settings.WithConsole(files), store);
        var all = identity.FormerIdentifiers.Union([former]).Where(name => name != identity.RepositoryIdentifier);
        return files.WithText(Settings.ConsolePath(SettingField.FormerIdentifiers.Key), string.Join(", ", all));
    }
}
