using Lucene.Net.Index;
using Lucene.Net.Util;

namespace Filmgate.Search;

/// <summary>
/// New documents, which Lucene takes as it would another index and writes as one segment. Its own buffer follows a chain of pointers for
/// every word, which is slow. Only what merging needs is here: a draft cannot be searched.
/// </summary>
internal sealed class SegmentDraft : AtomicReader
{
    private static readonly string[] Termed =
    [
        IndexFields.TitleKey, IndexFields.Facet, IndexFields.OtherCreatorNames, IndexFields.Agents, IndexFields.Marks,
        IndexFields.Languages, IndexFields.Id,
    ];

    private readonly Dictionary<string, FieldDraft> fields =
        IndexFields.Worded.Concat(Termed).ToDictionary(name => name, name => new FieldDraft(IndexFields.Worded.Contains(name)));

    private readonly List<(long Id, long SortValues, int Order, int SummaryEnd)> documents = [];
    private readonly Dictionary<long, int> live = [];
    private readonly TermTable orders = new();
    private readonly MemoryStream summaries = new();

    public SegmentDraft()
    {
        Summaries = new BinaryWriter(summaries, System.Text.Encoding.UTF8);
        FieldInfos = new([.. fields.Keys.Concat([IndexFields.SortValues, IndexFields.TitleOrder, IndexFields.Summary]).Select(Describe)]);
    }

    /// <summary>Roughly how much memory it holds.</summary>
    public long Bytes { get; private set; }

    /// <summary>Where the current document's <see cref="WorkSummary"/> is written.</summary>
    public BinaryWriter Summaries { get; }

    public override FieldInfos FieldInfos { get; }

    public override int MaxDoc => documents.Count;

    public override int NumDocs => live.Count;

    public override IBits? LiveDocs => NumDocs == MaxDoc ? null : new LiveBits(this);

    public override Fields Fields => new DraftFields(fields);

    /// <summary>Where the current document's terms are added.</summary>
    public FieldDraft this[string field] => fields[field];

    /// <summary>Completes the current document, which replaces any earlier one of this id in the draft.</summary>
    public void EndDocument(long id, SortValues values, string titleOrder)
    {
        live[id] = documents.Count;
        documents.Add((id, values.Pack(), orders.Number(titleOrder), (int)summaries.Length));
        Bytes = summaries.Length;
        foreach (var field in fields.Values)
        {
            field.EndDocument();
            Bytes += field.Bytes;
        }
    }

    public void Remove(long id) => live.Remove(id);

    public override void Document(int docID, StoredFieldVisitor visitor)
    {
        var start = docID == 0 ? 0 : documents[docID - 1].SummaryEnd;
        visitor.BinaryField(FieldInfos.FieldInfo(IndexFields.Summary), summaries.GetBuffer()[start..documents[docID].SummaryEnd]);
    }

    public override NumericDocValues GetNumericDocValues(string field) =>
        new Numbers(field is IndexFields.Id ? doc => documents[doc].Id : doc => documents[doc].SortValues);

    public override SortedDocValues GetSortedDocValues(string field) => new SortedTerms(orders, doc => documents[doc].Order);

    public override IBits GetDocsWithField(string field) => new Bits.MatchAllBits(MaxDoc);

    public override BinaryDocValues? GetBinaryDocValues(string field) => null;

    public override SortedSetDocValues? GetSortedSetDocValues(string field) => null;

    public override NumericDocValues? GetNormValues(string field) => null;

    public override Fields? GetTermVectors(int docID) => null;

    // It has no files to check or close.
    public override void CheckIntegrity() { }

    protected override void DoClose() => Summaries.Dispose();

    private FieldInfo Describe(string name, int number)
    {
        var field = fields.GetValueOrDefault(name);
        var options = field switch
        {
            null => IndexOptions.NONE,
            { HasPositions: true } => IndexOptions.DOCS_AND_FREQS_AND_POSITIONS,
            _ => IndexOptions.DOCS_ONLY,
        };
        var values = name switch
        {
            IndexFields.Id or IndexFields.SortValues => DocValuesType.NUMERIC,
            IndexFields.TitleOrder => DocValuesType.SORTED,
            _ => DocValuesType.NONE,
        };
        return new FieldInfo(
            name, indexed: field is not null, number, storeTermVector: false, omitNorms: field is not null, storePayloads: false,
            options, values, normsType: DocValuesType.NONE, attributes: null);
    }

    private sealed class LiveBits(SegmentDraft draft) : IBits
    {
        public int Length => draft.MaxDoc;

        public bool Get(int index) => draft.live.GetValueOrDefault(draft.documents[index].Id, -1) == index;
    }

    private sealed class DraftFields(Dictionary<string, FieldDraft> fields) : Fields
    {
        public override int Count => fields.Count;

        public override IEnumerator<string> GetEnumerator() => fields.Keys.Order(StringComparer.Ordinal).GetEnumerator();

        public override Terms? GetTerms(string field) => fields.GetValueOrDefault(field);
    }

    private sealed class Numbers(Func<int, long> valueOf) : NumericDocValues
    {
        public override long Get(int docID) => valueOf(docID);
    }

    private sealed class SortedTerms : SortedDocValues
    {
        private readonly TermTable table;
        private readonly Func<int, int> numberOf;
        private readonly int[] order, ranks;

        public SortedTerms(TermTable table, Func<int, int> numberOf)
        {
            this.table = table;
            this.numberOf = numberOf;
            order = table.Sorted();
            ranks = new int[table.Count];
            for (var rank = 0; rank < order.Length; rank++)
            {
                ranks[order[rank]] = rank;
            }
        }

        public override int ValueCount => order.Length;

        public override int GetOrd(int docID) => ranks[numberOf(docID)];

        public override void LookupOrd(int ord, BytesRef result) => table.Get(order[ord], result);
    }
}
