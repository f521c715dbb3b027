using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>
/// The formats that an installation knows: those built in, overridden or extended by its own crosswalks folder. A change to that
/// folder takes effect within a second and one in the console at once, so ask the set for a crosswalk at each use and do not keep it.
/// </summary>
public sealed class CrosswalkSet
{
    /// <summary>The prefix of catalogue XML.</summary>
    public const string CataloguePrefix = RecordUpsert.CataloguePrefix;

    private static readonly TimeSpan LookInterval = TimeSpan.FromSeconds(1);

    private readonly string? ownFolder;
    private readonly TimeProvider clock;
    private readonly Func<ConsoleFiles> console;
    private readonly Func<ConsoleFiles, ArchiveSettings> archiveBy;
    private readonly Lock looking = new();
    private volatile Lazy<LoadedCrosswalks> loaded;
    private volatile ConsoleFiles followed;
    private long lookedAt;

    private CrosswalkSet(string? ownFolder, TimeProvider clock, Func<ConsoleFiles> console, Func<ConsoleFiles, ArchiveSettings> archiveBy)
    {
        this.console = console;
        this.archiveBy = archiveBy;
        this.ownFolder = ownFolder;
        this.clock = clock;
        lookedAt = clock.GetTimestamp();
        followed = console();
        var files = followed;
        var state = OwnCrosswalks.State(ownFolder);
        var archive = archiveBy(files);
        LoadedCrosswalks Read() => new(ownFolder, state, files, archive);

        // The built-in files have no mistakes to report, and many commands never use them.
        var hasOwnFiles = state.Length > 0 || CrosswalkFile.AnyDiffers(files, ConsoleFiles.None);
        loaded = hasOwnFiles ? new(Read()) : new(Read);
    }

    /// <summary>Raised when the archive's own files have changed and been read again.</summary>
    public event EventHandler? Reloaded;

    public IReadOnlyList<Crosswalk> All => Current.All;

    /// <summary>
    /// Mistakes in the archive's own files. A crosswalk with one is left out, or the built-in one of its name stays in use.
    /// </summary>
    public IReadOnlyList<CrosswalkProblem> Problems => Current.Problems;

    /// <summary>The value parsers, with the archive's additions to the vocabularies.</summary>
    public ValueParser Values => Current.Values;

    /// <summary>The <see cref="Problems"/> of what has been read so far. Asking reads nothing.</summary>
    internal IReadOnlyList<CrosswalkProblem> KnownProblems => loaded.IsValueCreated ? loaded.Value.Problems : [];

    internal ArchiveSettings Archive => Current.Archive;

    /// <summary>The readable ones, richest first.</summary>
    internal IReadOnlyList<Crosswalk> ByPreference => Current.ByPreference;

    internal LoadedCrosswalks Current
    {
        get
        {
            if (console() != followed)
            {
                FollowConsole();
            }

            if (ownFolder is not null && clock.GetElapsedTime(Volatile.Read(ref lookedAt)) >= LookInterval)
            {
                LookForChanges();
            }

            return loaded.Value;
        }
    }

    /// <summary>Built-in stylesheets compile when first used. The archive's own compile now, so that their mistakes are known.</summary>
    /// <param name="ownFolder">The crosswalks folder of the data directory. It need not exist.</param>
    public static CrosswalkSet Load(string? ownFolder, TimeProvider? clock = null) =>
        Load(ownFolder, clock ?? TimeProvider.System, ArchiveSettings.None);

    public Crosswalk? Find(string prefix) => Current.ByPrefix.GetValueOrDefault(prefix);

    /// <exception cref="FilmgateException">No format has that prefix.</exception>
    public Crosswalk Get(string prefix)
    {
        if (Find(prefix) is { } found)
        {
            return found;
        }

        if (Current.Broken.TryGetValue(prefix, out var problem))
        {
            throw new FilmgateException($"The format {prefix} cannot be used. {problem}");
        }

        var known = string.Join(", ", All.Select(crosswalk => crosswalk.Prefix));
        throw new FilmgateException($"Unknown format \"{prefix}\". The known prefixes are {known}.");
    }

    /// <summary>The richest readable format with this namespace.</summary>
    public Crosswalk? ForNamespace(string ns) =>
        Array.Find(Current.ByPreference, crosswalk => crosswalk.Namespace.TrimEnd('/') == ns.Trim().TrimEnd('/'));

    /// <summary>The readable format whose records have this root element. Where others have it too, only the content can tell.</summary>
    public Crosswalk? Detect(string localName, string ns) => RootClaim.On(localName, ns, ByPreference).FirstOrDefault()?.Format;

    /// <summary>Streams the records of a file in XML, JSON or ISO 2709, whatever wraps them. A METS package is one record.</summary>
    /// <param name="format">The format to read them as, or null to detect each.</param>
    /// <exception cref="FilmgateException">
    /// While enumerating: the file is not well-formed, or holds no record of a known format.
    /// </exception>
    public IEnumerable<SplitRecord> Split(Stream xml, Crosswalk? format = null) =>
        SyntaxFiles.Split(this, xml, format) ?? new RecordSplitter(this, format).Split(xml);

    /// <inheritdoc cref="RecordSplitter.TellWrapperValues"/>
    internal void TellWrapperValues(Stream xml, Crosswalk? format, Action<XmlValue> found) =>
        new RecordSplitter(this, format).TellWrapperValues(xml, found);

    internal static CrosswalkSet Load(string? ownFolder, TimeProvider clock, ArchiveSettings archive) =>
        Load(ownFolder, clock, () => ConsoleFiles.None, _ => archive);

    /// <param name="console">Is asked at each use, so it must be quick.</param>
    /// <param name="archiveBy">The archive's settings, given what the console has made.</param>
    internal static CrosswalkSet Load(
        string? ownFolder, TimeProvider clock, Func<ConsoleFiles> console, Func<ConsoleFiles, ArchiveSettings> archiveBy) =>
        new(ownFolder, clock, console, archiveBy);

    /// <exception cref="FilmgateException">No such format can be written.</exception>
    internal Crosswalk Writer(string prefix)
    {
        var format = Get(prefix);
        if (!format.CanWrite)
        {
            throw new FilmgateException($"The format {prefix} can be read but not written: its folder has no write.xsl.");
        }

        return format;
    }

    private void FollowConsole()
    {
        lock (looking)
        {
            // Loading means compiling the stylesheets again, which a new logo is no reason for.
            var files = console();
            var archive = archiveBy(files);
            var last = loaded.Value;
            if (archive != last.Archive || CrosswalkFile.AnyDiffers(files, last.ConsoleFiles))
            {
                loaded = new(new LoadedCrosswalks(ownFolder, last.OwnState, files, archive));
            }

            followed = files;
        }
    }

    private void LookForChanges()
    {
        lock (looking)
        {
            if (clock.GetElapsedTime(lookedAt) < LookInterval)
            {
                return;
            }

            var state = OwnCrosswalks.State(ownFolder);
            var last = loaded.Value;
            if (state == last.OwnState)
            {
                Volatile.Write(ref lookedAt, clock.GetTimestamp());
                return;
            }

            loaded = new(new LoadedCrosswalks(ownFolder, state, last.ConsoleFiles, last.Archive));
            Volatile.Write(ref lookedAt, clock.GetTimestamp());
            Reloaded?.Invoke(this, EventArgs.Empty);
        }
    }
}
