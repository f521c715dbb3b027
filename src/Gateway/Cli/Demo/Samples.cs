namespace Filmgate.Gateway;

/// <summary>The samples folder, which ships inside the program.</summary>
internal static class Samples
{
    private const string Prefix = "samples/";

    /// <summary>Writes the files into a folder, where they also serve as examples to try commands on.</summary>
    public static async Task UnpackAsync(string folder, CancellationToken cancellation)
    {
        var program = typeof(Samples).Assembly;
        foreach (var name in program.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            // A build on Windows leaves backslashes in the names of resources.
            var path = Path.Combine([folder, .. name[Prefix.Length..].Split('/', '\\')]);
            if (File.Exists(path))
            {
                continue;
            }

            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            await using (var file = File.Create(path + ".part"))
            await using (var content = program.GetManifestResourceStream(name)!)
            {
                await content.CopyToAsync(file, cancellation);
            }

            File.Move(path + ".part", path);
        }
    }
}
