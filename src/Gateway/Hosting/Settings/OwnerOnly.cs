namespace Filmgate.Gateway;

/// <summary>Keeps the machine's other users out of the folders that hold private fields and passwords.</summary>
internal static class OwnerOnly
{
    private const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
    private const UnixFileMode Others = UnixFileMode.OtherRead | UnixFileMode.OtherWrite | UnixFileMode.OtherExecute;

    /// <summary>Makes the folder, or closes one that is there.</summary>
    public static void CreateFolder(string path)
    {
        var folder = Directory.CreateDirectory(path);
        if (OperatingSystem.IsWindows() || Closed(folder.UnixFileMode) == folder.UnixFileMode)
        {
            return;
        }

        try
        {
            folder.UnixFileMode = Closed(folder.UnixFileMode);
        }
        catch (Exception e) when (e is UnauthorizedAccessException or IOException)
        {
            // It is another user's, or on a file system that has no modes.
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
