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

    /// <param name="saved">The checkpoint of the index in the folder, or a new one if the folder is empty.</param>
    public Indexer(IndexFolder folder, Checkpoint saved)
    {
        directory = folder.Open();

        // Drafts bring their own terms, so there is no analyser.
        writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, null) { Codec = new LargeTermBlocks() });
        Checkpoint = saved;
    }

    public Checkpoint Checkpoint { get; set; }

    /// <summary>The checkpoint of the last commit that this writer made or found.</summary>
    public Checkpoint? Committed { get; set; }

    /// <param name="seen">The stamp up to which works may be in the index already.</param>
    public void Write(IEnumerable<(MergedChange Change, MergedWork? Work)> changes, long seen)
    {
        foreach (var (change, work) in changes)
        {
            if (change.FirstSequence <= seen)
            {
                // This reaches the segments that Lucene has by now, and not the draft.
                writer.DeleteDocuments(DocumentWriter.IdTerm(change.Id));
                draft.Remove(change.Id);
            }

            if (work is not null)
            {
                draft.Add(work);
            }

            if (draft.Bytes > LargestDraftBytes)
            {
                WriteDraft();
            }
        }
    }

    public void Commit()
    {
        WriteDraft();
        writer.SetCommitData(Checkpoint.ToCommit());
        writer.Commit();
        Committed = Checkpoint;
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
