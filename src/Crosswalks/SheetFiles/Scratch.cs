namespace Filmgate.Crosswalks;

internal static class Scratch
{
    /// <summary>A temporary file that only its owner can read, and that goes when it is closed.</summary>
    public static FileStream Open() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 64 * 1024, FileOptions.DeleteOnClose);
}
