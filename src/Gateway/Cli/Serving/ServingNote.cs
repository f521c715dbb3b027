using System.Reflection;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>A server that has left a <see cref="ServingNote"/>.</summary>
internal sealed record RunningServer(string Url, string Version);

/// <summary>
/// Tells a second double click where a data folder is being served. A lock says that the server lives, since the system lifts it
/// however the server ends. The address is in a file of its own, because nobody can read a locked one.
/// </summary>
internal sealed class ServingNote : IDisposable
{
    private const string AddressFile = "serving.txt";

    private readonly FileStream held;
    private readonly string path;

    private ServingNote(FileStream held, string path)
    {
        this.held = held;
        this.path = path;
        Write("");
    }

    public static string OwnVersion { get; } =
        typeof(ServingNote).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>Null if another server has it.</summary>
    public static ServingNote? Claim(Settings settings)
    {
        var lockFile = settings.InDataFolder("serving.lock");
        try
        {
            var held = new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            return new ServingNote(held, settings.InDataFolder(AddressFile));
        }
        catch (IOException) when (File.Exists(lockFile))
        {
            return null;
        }
    }

    /// <summary>For a server that can do without the note, as in a data folder that is full or cannot be written.</summary>
    public static ServingNote? ClaimIfPossible(Settings settings)
    {
        try
        {
            return Claim(settings);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Null until the server that has the note is ready.</summary>
    public static RunningServer? Read(Settings settings)
    {
        try
        {
            using var file = new StreamReader(SharedFile.OpenRead(settings.InDataFolder(AddressFile)));
            var lines = file.ReadToEnd().Split('\n');
            return lines is [var url, var version, ""] ? new RunningServer(url, version) : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    public void Tell(string url) => Write($"{url}\n{OwnVersion}\n");

    public void Dispose()
    {
        Write("");
        held.Dispose();
    }

    private void Write(string text)
    {
        try
        {
            using var file = new StreamWriter(new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite));
            file.Write(text);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // A full disk must not keep the catalogue from being read.
        }
    }
}
