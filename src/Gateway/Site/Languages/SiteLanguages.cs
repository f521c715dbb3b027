using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>The languages of a running server. A file that is saved in the archive's folder takes effect without a restart.</summary>
internal sealed class SiteLanguages(Settings settings, IServiceProvider services, TimeProvider clock, ILogger<SiteLanguages> log)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(1);

    // Translators' tools leave the template and backups beside the one that they save.
    private static readonly string[] ByProducts = [".pot", ".bak", "~"];

    private readonly Lock gate = new();
    private LanguageSet? current;
    private string? stamp;
    private long lookedAt;

    public LanguageSet Current => Look();

    /// <summary>The archive's files of languages, among them any that it has misnamed.</summary>
    public static List<FileInfo> FilesIn(Settings settings)
    {
        var folder = new DirectoryInfo(settings.LanguagesFolder());
        if (!folder.Exists)
        {
            return [];
        }

        return
        [
            .. folder.EnumerateFiles("*.po*", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
                .Where(file => !Array.Exists(ByProducts, ending => file.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase)))
                .OrderBy(file => file.Name, StringComparer.Ordinal),
        ];
    }

    /// <summary>Reads the archive's files again if they have changed, and logs their mistakes.</summary>
    public LanguageSet Look()
    {
        lock (gate)
        {
            if (current is not null && clock.GetElapsedTime(lookedAt) < BetweenLooks)
            {
                return current;
            }

            lookedAt = clock.GetTimestamp();
            var files = FilesIn(settings);
            var found = string.Join('\n', files.Select(Stamp));
            if (current is null || found != stamp)
            {
                current = new LanguageSet(files, () => services.GetRequiredService<CrosswalkSet>().Values.Vocabularies);
                stamp = found;
                current.Problems.ForEach(problem => log.LogWarning("{Problem}", problem));
            }

            return current;
        }
    }

    private static string Stamp(FileInfo file) => file.Exists ? $"{file.Name} {file.Length} {file.LastWriteTimeUtc.Ticks}" : file.Name;
}
