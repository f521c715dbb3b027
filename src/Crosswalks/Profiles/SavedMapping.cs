using System.Text.Json;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>A profile that holds no tables, but says how a sheet's columns map to those of another profile.</summary>
internal sealed record SavedMapping
{
    private static readonly JsonSerializerOptions Indented = new(SheetMapping.Json) { WriteIndented = true };

    public required string Title { get; init; }

    public string? Description { get; init; }

    public required SheetMapping Mapping { get; init; }

    public static bool IsIn(DataFile file) =>
        file.Source.IsOwn && file.Parse<JsonElement>() is { ValueKind: JsonValueKind.Object } root && root.TryGetProperty("mapping", out _);

    public static SavedMapping Read(DataFile file)
    {
        var saved = file.Parse<SavedMapping>();
        if (saved.Mapping.Columns.Contains(null!) || saved.Mapping.Constants.Values.Contains(null!))
        {
            throw file.Fault("a column or a constant is empty");
        }

        return saved with { Mapping = saved.Mapping with { BasedOn = saved.Mapping.BasedOn ?? Profile.General } };
    }

    /// <summary>A mapping may take the place of an earlier mapping, but not of a profile that someone wrote.</summary>
    /// <exception cref="FilmgateException">The name cannot be used.</exception>
    public static void CheckName(string ownFolder, string name)
    {
        if (!DataFile.IsPlainName(name))
        {
            throw new FilmgateException("The name of a profile may hold only letters, digits, hyphens and underscores, and 60 of them.");
        }

        var paths = CrosswalkFile.BuiltInPathsIn("profiles").Concat(CrosswalkFile.OwnPathsIn(ownFolder, "profiles", "*.json"));
        foreach (var path in paths.Where(path => path.Equals(PathOf(name), StringComparison.OrdinalIgnoreCase)))
        {
            if (path != PathOf(name) || !IsIn(new DataFile(CrosswalkFile.Find(ownFolder, path)!)))
            {
                throw new FilmgateException($"There is a profile {Path.GetFileNameWithoutExtension(path)} already. Choose another name.");
            }
        }
    }

    /// <returns>The path of the file.</returns>
    /// <exception cref="FilmgateException">The name cannot be used.</exception>
    public static string Save(string ownFolder, string name, SheetMapping mapping)
    {
        CheckName(ownFolder, name);
        var path = Path.GetFullPath(Path.Combine(ownFolder, PathOf(name)));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);

        // A running server must not read half a file, and it passes over names that start with a dot.
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}");
        File.WriteAllBytes(draft, ContentOf(name, mapping));
        File.Move(draft, path, overwrite: true);
        return path;
    }

    public static byte[] ContentOf(string name, SheetMapping mapping)
    {
        var saved = new SavedMapping
        {
            Title = name,
            Description = $"A saved mapping of {mapping.Columns.Count} columns to {mapping.BasedOn ?? Profile.General}.",
            Mapping = mapping,
        };
        return JsonSerializer.SerializeToUtf8Bytes(saved, Indented);
    }

    public static string PathOf(string name) => $"profiles/{name}.json";
}
