using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Why an imported record is taken for a version of a stored namesake, strongest first.</summary>
internal enum Evidence
{
    SameBytes,
    SameTitle,
    SameFile,
    SameIdentifier,
    None,
}

/// <summary>The records that have asked for one identifier. Each stored one can be replaced once in an import.</summary>
internal sealed class Namesakes(List<ImportMarkRow> stored)
{
    private readonly ILookup<long, ImportMarkRow> byContent = stored.ToLookup(mark => mark.Content);
    private readonly ILookup<long, ImportMarkRow> byTitle = stored.ToLookup(mark => mark.Title);
    private readonly ILookup<long, ImportMarkRow> byFile = stored.ToLookup(mark => mark.File);
    private readonly Dictionary<long, int> given = [];
    private readonly HashSet<int> taken = [];
    private int highest = stored.Select(mark => mark.Ordinal).DefaultIfEmpty().Max();

    public int StoredCount => stored.Count;

    /// <summary>
    /// Several records of the request's file have had its name, so its title cannot be taken for a changed one until all are seen.
    /// </summary>
    public bool IsCrowded(NameRequest request) => byFile[request.Mark.File].Skip(1).Any();

    /// <summary>The stored record that the request is a version of, on the given evidence.</summary>
    /// <param name="files">The files of this import. A record from one of them waits for its own file.</param>
    public ImportMarkRow? Match(NameRequest request, Evidence evidence, HashSet<long> files)
    {
        var mark = request.Mark;
        var candidates = evidence switch
        {
            Evidence.SameBytes => byContent[mark.Content],
            Evidence.SameTitle =>
                byTitle[mark.Title].Where(other => request.IsDistinctive || other.Scheme == mark.Scheme || other.File == mark.File),
            Evidence.SameFile => byFile[mark.File],
            Evidence.SameIdentifier when request.IsDistinctive => stored.Where(other => other.Scheme == mark.Scheme),
            _ => [],
        };
        return candidates.FirstOrDefault(other => !taken.Contains(other.Ordinal)
            && (evidence == Evidence.SameBytes || other.File == mark.File || !files.Contains(other.File)));
    }

    /// <summary>The ordinal that the very same bytes have been given in this import.</summary>
    public int? Twin(NameRequest request) => given.TryGetValue(request.Mark.Content, out var ordinal) ? ordinal : null;

    /// <param name="ordinal">Null for a new one.</param>
    public int Take(ImportMarkRow mark, int? ordinal)
    {
        var chosen = ordinal ?? ++highest;
        given[mark.Content] = chosen;
        taken.Add(chosen);
        return chosen;
    }

    /// <summary>Keeps the plain identifier for a record that came another way, such as a form.</summary>
    public void ReserveFirst() => highest = Math.Max(highest, 1);
}
