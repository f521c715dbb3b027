using System.Xml;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Harvester;

/// <summary>What a saved OAI-PMH response says of its records outside their formats: sets, about parts and wrappers.</summary>
internal static class ResponseWrappers
{
    // The first is read, and the others are only the protocol's own bookkeeping.
    private static readonly string[] NotTold = ["/record/metadata/", "/record/header/identifier", "/record/header/datestamp"];

    public static void Tell(OaiResponse response, CrosswalkSet crosswalks, Crosswalk? format, Action<XmlValue> found)
    {
        foreach (var record in response.Records.Where(record => record is { Fault: null, Metadata: not null }))
        {
            void Found(XmlValue value) => found(value with { Element = record.Line });

            try
            {
                var values = XmlValues.Of(StandingAlone(record));
                values.FindAll(value => !NotTold.Any(start => value.Field.StartsWith(start, StringComparison.Ordinal))).ForEach(Found);
            }
            catch (XmlException error)
            {
                Found(new XmlValue("/record", "/record", $"All but its metadata, since it is not well-formed: {error.Message}", 0));
            }

            TellWithin(record.Metadata!, crosswalks, format, Found);
        }
    }

    private static void TellWithin(byte[] metadata, CrosswalkSet crosswalks, Crosswalk? format, Action<XmlValue> found)
    {
        try
        {
            crosswalks.TellWrapperValues(new MemoryStream(metadata), format, found);
        }
        catch (FilmgateException)
        {
            // The record is listed as rejected, with this fault.
        }
    }

    private static byte[] StandingAlone(OaiRecord record)
    {
        var repairs = Repairs.None;
        var received = record.Received.Span;
        new TagScanner(received).TryReadHere(out var root);
        return XmlRepair.Mend(record.Scope.CutOut(received, root, received.Length, ref repairs), ref repairs).ToArray();
    }
}
