using System.IO.Hashing;
using Filmgate.Catalogue;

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

    /// <summary>With <see cref="Documents"/>: all else that decided how it was read, such as a profile's fingerprint.</summary>
    public string Reading { get; init; } = "";

    public bool IsDeleted { get; init; }

    /// <summary>Why it is rejected.</summary>
    public string? Fault { get; init; }

    public Repairs Repairs { get; init; }

    /// <summary>The full path of the file it is in.</summary>
    public string File { get; init; } = "";

    /// <summary>Its place in the file, such as "record 3" or "row 12".</summary>
    public string Place { get; init; } = "";

    /// <summary>The partner has only named it, in ListIdentifiers.</summary>
    public bool IsOnlyListed { get; init; }

    public OaiRecord? Oai { get; init; }

    public Delivery? Delivery { get; init; }

    public RecordRow? Stored { get; init; }

    /// <summary>How a rejection refers to it where it has no identifier.</summary>
    public string Whereabouts => Place.Length == 0 ? Path.GetFileName(File) : $"{Path.GetFileName(File)}, {Place}";

    public bool HasUsableIdentifier => Identifier.Length is > 0 and <= RecordRow.MaxIdentifierLength && !Identifier.Contains('\0');

    public RejectionRow Rejected(string reason)
    {
        var received = Oai?.Received.ToArray() ?? Original;
        var hash = (long)XxHash3.HashToUInt64(received);
        var name = Identifier.Length > 0 ? Identifier : File.Length > 0 ? Whereabouts : $"(no identifier, {hash:x16})";
        return new RejectionRow
        {
            Identifier = HasUsableIdentifier ? name : Excerpt.Of(name, RecordRow.MaxIdentifierLength),
            Reason = Excerpt.Of(Identifier.Length > 0 && File.Length > 0 ? $"{Whereabouts}: {reason}" : reason, 2000),
            Prefix = Excerpt.Of(Prefix),
            Received = received.Length == 0 ? null : received,
            ReceivedHash = hash,
            Envelope = Oai is null ? null : Delivery?.EnvelopeOf(Oai),

            // A replay reads the stored records again in any case.
            IsWaiting = received.Length > 0 && Stored is null,
        };
    }

    public static Arrival Of(OaiRecord record, Delivery delivery) => new(record.Identifier)
    {
        Original = record.Metadata ?? [],
        Prefix = record.Prefix ?? delivery.Prefix,
        IsDeleted = record.IsDeleted,
        Fault = record.Fault,
        Repairs = record.Repairs,
        Oai = record,
        Delivery = delivery,
    };
}
