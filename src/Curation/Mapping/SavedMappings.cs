using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Curation;

/// <summary>The mappings that the console saves as profiles, for all nodes.</summary>
internal sealed class SavedMappings(ProfileSet profiles, ConsoleFileWriter writer)
{
    public IEnumerable<Profile> All => profiles.All.Where(profile => profile.Mapping is not null);

    /// <summary>The file on disk that has the name, and so keeps the console from using it; else null.</summary>
    public string? FileOf(string name) => profiles.FileOf(name);

    /// <param name="mayReplace">Whether it may take the place of a mapping that the console has saved.</param>
    /// <exception cref="FilmgateException">The name cannot be used.</exception>
    public Task SaveAsync(string name, SheetMapping mapping, bool mayReplace, CancellationToken cancellation)
    {
        SavedMapping.CheckName(profiles.OwnFolder!, name);
        if (FileOf(name) is not null)
        {
            throw new FilmgateException($"The mapping {name} is fixed by a file in the data folder. Choose another name.");
        }

        return writer.ChangeAsync(Save, cancellation);

        ConsoleFiles Save(ConsoleFiles files)
        {
            // Names that differ only in case are one profile.
            if (files.Paths.FirstOrDefault(path => path.Equals(PathOf(name), StringComparison.OrdinalIgnoreCase)) is { } earlier)
            {
                files = mayReplace
                    ? files.With(earlier, null)
                    : throw new FilmgateException(
                        $"There is a saved mapping {name} already. Choose another name, or tick the box to replace it.");
            }

            return files.With(PathOf(name), SavedMapping.ContentOf(name, mapping));
        }
    }

    public Task RemoveAsync(string name, CancellationToken cancellation) =>
        writer.ChangeAsync(files => files.With(PathOf(name), null), cancellation);

    private static string PathOf(string name) => CrosswalkFile.ConsolePath(SavedMapping.PathOf(name));
}
