using CsCheck;
using Filmgate.Search;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Filmgate.Tests;

public class SegmentDraftTests
{
    // Terms that share their first eight bytes, that differ in UTF-8 and UTF-16 order, and that end in a zero byte.
    private static readonly Gen<string> Term = Gen.OneOf<string>(
        Gen.OneOf("a", "a\0", "film", "é", "\uFFFD", "🎞", "cinematograph", "cinematography", "cinemato"),
        Gen.Int[0, 3000].Select(number => $"cinematic{number}"));

    [Fact]
    public void Lucene_finds_in_a_written_draft_what_was_put_in()
    {
        var expected = new Dictionary<long, string[]>();
        using var draft = new SegmentDraft();
        foreach (var (id, terms, isRemoved) in Gen.Select(Gen.Long[1, 600], Term.Array[0, 30], Gen.Int[0, 9]).Cases(1000, "0000000000b1")
            .Select(drawn => (drawn.Item1, drawn.Item2, drawn.Item3 == 0)))
        {
            Array.ForEach(terms, term => draft[IndexFields.Text].Add(term));
            Array.ForEach(terms, term => draft[IndexFields.Facet].Add(term));
            draft.Summaries.Write(id);
            draft.EndDocument(id, new SortValues((short)id, 0, 1, 2), terms.FirstOrDefault() ?? "");
            expected[id] = terms;
            if (isRemoved)
            {
                draft.Remove(id);
                expected.Remove(id);
            }
        }

        using var directory = new RAMDirectory();
        using (var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, null)))
        {
            writer.AddIndexes(draft);
        }

        Assert.True(new CheckIndex(directory).DoCheckIndex().Clean);
        using var index = DirectoryReader.Open(directory);
        var reader = Assert.Single(index.Leaves).AtomicReader;
        var (text, facets) = (Postings(reader, IndexFields.Text), Postings(reader, IndexFields.Facet));
        Assert.Equal(expected.Count, reader.MaxDoc);
        for (var doc = 0; doc < reader.MaxDoc; doc++)
        {
            var (id, order) = (reader.GetNumericDocValues(IndexFields.Id).Get(doc), new BytesRef());
            reader.GetSortedDocValues(IndexFields.TitleOrder).Get(doc, order);
            Assert.Equal(expected[id], text[doc].OrderBy(found => found.Position).Select(found => found.Term), StringComparer.Ordinal);
            Assert.Equal(expected[id].ToHashSet(), facets[doc].Select(found => found.Term).ToHashSet());
            Assert.Equal(expected[id].FirstOrDefault() ?? "", order.Utf8ToString());
            Assert.Equal(id, SortValues.Unpack(reader.GetNumericDocValues(IndexFields.SortValues).Get(doc)).From);
            Assert.Equal(id, BitConverter.ToInt64(reader.Document(doc).GetBinaryValue(IndexFields.Summary).Bytes));
        }
    }

    [Fact]
    public void A_work_is_replaced_or_removed_once_whether_it_is_in_the_draft_or_in_a_segment()
    {
        using var temp = new TempFolder();
        var folder = new IndexFolder(temp["index"]);
        using var indexer = new Indexer(folder, new IndexState(IndexFields.Layout, "test", Guid.Empty));
        var (random, expected, seen) = (new Random(1), new Dictionary<long, string>(), new HashSet<long>());

        // Enough commits for Lucene to merge segments meanwhile.
        for (var step = 0; step < 600; step++)
        {
            var (id, title) = (random.Next(1, 40), random.Next(5) == 0 ? null : $"Reel {step}");
            var work = title is null ? null : new MergedWork([new(id, "local", $"{id}", Documents.Parse(Films.Work(title)))]);
            indexer.Follow([(new MergedChange(id, step + 1, FirstSequence: seen.Add(id) ? step + 1 : 0, [id]), work)]);
            expected[id] = title;
            if (step % 15 == 14)
            {
                indexer.Commit();
                Assert.Equal(expected.Values.OfType<string>().Order(), CommittedTitles(folder).Order());
            }
        }
    }

    private static List<string> CommittedTitles(IndexFolder folder)
    {
        using var directory = folder.Open();
        using var index = DirectoryReader.Open(directory);
        var live = MultiFields.GetLiveDocs(index);
        return [.. Enumerable.Range(0, index.MaxDoc).Where(doc => live?.Get(doc) != false)
            .Select(doc => index.Document(doc).GetBinaryValue(IndexFields.Summary))
            .Select(summary => WorkSummary.Read(summary.Bytes, summary.Offset, summary.Length).Title)];
    }

    private static ILookup<int, (string Term, int Position)> Postings(AtomicReader reader, string field)
    {
        var found = new List<(int Doc, string Term, int Position)>();
        for (var terms = reader.GetTerms(field).GetEnumerator(); terms.MoveNext();)
        {
            var positions = terms.DocsAndPositions(null, null);
            var docs = positions ?? terms.Docs(null, null, DocsFlags.NONE);
            while (docs.NextDoc() != DocIdSetIterator.NO_MORE_DOCS)
            {
                found.AddRange(Enumerable.Range(0, positions?.Freq ?? 1)
                    .Select(_ => (docs.DocID, terms.Term.Utf8ToString(), positions?.NextPosition() ?? 0)));
            }
        }

        return found.ToLookup(posting => posting.Doc, posting => (posting.Term, posting.Position));
    }
}
