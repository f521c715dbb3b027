using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>One upsert for each work that an arrival describes, or the reason why the catalogue cannot take it.</summary>
internal sealed record ConvertedArrival(RecordUpsert[] Upserts, string? Fault = null);

/// <summary>Turns one arrival into what is stored for it. Safe to use from many threads.</summary>
/// <param name="partner">Null for a source that only takes imports.</param>
internal sealed class ArrivalReader(CrosswalkSet crosswalks, PartnerRow? partner)
{
    private readonly RecordFormats formats = new(crosswalks);
    private readonly bool isClosed = partner?.HasCredentials == true || AddressSecrets.AreIn(partner?.Url ?? "");

    /// <summary>For reading many arrivals at once. One core is left to the stages before and after.</summary>
    public static ParallelOptions Cores(CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = Math.Max(1, Environment.ProcessorCount - 1), CancellationToken = cancellation };

    /// <summary>The same for the same bytes under the same crosswalk and settings, so that reading them again can be skipped.</summary>
    public long HashOf(Arrival arrival)
    {
        var reading = arrival.DocumentDigest ?? FormatOf(arrival).Fingerprint;
        var rewritten = partner?.Rewrite == true ? " rewritten" : "";
        var closed = isClosed ? " closed" : "";
        return RecordUpsert.HashOf(arrival.Original, reading + rewritten + closed);
    }

    /// <summary>The arrival with its documents, or with the reason why it has none.</summary>
    public Arrival Read(Arrival arrival)
    {
        if (arrival is not { Documents: null, Fault: null, IsDeleted: false })
        {
            return arrival;
        }

        try
        {
            var (documents, crosswalk) = formats.Read(arrival.Original, FormatOf(arrival));
            return arrival with { Documents = documents, Prefix = crosswalk.Prefix };
        }
        catch (FilmgateException) when (IsEmptyDublinCore(arrival))
        {
            var bare = new Entity(EntityKind.Work) { Statements = { new Statement(Field.Identifier, arrival.Identifier) } };
            return arrival with { Documents = [new RecordDocument(bare)], Prefix = "oai_dc" };
        }
        catch (FilmgateException failure)
        {
            return arrival with { Fault = failure.Message };
        }
    }

    public ConvertedArrival Convert(Arrival arrival, long hash)
    {
        var read = Read(arrival);
        if (read is not { Fault: null, Documents: { } documents })
        {
            return new ConvertedArrival([], read.Fault);
        }

        try
        {
            var laterParts = documents.Skip(1).Select((document, index) => Part(read, document, index + 2));
            return new ConvertedArrival([First(read, documents, hash), .. laterParts]);
        }
        catch (FilmgateException failure)
        {
            return new ConvertedArrival([], failure.Message);
        }
    }

    /// <summary>Its schema allows one, and it still says that the source has something of that name.</summary>
    private bool IsEmptyDublinCore(Arrival arrival)
    {
        try
        {
            using var reader = SafeXml.Reader(arrival.Original);
            return arrival.Identifier.Length > 0 && FormatOf(arrival).Crosswalk?.Prefix == "oai_dc"
                && string.IsNullOrWhiteSpace(XElement.Load(reader).Value);
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private RecordUpsert First(Arrival arrival, IReadOnlyList<RecordDocument> documents, long hash) =>
        new(arrival.Identifier, documents[0], arrival.Prefix, arrival.Original)
        {
            ContentHash = hash,
            Amend = arrival.Amend,
            SparesPrivate = SparesPrivate(arrival),
            ReplacesAll = arrival.ReplacesAll,
            Unrepaired = UnrepairedOf(arrival),
            Origin = OriginOf(arrival),
            ExpectedContentHash = arrival.Stored?.ContentHash,
            ServesOriginal = documents is [var only] && MayServeOriginal(arrival, only),
        };

    /// <summary>Of files, only sheets and catalogue XML can say what is withdrawn or private. A partner's word is always whole.</summary>
    private bool SparesPrivate(Arrival arrival) =>
        partner is null && arrival.Prefix is not (RecordUpsert.CataloguePrefix or SheetReader.Prefix);

    private bool MayServeOriginal(Arrival arrival, RecordDocument document)
    {
        if (partner is not { Rewrite: false })
        {
            return false;
        }

        var format = FormatOf(arrival);
        var isInOwnRoot = format.Crosswalk?.Prefix == arrival.Prefix && format.Namespace == format.Crosswalk.Namespace;

        if (crosswalks.Find(arrival.Prefix)?.MayServeAsReceived(arrival.Original) is false)
        {
            return false;
        }

        // What a partner shows only to those with a password may hold things that the public must not see.
        return isInOwnRoot && (!isClosed || Privacy.PublicView(document) == document);
    }

    /// <summary>The original stays with the first part. Each of the others has its own document in that place.</summary>
    private RecordUpsert Part(Arrival arrival, RecordDocument document, int number)
    {
        var identifier = RecordParts.Identifier(arrival.Identifier, number);
        var part = RecordUpsert.Edited(identifier, document);
        return part with
        {
            KeepsIds = false,
            ReplacesAll = arrival.ReplacesAll,
            SparesPrivate = SparesPrivate(arrival),
            Origin = OriginOf(arrival),
        };
    }

    private RecordFormat FormatOf(Arrival arrival) => formats.Of(arrival.Original, arrival.Prefix);

    private RecordOrigin? OriginOf(Arrival arrival)
    {
        var origin = arrival.Envelope?.Origin(FormatOf(arrival).Namespace) ?? RecordOrigin.FromJson(arrival.Stored?.Content.Origin);
        if (origin is null)
        {
            return null;
        }

        return origin with { RepositoryName = partner is { Title.Length: > 0 } ? partner.Title : null, IsImported = partner is null };
    }

    private static byte[]? UnrepairedOf(Arrival arrival)
    {
        if (arrival is { Envelope: { } envelope, Repairs: not Repairs.None })
        {
            return envelope.Received.ToArray();
        }

        return arrival.Stored?.Content.Unrepaired;
    }
}
