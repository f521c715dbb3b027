using System.IO.Enumeration;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>Finds data kept where locks are unreliable, or where another program copies and replaces files in mid-write.</summary>
internal static class RiskyFolder
{
    private static readonly string[] NetworkFileSystems =
    [
        "nfs*", "cifs", "smb*", "afpfs", "afs", "*davfs*", "webdav", "ceph", "*glusterfs", "*sshfs", "*rclone", "*gvfsd-fuse",
    ];

    private static readonly string[] OneDriveVariables = ["OneDrive", "OneDriveCommercial", "OneDriveConsumer"];

    /// <summary>Each service with the names that it gives its folder. Where two fit one path, the first is named.</summary>
    private static readonly (string Service, string[] Folders)[] Synchronised =
    [
        ("OneDrive", ["OneDrive", "OneDrive - *", "OneDrive-*"]),
        ("Dropbox", ["Dropbox", "Dropbox (*)", "* Dropbox"]),
        ("Google Drive", ["Google Drive", "GoogleDrive-*", "My Drive", "Shared drives"]),
        ("iCloud Drive", ["iCloudDrive", "iCloud Drive", "Mobile Documents"]),
        ("Nextcloud", ["Nextcloud"]),
        ("ownCloud", ["ownCloud"]),
        ("a cloud service", ["CloudStorage"]),
    ];

    /// <summary>Null if the data folder and the SQLite file seem to be on an ordinary local disk.</summary>
    public static string? Warning(Settings settings, IReadOnlyDictionary<string, string> environment)
    {
        var warning = Warning("The data folder", settings.DataFolder, environment);
        if (warning is null && SqliteFile.Of(settings.Database) is { } database)
        {
            return Warning("The database", database.Path, environment);
        }

        return warning;
    }

    /// <summary>The mount point or drive that holds a full path: the longest that it starts with.</summary>
    public static string? MountOf(string path, IEnumerable<string> mounts) =>
        mounts.Where(mount => IsWithin(path, mount)).MaxBy(mount => mount.Length);

    public static bool IsNetworkFileSystem(string name) => NetworkFileSystems.Any(pattern => Fits(name, pattern));

    private static string? Warning(string what, string path, IReadOnlyDictionary<string, string> environment)
    {
        if (PlaceOf(path, environment) is not { } place)
        {
            return null;
        }

        return $"{what} {path} is {place}, where the catalogue and its index can be damaged. "
            + "Stop Filmgate and move it to a local disk that is not synchronised. Backups may safely be kept in such a place.";
    }

    private static string? PlaceOf(string path, IReadOnlyDictionary<string, string> environment)
    {
        try
        {
            var real = WithoutLinks(Path.GetFullPath(path));
            if (ServiceOf(real, environment) is { } service)
            {
                return $"synchronised by {service}";
            }

            return IsOnNetwork(real) ? "on a network share" : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Whatever uses the folder says what is wrong with it.
            return null;
        }
    }

    private static string? ServiceOf(string path, IReadOnlyDictionary<string, string> environment)
    {
        if (OneDriveVariables.Any(name => environment.GetValueOrDefault(name) is { Length: > 0 } root && IsWithin(path, root)))
        {
            return "OneDrive";
        }

        var names = path.Split(Path.DirectorySeparatorChar);
        return Array.Find(Synchronised, known => known.Folders.Any(pattern => names.Any(name => Fits(name, pattern)))).Service;
    }

    private static bool IsOnNetwork(string path)
    {
        if (path.StartsWith(@"\\", StringComparison.Ordinal))
        {
            // \\?\C:\ is a local disk.
            return path is not ['\\', '\\', '?' or '.', '\\', _, ':', ..];
        }

        if (MountOf(path, Directory.GetLogicalDrives()) is not { } mount)
        {
            return false;
        }

        // Elsewhere, .NET also counts some file systems of containers and virtual machines as networks.
        var drive = new DriveInfo(mount);
        return OperatingSystem.IsWindows() ? drive.DriveType == DriveType.Network : IsNetworkFileSystem(drive.DriveFormat);
    }

    private static string WithoutLinks(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var entry = new DirectoryInfo(Path.Combine(WithoutLinks(parent), Path.GetFileName(path)));
        return entry.LinkTarget is null ? entry.FullName : entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static bool IsWithin(string path, string folder)
    {
        var separator = Path.DirectorySeparatorChar;
        return (path + separator).StartsWith(folder.TrimEnd(separator) + separator, StringComparison.OrdinalIgnoreCase);
    }

    private static bool Fits(string name, string pattern) => FileSystemName.MatchesSimpleExpression(pattern, name);
}
