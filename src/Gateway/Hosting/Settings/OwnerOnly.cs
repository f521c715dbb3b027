namespace Filmgate.Gateway;

/// <summary>Keeps the machine's other users out of the folders and files that hold private fields and passwords.</summary>
internal static class OwnerOnly
{
    private const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
    private const UnixFileMode Others = UnixFileMode.OtherRead | UnixFileMode.OtherWrite | UnixFileMode.OtherExecute;

    /// <summary>Makes the folder, or closes one that is there.</summary>
    public static void CreateFolder(string path)
    {
        var folder = Directory.CreateDirectory(path);
        try
        {
            Close(folder);
        }
        catch (Exception e) when (e is UnauthorizedAccessException or IOException or NotSupportedException or InvalidOperationException)
        {
            // It is another user's, or on a file system that has no modes or access lists.
        }
    }

    /// <summary>Makes a new file, which may be outside the data folder, and opens it unbuffered.</summary>
    public static FileStream CreateFile(string path, string dataFolder)
    {
        if (OperatingSystem.IsWindows())
        {
            return AccessLists.CreateFile(path, dataFolder);
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        return new FileStream(path, options);
    }

    private static void Close(DirectoryInfo folder)
    {
        if (OperatingSystem.IsWindows())
        {
            AccessLists.Close(folder);
            return;
        }

        if (Closed(folder.UnixFileMode) != folder.UnixFileMode)
        {
            folder.UnixFileMode = Closed(folder.UnixFileMode);
        }
    }

    private static UnixFileMode Closed(UnixFileMode mode)
    {
        // A folder such as /tmp is everyone's.
        if (mode.HasFlag(UnixFileMode.StickyBit))
        {
            return mode;
        }

        // Someone has set it up for a group to work in.
        if (mode.HasFlag(UnixFileMode.SetGroup | UnixFileMode.GroupWrite))
        {
            return mode & ~Others;
        }

        return mode & Owner;
    }
}
