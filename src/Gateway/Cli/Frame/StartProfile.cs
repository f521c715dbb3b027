using System.Runtime.Loader;

namespace Filmgate.Gateway;

/// <summary>
/// Has the runtime note which methods a command needs as it starts, and compile those of the last time ahead, on another core. The
/// notes are kept in the data folder, one file for each command, and can be deleted at any time.
/// </summary>
internal sealed class StartProfile : IDisposable
{
    /// <summary>A server has started by then, and may never end in an orderly way.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(4);

    private readonly Lock gate = new();
    private readonly string kept;
    private readonly string own;
    private readonly Timer timer;
    private bool isSaved;

    private StartProfile(string kept, string own)
    {
        this.kept = kept;
        this.own = own;
        timer = new Timer(_ => Save(), null, Longest, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Null where there is no data folder yet, or it cannot be written. For one call in a process.</summary>
    public static StartProfile? Begin(string dataFolder, string command)
    {
        if (!Directory.Exists(dataFolder))
        {
            return null;
        }

        var folder = Path.Combine(dataFolder, "start-profiles");
        var kept = Path.Combine(folder, command);

        // The runtime reads and writes one file, in place, and can crash on one that two processes have written at once.
        var own = Path.Combine(folder, Path.GetRandomFileName());
        try
        {
            Directory.CreateDirectory(folder);
            if (File.Exists(kept))
            {
                File.Copy(kept, own);
            }

            AssemblyLoadContext.Default.SetProfileOptimizationRoot(folder);
            AssemblyLoadContext.Default.StartProfileOptimization(Path.GetFileName(own));
            File.Delete(own);
            return new StartProfile(kept, own);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Save();
    }

    private void Save()
    {
        lock (gate)
        {
            if (isSaved)
            {
                return;
            }

            isSaved = true;
            AssemblyLoadContext.Default.StartProfileOptimization(null);
            try
            {
                File.Move(own, kept, overwrite: true);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // With one core or a full disk, the runtime writes none.
            }
        }
    }
}
