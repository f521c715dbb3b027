using System.Globalization;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Keeps what one restore replaces, in a folder of its own that is made on first use and never deleted by Filmgate.</summary>
/// <param name="parent">Where that folder goes; null for <c>replaced</c> in the data folder.</param>
internal sealed class SetAside(Settings settings, TimeProvider clock, string? parent)
{
    /// <summary>Null while nothing has been set aside.</summary>
    public string? Folder { get; private set; }

    /// <summary>The backup of the catalogue that was replaced, if it was sound.</summary>
    public string? Backup { get; private set; }

    public async Task CatalogueAsync(CancellationToken cancellation)
    {
        try
        {
            var path = Path.Combine(MadeFolder(), "catalogue.zip");
            await new BackupMaker(settings, clock).SaveAsync(path, cancellation);
            Backup = path;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new FilmgateException(
                $"The present catalogue could not be set aside ({e.Message.TrimEnd('.')}), so nothing was restored. "
                + "Name a folder with room for it in --set-aside.",
                e);
        }
    }

    public void Move(SqliteFile damaged) => damaged.MoveInto(MadeFolder());

    /// <param name="name">Its path within the data folder.</param>
    public void Copy(string name)
    {
        var copy = Path.Combine(MadeFolder(), name);
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        File.Copy(settings.InDataFolder(name), copy);
    }

    private string MadeFolder()
    {
        if (Folder is not null)
        {
            return Folder;
        }

        var time = clock.UtcSecond().ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture);
        var name = $"{time}-{Random.Shared.Next(0x10000):x4}";
        var path = Path.GetFullPath(Path.Combine(parent ?? settings.InDataFolder("replaced"), name));
        OwnerOnly.CreateFolder(path);
        Folder = path;
        return Folder;
    }
}
