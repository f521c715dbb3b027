using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// What the archive has put in its data folder: settings, its logo, its translations, and its crosswalks with their profiles and
/// vocabularies.
/// </summary>
internal static class OwnFiles
{
    /// <summary>
    /// The first two say where the catalogue is, not what it is: restored elsewhere, they would lead back to the old database. The keys
    /// must not travel with what they encrypt.
    /// </summary>
    private static readonly string[] OfThisInstallation = ["Database", "Connection", "SecretKey", "PreviousSecretKey"];

    private static readonly JsonSerializerOptions Indented =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>By their paths within the data folder.</summary>
    public static Dictionary<string, byte[]> Read(Settings settings)
    {
        DirectoryInfo[] folders = [new(settings.CrosswalksFolder()), new(settings.LanguagesFolder())];
        string[] paths = [Settings.FileName, settings["Site:Logo"] ?? "", .. folders.Where(folder => folder.Exists).SelectMany(FilesIn)];
        var files = paths.Select(settings.InDataFolder).Where(File.Exists)
            .Select(path => Path.GetRelativePath(settings.DataFolder, path).Replace(Path.DirectorySeparatorChar, '/'))
            .Where(path => !path.StartsWith("../", StringComparison.Ordinal) && !Path.IsPathRooted(path))
            .Distinct()
            .ToDictionary(path => path, path => SharedFile.ReadAllBytes(settings.InDataFolder(path)));

        if (files.TryGetValue(Settings.FileName, out var bytes))
        {
            files[Settings.FileName] = Portable(bytes);
        }

        return files;
    }

    /// <summary>As leniently as the settings themselves are read.</summary>
    public static JsonObject ParseSettings(byte[] bytes)
    {
        using var text = new StreamReader(new MemoryStream(bytes));
        var lenient = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
        return JsonNode.Parse(text.ReadToEnd(), new JsonNodeOptions { PropertyNameCaseInsensitive = true }, lenient)!.AsObject();
    }

    public static byte[] WriteSettings(JsonObject settings) => [.. JsonSerializer.SerializeToUtf8Bytes(settings, Indented), (byte)'\n'];

    /// <summary>A file with nothing to leave out is kept as it is, with its comments.</summary>
    private static byte[] Portable(byte[] file)
    {
        var settings = ParseSettings(file);
        var removed = OfThisInstallation.Count(settings.Remove);
        return removed == 0 ? file : WriteSettings(settings);
    }

    // Hidden folders, such as .git, are left out.
    private static IEnumerable<string> FilesIn(DirectoryInfo folder) => folder
        .EnumerateFiles("*", new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false, MaxRecursionDepth = 16 })
        .Select(file => file.FullName);
}
