using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

/// <summary>Files that wait between their check and their import, and how they are to be read.</summary>
/// <param name="Names">As they were called on the sender's computer.</param>
internal sealed record Upload(Guid Id, string Owner, string Source, string? Profile, string[] Names, DateTime At)
{
    /// <inheritdoc cref="ImportRequest.Replaces"/>
    public bool Replaces { get; init; }

    public DoubtfulChoice Doubtful { get; init; }

    public SheetMapping Mapping { get; init; } = SheetMapping.None;

    /// <summary>The saved profile that <see cref="Mapping"/> came from or went into.</summary>
    public string? SavedAs { get; init; }
}

/// <summary>Keeps uploads in the data folder until they are imported or discarded, or for a day.</summary>
internal sealed class Uploads(Settings settings, TimeProvider clock) : BackgroundService
{
    public const int MostMegabytes = 100;

    private static readonly TimeSpan Keep = TimeSpan.FromDays(1);

    private readonly string root = settings.InDataFolder("uploads");

    /// <exception cref="FilmgateException">Two files have one name, or the disk refuses.</exception>
    public async Task<Upload> SaveAsync(
        IReadOnlyList<IFormFile> files, string owner, string source, string? profile, CancellationToken cancellation)
    {
        string[] names = [.. files.Select(file => SafeName(file.FileName))];
        var upload = new Upload(Guid.NewGuid(), owner, source, profile, names, clock.UtcSecond());
        if (upload.Names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < files.Count)
        {
            throw new FilmgateException("Two of the files have the same name. Rename one.");
        }

        try
        {
            Directory.CreateDirectory(FilesOf(upload.Id));
            foreach (var (file, path) in files.Zip(PathsOf(upload)))
            {
                await using var target = File.Create(path);
                await file.CopyToAsync(target, cancellation);
            }

            await UpdateAsync(upload, cancellation);
            return upload;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Remove(upload.Id);
            throw new FilmgateException($"The server could not store the file: {failure.Message}", failure);
        }
    }

    public Task UpdateAsync(Upload upload, CancellationToken cancellation) =>
        File.WriteAllTextAsync(NoteOf(upload.Id), JsonSerializer.Serialize(upload), cancellation);

    public Upload? Find(Guid id)
    {
        try
        {
            return JsonSerializer.Deserialize<Upload>(File.ReadAllBytes(NoteOf(id)));
        }
        catch (Exception failure) when (failure is IOException or JsonException)
        {
            return null;
        }
    }

    public string[] PathsOf(Upload upload) => Array.ConvertAll(upload.Names, name => Path.Combine(FilesOf(upload.Id), name));

    /// <summary>A message about an upload's files, without the folder that they have on the server.</summary>
    public string WithoutFolder(Upload upload, string message) =>
        message.Replace(FilesOf(upload.Id) + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

    /// <summary>What cannot be removed now, because it is open, goes with the next sweep.</summary>
    public void Remove(Guid id)
    {
        try
        {
            Directory.Delete(FolderOf(id), recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
        }
    }

    public void RemoveOld()
    {
        foreach (var folder in Directory.Exists(root) ? Directory.GetDirectories(root) : [])
        {
            if (Guid.TryParse(Path.GetFileName(folder), out var id)
                && clock.UtcSecond() - (Find(id)?.At ?? Directory.GetCreationTimeUtc(folder)) > Keep)
            {
                Remove(id);
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var hourly = new PeriodicTimer(TimeSpan.FromHours(1), clock);
        do
        {
            RemoveOld();
        }
        while (await hourly.WaitForNextTickAsync(stoppingToken));
    }

    /// <summary>
    /// The name matters: it says what sort of file it is, names a linked table, and tells a later import where a record came from.
    /// </summary>
    private static string SafeName(string sent)
    {
        var last = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..];
        var name = string.Concat(last.Select(letter => char.IsControl(letter) || "<>:\"|?*".Contains(letter) ? '_' : letter));
        name = name.Trim('.', ' ');
        return name.Length == 0 ? "upload" : name[Math.Max(0, name.Length - 80)..];
    }

    private string FolderOf(Guid id) => Path.Combine(root, $"{id:N}");

    private string FilesOf(Guid id) => Path.Combine(FolderOf(id), "files");

    private string NoteOf(Guid id) => Path.Combine(FolderOf(id), "upload.json");
}
