using Lucene.Net.Index;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>
/// A few works in an index of their own, in memory. It tells which of them a search would find, by the search's own code, and owes
/// nothing to the index of this node, which may lag or be rebuilt.
/// </summary>
internal sealed class WorkSieve(IEnumerable<MergedWork> works) : IDisposable
{
    private readonly RAMDirectory directory = new();
    private Snapshot? indexed;

    /// <summary>No slip is forgiven, since that would make a work's fate depend on which others there are.</summary>
    public HashSet<long> Matching(SearchRequest request)
    {
        var snapshot = indexed ??= Index();
        var matches = QueryReadings.Steady(Selection.All(snapshot), request.Text);
        var hits = new FacetCounter(snapshot, request) { TakesAnyForm = true }.Narrow(matches.Found);
        var ids = new HashSet<long>();
        foreach (var (segment, docs) in snapshot.Segments.Zip(hits.Docs))
        {
            foreach (var doc in docs)
            {
                ids.Add(segment.Columns.Ids[doc]);
            }
        }

        return ids;
    }

    public void Dispose()
    {
        indexed?.Dispose();
        directory.Dispose();
    }

    private Snapshot Index()
    {
        using var draft = new SegmentDraft();
        foreach (var work in works)
        {
            draft.AddWork(work);
        }

        using var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, null));
        if (draft.NumDocs > 0)
        {
            writer.AddIndexes(draft);
        }

        writer.Commit();
        return new Snapshot(DirectoryReader.Open(directory), previous: null);
    }
}
