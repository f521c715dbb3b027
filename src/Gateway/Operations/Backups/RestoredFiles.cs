using System.Text.Json.Nodes;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// A backup's <see cref="OwnFiles"/>, written to the data folder but not yet under their names, so that a failed restore changes none.
/// </summary>
internal sealed class RestoredFiles : IDisposable
{
    private readonly List<StagedFile> staged = [];

    /// <exception cref="FilmgateException">A file is there already with other content, and is not to be overwritten.</exception>
    public RestoredFiles(Settings settings, Dictionary<string, byte[]> files, bool overwrite)
    {
        try
        {
            foreach (var (name, bytes) in files)
            {
                SetAside(settings, name, bytes, overwrite);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>What the user should know of the outcome.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The files in the data folder that will lose what they hold, by their paths within it.</summary>
    public List<string> Replaced { get; } = [];

    public void Commit() => staged.ForEach(file => file.Commit());

    public void Dispose() => staged.ForEach(file => file.Dispose());

    private void SetAside(Settings settings, string name, byte[] bytes, bool overwrite)
    {
        var path = settings.InDataFolder(name);
        var isSettings = name == Settings.FileName;
        if (File.Exists(path))
        {
            var present = File.ReadAllBytes(path);
            if (present.AsSpan().SequenceEqual(bytes))
            {
                return;
            }

            if (isSettings)
            {
                bytes = Merge(OwnFiles.ParseSettings(present), OwnFiles.ParseSettings(bytes), overwrite);
            }
            else if (!overwrite)
            {
                throw new FilmgateException($"{path} differs from the one in the backup. Move it away, or add --force to replace it.");
            }

            if (overwrite)
            {
                Replaced.Add(name);
            }
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var file = new StagedFile(path, settings.DataFolder, isSecret: isSettings);
        staged.Add(file);
        file.Stream.Write(bytes);
    }

    /// <summary>
    /// The settings that are there may name the database that is being restored into, so they are added to and never dropped.
    /// </summary>
    private byte[] Merge(JsonObject present, JsonObject saved, bool overwrite)
    {
        foreach (var (key, value) in saved)
        {
            if (overwrite || !present.ContainsKey(key))
            {
                present[key] = value?.DeepClone();
            }
            else if (!JsonNode.DeepEquals(present[key], value))
            {
                Notes.Add($"The setting {key} in {Settings.FileName} differs from the backup's, and was left as it is.");
            }
        }

        return OwnFiles.WriteSettings(present);
    }
}
