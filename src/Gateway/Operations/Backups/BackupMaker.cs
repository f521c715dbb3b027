using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Saves the catalogue that the settings name, with the archive's own files. It never makes or migrates a catalogue.</summary>
internal sealed class BackupMaker(Settings settings, TimeProvider clock)
{
    public static FilmgateException NoCatalogue(Settings settings)
    {
        if (SqliteFile.Of(settings.Database) is { } file)
        {
            return new($"There is no catalogue at {file.Path}. Name the data folder with --data or FILMGATE_DATA.");
        }

        return new($"There is no catalogue in {settings.Database}.");
    }

    /// <summary>The file takes its name only when it is whole, and replaces nothing but a backup of the same catalogue.</summary>
    public async Task<BackupManifest> SaveAsync(string path, CancellationToken cancellation)
    {
        await using var catalogue = await OpenAsync(cancellation);
        RefuseToReplace(path, catalogue.CatalogueId);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var output = new StagedFile(path, settings.DataFolder, isSecret: true);
        var manifest = await BackupWriter.WriteAsync(catalogue, OwnFiles.Read(settings), output.Stream, clock.UtcSecond(), cancellation);
        output.Commit();
        return manifest;
    }

    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        await using var catalogue = await OpenAsync(cancellation);
        await BackupWriter.WriteAsync(catalogue, OwnFiles.Read(settings), output, clock.UtcSecond(), cancellation);
    }

    private static void RefuseToReplace(string path, string catalogueId)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return;
        }

        var earlierId = CatalogueIdIn(path) ?? throw new FilmgateException(
            $"{path} exists and is not a backup that this version can read, so it is not overwritten. Choose another name.");
        if (earlierId != catalogueId)
        {
            throw new FilmgateException(
                $"{path} is a backup of another catalogue ({earlierId}; this one is {catalogueId}), so it is not overwritten. "
                + "See that --data or FILMGATE_DATA names the right folder, or choose another name.");
        }
    }

    private static string? CatalogueIdIn(string path)
    {
        try
        {
            using var earlier = BackupFile.Open(path);
            return earlier.CatalogueId();
        }
        catch (FilmgateException)
        {
            return null;
        }
    }

    private async Task<CatalogueSnapshot> OpenAsync(CancellationToken cancellation) =>
        await CatalogueSnapshot.OpenAsync(settings.Database, cancellation) ?? throw NoCatalogue(settings);
}
