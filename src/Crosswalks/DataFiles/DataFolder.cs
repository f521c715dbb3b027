using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The built-in files of one folder, overridden or extended by the console's, and those by the archive's own on disk. One with a mistake
/// does not stop the others. They are read again whenever the crosswalks are.
/// </summary>
public abstract class DataFolder<T>
    where T : class
{
    private readonly string? ownFolder;
    private readonly CrosswalkSet crosswalks;
    private readonly string noun;
    private readonly Func<DataFile, T> read;
    private volatile Contents? loaded;

    /// <param name="ownFolder">The crosswalks folder of the data directory. It need not exist.</param>
    private protected DataFolder(string? ownFolder, CrosswalkSet crosswalks, string noun, Func<DataFile, T> read)
    {
        this.ownFolder = ownFolder;
        this.crosswalks = crosswalks;
        this.noun = noun;
        this.read = read;
    }

    public ValueParser Values => crosswalks.Values;

    public IEnumerable<T> All => Current.All;

    /// <summary>Mistakes in the archive's own files.</summary>
    public IEnumerable<CrosswalkProblem> Problems => Current.Broken.Values;

    internal string? OwnFolder => ownFolder;

    private protected IEnumerable<string> BrokenNames => Current.Broken.Keys.Order(StringComparer.Ordinal);

    // The crosswalks get new parsers at each change anywhere in the archive's folder.
    private Contents Current
    {
        get
        {
            if (loaded is null || loaded.Values != Values)
            {
                loaded = Load();
            }

            return loaded;
        }
    }

    /// <exception cref="FilmgateException">There is none of that name, or its file has a mistake.</exception>
    public T Get(string name)
    {
        var (_, byName, broken) = Current;
        if (broken.TryGetValue(name, out var problem))
        {
            throw new FilmgateException($"The {noun} {name} cannot be used. {problem}");
        }

        return byName.GetValueOrDefault(name) ?? throw new FilmgateException(
            $"Unknown {noun} \"{name}\".{Wording.Suggestion(name, byName.Keys)} The known ones are {string.Join(", ", byName.Keys)}.");
    }

    /// <summary>Where the archive's file of that name is on disk, if it has one. It wins over the console's.</summary>
    internal string? FileOf(string name) => PathsOnDisk()
        .Where(path => Path.GetFileNameWithoutExtension(path).Equals(name, StringComparison.OrdinalIgnoreCase))
        .Select(path => Path.GetFullPath(Path.Combine(ownFolder!, path)))
        .FirstOrDefault();

    private IEnumerable<string> PathsOnDisk() =>
        CrosswalkFile.OwnPathsIn(ownFolder, $"{noun}s", "*.json").Where(path => !Path.GetFileName(path).StartsWith('.'));

    private Contents Load()
    {
        var now = crosswalks.Current;
        var byName = new SortedDictionary<string, T>(StringComparer.OrdinalIgnoreCase);
        var broken = new Dictionary<string, CrosswalkProblem>(StringComparer.OrdinalIgnoreCase);
        var folder = $"{noun}s";
        foreach (var path in CrosswalkFile.BuiltInPathsIn(folder).Where(path => Path.GetExtension(path) is ".json"))
        {
            byName[Path.GetFileNameWithoutExtension(path)] = read(new DataFile(CrosswalkFile.BuiltIn(path)!));
        }

        foreach (var file in CrosswalkFile.AllFromConsole(now.ConsoleFiles, folder))
        {
            AddOwn(file.Path, () => file);
        }

        foreach (var path in PathsOnDisk())
        {
            AddOwn(path, () => CrosswalkFile.Own(ownFolder, path));
        }

        return new Contents(now.Values, byName, broken);

        void AddOwn(string path, Func<CrosswalkFile?> open)
        {
            var name = Path.GetFileNameWithoutExtension(path);
            try
            {
                if (open() is { } file)
                {
                    byName[name] = read(new DataFile(file));
                    broken.Remove(name);
                }
            }
            catch (CrosswalkException fault)
            {
                broken[name] = fault.Problem;
            }
        }
    }

    private sealed record Contents(ValueParser Values, SortedDictionary<string, T> ByName, Dictionary<string, CrosswalkProblem> Broken)
    {
        public T[] All { get; } = [.. ByName.Values];
    }
}
