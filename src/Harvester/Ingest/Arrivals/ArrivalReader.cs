using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>Turns one arrival into what is stored for it. Safe to use from many threads.</summary>
/// <param name="partner">Null for a source that only takes imports.</param>
internal sealed class ArrivalReader(CrosswalkSet crosswalks, PartnerRow? partner)
{
    private readonly RecordFormats formats = new(crosswalks);
    private readonly bool isClosed = (partner?.Username ?? partner?.Secret) is not null;

    /// <summary>The same for the same bytes under the same crosswalk and settings, so that reading them again can be skipped.</summary>
    public long HashOf(Arrival arrival) => RecordUpsert.HashOf(
        arrival.Original,
        (arrival.Reading.Length > 0 ? arrival.Reading : formats.Of(arrival.Original, arrival.Prefix).Fingerprint)
        + (partner?.Rewrite == true ? " rewritten" : "") + (isClosed ? " closed" : ""));

    /// <summary>The arrival with its documents, or with the reason why it has none.</summary>
    public Arrival Read(Arrival arrival)
    {
        if (arrival is not { Documents: null, Fault: null, IsDeleted: false })
        {
            return arrival;
        }

        try
        {
            var (documents, crosswalk) = formats.Read(arrival.Original, formats.Of(arrival.Original, arrival.Prefix));
            return arrival with { Documents = documents, Prefix = crosswalk.Prefix };
        }
        catch (FilmgateException failure)
        {
            var bare = new Entity(EntityKind.Work) { Statements = { new Statement(Field.Identifier, arrival.Identifier) } };
            return IsEmptyDublinCore(arrival)
                ? arrival with { Documents = [new RecordDocument(bare)], Prefix = "oai_dc" }
                : arrival with { Fault = failure.Message };
        }
    }

    /// <summary>One upsert for each work that the arrival describes, or the reason why the catalogue cannot take it.</summary>
    public (RecordUpsert[] Upserts, string? Fault) Upserts(Arrival arrival, long hash)
    {
        var read = Read(arrival);
        try
        {
            return read is { Fault: null, Documents: { } documents }
                ? ([First(read, documents, hash), .. documents.Skip(1).Select((document, index) => Part(read, document, index + 2))], null)
                : ([], read.Fault);
        }
        catch (FilmgateException failure)
        {
            return ([], failure.Message);
        }
    }

    /// <summary>The protocol allows one, and it still says that the partner has something of that name.</summary>
    private bool IsEmptyDublinCore(Arrival arrival)
    {
        try
        {
            using var reader = SafeXml.Reader(arrival.Original);
            return arrival.Identifier.Length > 0 && formats.Of(arrival.Original, arrival.Prefix).Crosswalk?.Prefix == "oai_dc"
                && string.IsNullOrWhiteSpace(XElement.Load(reader).Value);
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private RecordUpsert First(Arrival arrival, IReadOnlyList<RecordDocument> documents, long hash)
    {
        var format = partner is null && arrival.Oai is null ? null : formats.Of(arrival.Original, arrival.Prefix);
        return new RecordUpsert(arrival.Identifier, documents[0], arrival.Prefix, arrival.Original)
        {
            ContentHash = hash,
            Unrepaired = arrival.Oai is { Repairs: not Repairs.None } mended
                ? mended.Received.ToArray()
                : arrival.Stored?.Content.Unrepaired,
            Origin = OriginOf(arrival),
            ExpectedVersion = arrival.Stored?.Version,

            // What a partner shows only to those with a password may hold things that the public must not see.
            ServesOriginal = partner is { Rewrite: false } && documents is [var only] && format!.Namespace == format.Crosswalk?.Namespace
                && (!isClosed || Privacy.PublicView(only) == only),
        };
    }

    /// <summary>The original stays with the first part. Each of the others has its own document in that place.</summary>
    private RecordUpsert Part(Arrival arrival, RecordDocument document, int number)
    {
        var identifier = RecordParts.Identifier(arrival.Identifier, number);
        return RecordUpsert.Edited(identifier, document) with { KeepsIds = false, Origin = OriginOf(arrival) };
    }

    private RecordOrigin? OriginOf(Arrival arrival) => arrival is { Oai: { } record, Delivery: { } delivery }
        ? delivery.OriginOf(record, formats.Of(arrival.Original, arrival.Prefix).Namespace)
        : RecordOrigin.FromJson(arrival.Stored?.Content.Origin);
}
