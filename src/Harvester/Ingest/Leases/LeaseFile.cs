namespace Filmgate.Harvester;

/// <summary>
/// A file that a lease's owner keeps locked. The system unlocks it when the owner dies, however it dies, so another process on the same
/// machine knows at once and need not wait for the lease to run out.
/// </summary>
internal static class LeaseFile
{
    /// <summary>Null where there is no temporary folder to write to; the lease then only runs out.</summary>
    public static FileStream? Lock(Guid owner)
    {
        try
        {
            return new FileStream(PathOf(owner), FileMode.CreateNew, FileAccess.Write, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Null where this machine cannot tell.</summary>
    public static bool? IsAlive(Guid owner)
    {
        try
        {
            File.OpenRead(PathOf(owner)).Dispose();
            return false;
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException or UnauthorizedAccessException)
        {
            return null;
        }
        catch (IOException)
        {
            return true;
        }
    }

    public static void Delete(Guid owner)
    {
        try
        {
            File.Delete(PathOf(owner));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It is another user's, and empty.
        }
    }

    private static string PathOf(Guid owner) => Path.Combine(Path.GetTempPath(), $"filmgate-lease-{owner:N}");
}
