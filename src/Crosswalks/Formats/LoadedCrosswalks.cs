using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The crosswalks and vocabularies as they stood at one moment.</summary>
internal sealed class LoadedCrosswalks
{
    /// <param name="ownState">See <see cref="OwnCrosswalks.State"/>.</param>
    public LoadedCrosswalks(string? ownFolder, string ownState, ConsoleFiles console, ArchiveSettings archive)
    {
        OwnState = ownState;
        ConsoleFiles = console;
        Archive = archive;
        ownFolder = ownState.Length > 0 ? ownFolder : null;
        Values = new ValueParser(new Vocabularies(ownFolder, console));
        foreach (var path in CrosswalkFile.BuiltInPaths.Where(path => Path.GetFileName(path) == Manifest.FileName))
        {
            var prefix = path.Split('/')[0];
            ByPrefix[prefix] = new Crosswalk(prefix, ownFolder: null, Values, archive);
        }

        foreach (var prefix in OwnCrosswalks.Prefixes(ownFolder))
        {
            try
            {
                ByPrefix[prefix] = OwnCrosswalks.Load(ownFolder!, prefix, Values, archive);
            }
            catch (CrosswalkException error)
            {
                Broken[prefix] = error.Problem;
            }
        }

        All = [.. ByPrefix.Values.OrderBy(crosswalk => crosswalk.Prefix, StringComparer.Ordinal)];
        ByPreference = [.. All.Where(crosswalk => crosswalk.CanRead).OrderByDescending(crosswalk => crosswalk.Richness)];
        Problems = [.. Broken.Values, .. Values.Vocabularies.Problems];
    }

    public string OwnState { get; }

    public ConsoleFiles ConsoleFiles { get; }

    public ArchiveSettings Archive { get; }

    public ValueParser Values { get; }

    public Dictionary<string, Crosswalk> ByPrefix { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, CrosswalkProblem> Broken { get; } = new(StringComparer.Ordinal);

    public Crosswalk[] All { get; }

    /// <summary>The readable ones, richest first.</summary>
    public Crosswalk[] ByPreference { get; }

    public CrosswalkProblem[] Problems { get; }
}
