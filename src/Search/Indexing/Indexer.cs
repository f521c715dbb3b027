using Lucene.Net.Codecs;
using Lucene.Net.Codecs.Lucene41;
using Lucene.Net.Codecs.Lucene46;
using Lucene.Net.Index;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>Lucene's writer, and how far it has come. Disposing of it drops what is not committed.</summary>
internal sealed class Indexer : IDisposable
{
    private const int LargestDraftBytes = 40 << 20;

    private readonly NIOFSDirectory directory;
    private readonly IndexWriter writer;
    private SegmentDraft draft = new();

    /// <param name="saved">The state of the index in the folder, or a new one if the folder is empty.</param>
    public Indexer(IndexFolder folder, IndexState saved)
    {
        directory = folder.Open();

        // Drafts bring their own terms, so there is no analyser.
        writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, null) { Codec = new LargeTermBlocks() });
        State = saved;
    }

    public IndexState State { get; set; }

    /// <summary>The state of the last commit that this writer made or found.</summary>
    public IndexState? Committed { get; set; }

    /// <summary>Writes the changes that come next in the log of merged works.</summary>
    public void Follow(IEnumerable<(MergedChange Change, MergedWork? Work)> changes)
    {
        var before = State.MergedSequence;
        var last = before;
        foreach (var (change, work) in changes)
        {
            Write(change.Id, work, mayBeThere: change.FirstSequence <= before);
            last = change.Sequence;
        }

        State = State with { MergedSequence = last };
    }

    /// <summary>Writes works again that the index has already.</summary>
    public void Replace(IEnumerable<(MergedChange Change, MergedWork? Work)> changes)
    {
        foreach (var (change, work) in changes)
        {
            Write(change.Id, work, mayBeThere: true);
        }
    }

    public void Commit()
    {
        WriteDraft();
        writer.SetCommitData(State.ToCommit());
        writer.Commit();
        Committed = State;
    }

    public void Dispose()
    {
        try
        {
            writer.Rollback();
        }
        finally
        {
            draft.Dispose();
            directory.Dispose();
        }
    }

    private void Write(long id, MergedWork? work, bool mayBeThere)
    {
        if (mayBeThere)
        {
            // This reaches the segments that Lucene has by now, and not the draft.
            writer.DeleteDocuments(DocumentWriter.IdTerm(id));
            draft.Remove(id);
        }

        if (work is not null)
        {
            draft.AddWork(work);
        }

        if (draft.Bytes > LargestDraftBytes)
        {
            WriteDraft();
        }
    }

    private void WriteDraft()
    {
        using var full = draft;
        draft = new SegmentDraft();
        if (full.NumDocs > 0)
        {
            writer.AddIndexes(full);
            writer.MaybeMerge();
        }
    }

    /// <summary>Lucene's own format, with fewer blocks in the term dictionary. It builds an automaton for each, at great cost.</summary>
    [CodecName("Lucene46")]
    private sealed class LargeTermBlocks : Lucene46Codec
    {
        private readonly Lucene41PostingsFormat postings = new(minTermBlockSize: 100, maxTermBlockSize: 200);

        public override PostingsFormat GetPostingsFormatForField(string field) => postings;
    }
}
