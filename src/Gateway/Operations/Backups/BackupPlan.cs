using System.Globalization;
using Filmgate.Catalogue;
using Filmgate.Harvester;

namespace Filmgate.Gateway;

internal sealed record KeptBackup(FileInfo File, DateTime MadeAt);

/// <summary>
/// When backups are made, where, and how many are kept. The files' names are the only record of those that were made, so nodes that
/// share the folder share the work, and a backup that was missed while the machine was off is made when it is on again.
/// </summary>
internal sealed class BackupPlan
{
    public const string Off = "off";
    private const string Nightly = "0 2 * * *";
    private const string TimeInName = "yyyy-MM-dd-HHmmss";

    private readonly CatalogueStore store;
    private readonly Schedule? schedule;

    /// <exception cref="FilmgateException">A setting is wrong.</exception>
    public BackupPlan(Settings settings, CatalogueStore store)
    {
        this.store = store;
        Folder = Path.GetFullPath(settings["Backup:Folder"] ?? "backups", settings.DataFolder);
        Keep = settings.Number("Backup:Keep", 7, 1, 10_000);

        // A database server has someone who backs it up, and may be far larger than a node's disk.
        var usual = store.Settings.Kind is DatabaseKind.Sqlite ? Nightly : Off;
        When = settings["Backup:Schedule"] ?? usual;
        schedule = Parse(When);
    }

    /// <summary>The schedule as it is set, or <see cref="Off"/>.</summary>
    public string When { get; }

    public string Folder { get; }

    public int Keep { get; }

    private string NameStart => $"filmgate-{store.CatalogueId}-";

    public string FileName(DateTime time) => $"{NameStart}{time.ToString(TimeInName, CultureInfo.InvariantCulture)}.zip";

    /// <summary>Null if none is scheduled.</summary>
    public DateTime? NextDue() => schedule?.NextAfter(Kept().FirstOrDefault()?.MadeAt ?? store.CreatedAt);

    /// <summary>This catalogue's scheduled backups, newest first. Nothing else in the folder is ours to list or delete.</summary>
    public List<KeptBackup> Kept() =>
        [.. Files("*.zip").Select(AsKept).OfType<KeptBackup>().OrderByDescending(backup => backup.MadeAt)];

    /// <summary>Deletes the oldest backups, and what a killed server left half written.</summary>
    public void Prune(DateTime now)
    {
        var abandoned = Files("*.partial").Where(file => now - file.LastWriteTimeUtc > TimeSpan.FromHours(12));
        foreach (var file in Kept().Skip(Keep).Select(backup => backup.File).Concat(abandoned))
        {
            file.Delete();
        }
    }

    private static Schedule? Parse(string text)
    {
        try
        {
            return text.Equals(Off, StringComparison.OrdinalIgnoreCase) ? null : Schedule.Parse(text, LocalZone());
        }
        catch (FilmgateException e)
        {
            throw Settings.Wrong("Backup:Schedule", $"must be {Off} or a schedule. {e.Message.TrimEnd('.')}");
        }
    }

    /// <summary>Null, for UTC, where the machine's zone has no name that can be looked up.</summary>
    private static string? LocalZone() => TimeZoneInfo.TryFindSystemTimeZoneById(TimeZoneInfo.Local.Id, out var zone) ? zone.Id : null;

    private FileInfo[] Files(string ending) => Directory.Exists(Folder) ? new DirectoryInfo(Folder).GetFiles(NameStart + ending) : [];

    private KeptBackup? AsKept(FileInfo file)
    {
        const DateTimeStyles InUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;
        var time = Path.GetFileNameWithoutExtension(file.Name)[NameStart.Length..];
        return DateTime.TryParseExact(time, TimeInName, CultureInfo.InvariantCulture, InUtc, out var at) ? new KeptBackup(file, at) : null;
    }
}
