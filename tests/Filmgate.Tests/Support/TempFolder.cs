namespace Filmgate.Tests;

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("filmgate-test-").FullName;

    /// <summary>With the system's own separators, as the program prints it.</summary>
    public string this[string name] => System.IO.Path.GetFullPath(name, Path);

    /// <summary>Writes a file, with the folders it needs, and returns its path.</summary>
    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(Path, recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a pooled SQLite file locked until the test process ends.
        }
    }
}
