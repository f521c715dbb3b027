using System.IO.Hashing;
using System.Text;

namespace Filmgate.Catalogue;

/// <summary>A source's new version of a record, or staff's edit of one. Writing it fills in the ids of its document's entities.</summary>
public sealed record RecordUpsert : RecordChange
{
    /// <summary>The prefix of catalogue XML.</summary>
    public const string CataloguePrefix = "filmgate";

    /// <exception cref="FilmgateException">
    /// The catalogue cannot hold this record. It is found out here, so that it cannot fail a whole batch.
    /// </exception>
    public RecordUpsert(string identifier, RecordDocument document, string prefix, byte[] original)
        : base(identifier)
    {
        DocumentCheck.Ensure(identifier, document);
        Document = document;
        Prefix = prefix;
        Original = original;
    }

    public RecordDocument Document { get; private init; }

    public string Prefix { get; }

    /// <summary>What the document was read from.</summary>
    public byte[] Original { get; }

    /// <summary>What arrived, if it had to be repaired to become <see cref="Original"/>.</summary>
    public byte[]? Unrepaired { get; init; }

    /// <summary>Stored for the caller, who can compare it next time and skip the crosswalk; see <see cref="HashOf"/>.</summary>
    public long ContentHash { get; init; }

    /// <summary>Set for a harvested record.</summary>
    public RecordOrigin? Origin { get; init; }

    /// <summary>
    /// Serve the original, as it is, to those who ask for its format. Nothing in it can then be hidden, so this is for
    /// what the partner itself publishes to everyone.
    /// </summary>
    public bool ServesOriginal { get; init; }

    /// <summary>The ids in the document are this catalogue's own, and are kept. Otherwise they are ignored.</summary>
    public bool KeepsIds { get; init; }

    /// <summary>Takes the place of the whole record, staff's corrections and deletion included.</summary>
    internal bool ReplacesAll { get; init; }

    /// <summary>
    /// For a version that speaks only of some values, as a sheet does of its columns: changes a copy of what the source last said into
    /// what it says now. <see cref="Document"/> is for when it has said nothing yet.
    /// </summary>
    internal Func<RecordDocument, RecordDocument>? Amend { get; init; }

    /// <summary>Its format cannot say that something is withdrawn or private, so it takes no such thing away.</summary>
    internal bool SparesPrivate { get; init; }

    /// <summary>If set, the document is an edited export, and its difference from that is staff's own edit.</summary>
    internal ExportedVersion? Export { get; init; }

    /// <summary>What the source itself said, where its rules have changed that or leave it out.</summary>
    internal RecordDocument? BeforeRules { get; private init; }

    internal bool IsLeftOut { get; private init; }

    internal bool IsEdit => IsWrittenHere && KeepsIds;

    private bool IsWrittenHere { get; init; }

    /// <summary>A document made or edited here, by a form or through OData.</summary>
    public static RecordUpsert Edited(string identifier, RecordDocument document)
    {
        DocumentCheck.Ensure(identifier, document);
        return new(identifier, document, CataloguePrefix, CatalogueXml.Write(document)) { KeepsIds = true, IsWrittenHere = true };
    }

    /// <param name="original">The record's bytes.</param>
    /// <param name="reading">All else that decides the outcome, such as the reader's fingerprint.</param>
    public static long HashOf(ReadOnlySpan<byte> original, string reading) =>
        (long)XxHash3.HashToUInt64(original, (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(reading)));

    /// <param name="ruled">Null if the rules leave the record out.</param>
    internal RecordUpsert Ruled(RecordDocument? ruled) =>
        this with { Document = ruled ?? Document, BeforeRules = Document, IsLeftOut = ruled is null };

    /// <param name="document">The export's document as staff have edited it, with its ids.</param>
    internal static RecordUpsert EditedExport(string identifier, RecordDocument document, ExportedVersion export) =>
        new(identifier, document, CataloguePrefix, []) { Export = export };

    /// <summary>As an amendment, if it leaves out something private that its source has said.</summary>
    internal RecordUpsert Sparing(RecordDocument lastReceived)
    {
        var restored = LeftOutValues.Restore(Document, lastReceived);
        return restored == Document ? this : this with { Amend = _ => restored };
    }

    /// <exception cref="RecordRefusedException">The catalogue cannot hold the amended document.</exception>
    internal RecordUpsert Amending(RecordDocument lastReceived)
    {
        var amended = Amend!(lastReceived.Copy());
        try
        {
            DocumentCheck.Ensure(Identifier, amended);
        }
        catch (FilmgateException fault)
        {
            throw new RecordRefusedException(Identifier, fault.Message);
        }

        return this with { Document = amended };
    }
}

/// <summary>What an export said of a record.</summary>
/// <param name="Document">With the record's ids; see <see cref="EntityIds.Carry"/> for a format that has none.</param>
/// <param name="Sequence">Decisions that staff have taken after this stand.</param>
internal sealed record ExportedVersion(RecordDocument Document, long Sequence);
