using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Why an imported record is taken for a version of a stored namesake, strongest first.</summary>
internal enum Evidence
{
    SameBytes,
    SameTitle,

    /// <summary>By the stored record itself. Its mark may be of a version that was undone.</summary>
    Alike,
    SameFile,
    SameIdentifier,
    None,
}

/// <summary>The records that have asked for one identifier. Each stored one can be replaced once in an import.</summary>
internal sealed class Namesakes(List<ImportMarkRow> stored)
{
    private const int MostCandidates = 20;

    private readonly ILookup<long, ImportMarkRow> byContent = stored.ToLookup(mark => mark.Content);
    private readonly ILookup<long, ImportMarkRow> byTitle = stored.ToLookup(mark => mark.Title);
    private readonly ILookup<long, ImportMarkRow> byFile = stored.ToLookup(mark => mark.File);
    private readonly Dictionary<long, int> given = [];
    private readonly HashSet<int> taken = [];

    public int NextOrdinal { get; set; } = stored.Select(mark => mark.Ordinal).DefaultIfEmpty().Max() + 1;

    public int StoredCount => stored.Count;

    /// <summary>
    /// Several records of the request's file have had its name, so its title cannot be taken for a changed one until all are seen.
    /// </summary>
    public bool IsCrowded(NameRequest request) => byFile[request.Mark.File].Skip(1).Any();

    /// <summary>The first stored records that the request may be a version of, on the given evidence.</summary>
    /// <param name="files">The files of this import. A record from one of them waits for its own file.</param>
    public List<ImportMarkRow> Candidates(NameRequest request, Evidence evidence, HashSet<long> files)
    {
        var mark = request.Mark;
        var candidates = evidence switch
        {
            Evidence.SameBytes => byContent[mark.Content],
            Evidence.SameTitle =>
                byTitle[mark.Title].Where(other => request.IsDistinctive || other.Scheme == mark.Scheme || other.File == mark.File),
            Evidence.Alike => stored.Where(other => other.Scheme == mark.Scheme || other.File == mark.File),
            Evidence.SameFile => byFile[mark.File],
            Evidence.SameIdentifier when request.IsDistinctive => stored.Where(other => other.Scheme == mark.Scheme),
            Evidence.None => stored,
            _ => [],
        };
        var free = candidates.Where(other => !taken.Contains(other.Ordinal)
            && (evidence == Evidence.SameBytes || other.File == mark.File || !files.Contains(other.File)));
        return [.. free.Take(MostCandidates)];
    }

    /// <summary>The ordinal that the very same bytes have been given in this import.</summary>
    public int? Twin(NameRequest request) => given.TryGetValue(request.Mark.Content, out var ordinal) ? ordinal : null;

    /// <param name="ordinal">Null for a new one.</param>
    public int Take(ImportMarkRow mark, int? ordinal)
    {
        var chosen = ordinal ?? NextOrdinal++;
        given[mark.Content] = chosen;
        taken.Add(chosen);
        return chosen;
    }
}
