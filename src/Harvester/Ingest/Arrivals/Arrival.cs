using System.IO.Hashing;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>
/// A record on its way in, from a partner, a file or the store. It is XML still to be read, documents, a deletion or a fault.
/// </summary>
/// <param name="Identifier">The source's own name for it. Empty in a file that gives none outside the record: one is then chosen.</param>
internal sealed record Arrival(string Identifier)
{
    public byte[] Original { get; init; } = [];

    /// <summary>The format of <see cref="Original"/>, as far as it is known.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Set where <see cref="Original"/> has been read already.</summary>
    public IReadOnlyList<RecordDocument>? Documents { get; init; }

    /// <summary>Set where other bytes may say the same, so that documents are compared; see <see cref="DocumentDigests"/>.</summary>
    public string? DocumentDigest { get; init; }

    /// <summary>Set for a row of a sheet that can be read.</summary>
    public SheetRecord? Row { get; init; }

    /// <inheritdoc cref="RecordUpsert.Amend"/>
    public Func<RecordDocument, RecordDocument>? Amend { get; init; }

    /// <inheritdoc cref="RecordUpsert.ReplacesAll"/>
    public bool ReplacesAll { get; init; }

    /// <summary>Set for a record of this catalogue's own export, which is no word of a source.</summary>
    public ExportEdit? Edit { get; init; }

    public bool IsDeleted { get; init; }

    /// <summary>Why it is rejected.</summary>
    public string? Fault { get; init; }

    /// <summary>Its fault is for a person to settle, so it does not wait for a replay.</summary>
    public bool NeedsDecision { get; init; }

    public Repairs Repairs { get; init; }

    /// <summary>The full path of the file it is in.</summary>
    public string File { get; init; } = "";

    /// <summary>Its place in the file, such as "record 3" or "row 12".</summary>
    public string Place { get; init; } = "";

    /// <summary>The source has only said that it still has it.</summary>
    public bool IsOnlyListed { get; init; }

    public IEnvelope? Envelope { get; init; }

    /// <summary>The record whose stored original this is.</summary>
    public RecordRow? Stored { get; init; }

    /// <summary>How a rejection refers to it where it has no identifier.</summary>
    public string Whereabouts => Place.Length == 0 ? Path.GetFileName(File) : $"{Path.GetFileName(File)}, {Place}";

    public bool HasUsableIdentifier => Identifier.Length is > 0 and <= RecordRow.MaxIdentifierLength && !Identifier.Contains('\0');

    public RejectionRow Rejected(string reason)
    {
        var received = Envelope?.Received.ToArray() ?? Original;
        var hash = (long)XxHash3.HashToUInt64(received);
        if (Identifier.Length > 0 && File.Length > 0)
        {
            reason = $"{Whereabouts}: {reason}";
        }

        return new RejectionRow
        {
            Identifier = NameOfRejection(hash),
            Reason = Excerpt.Of(reason, 2000),
            Prefix = Excerpt.Of(Prefix),
            Received = received.Length == 0 ? null : received,
            ReceivedHash = hash,
            Envelope = Envelope?.ToText(),

            // A replay reads the stored records again in any case.
            IsWaiting = received.Length > 0 && Stored is null && !NeedsDecision,
        };
    }

    private string NameOfRejection(long hash) => this switch
    {
        { HasUsableIdentifier: true } => Identifier,
        { Identifier.Length: > 0 } => Excerpt.Of(Identifier, RecordRow.MaxIdentifierLength),
        { File.Length: > 0 } => Excerpt.Of(Whereabouts, RecordRow.MaxIdentifierLength),
        _ => $"(no identifier, {hash:x16})",
    };
}

/// <summary>What a protocol wrapped around a record.</summary>
internal interface IEnvelope
{
    /// <summary>The record with its wrapping, as it came.</summary>
    ReadOnlyMemory<byte> Received { get; }

    /// <summary>What must be stored beside <see cref="Received"/> for its provider to read it again.</summary>
    string ToText();

    RecordOrigin? Origin(string metadataNamespace);
}
