using System.Security;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>Where and when a response was made, from which the provenance of its records is told.</summary>
/// <param name="BaseUrl">Null for a saved response that does not say.</param>
internal sealed record ResponseOrigin(string? BaseUrl, string Prefix, string ResponseDate)
{
    // RecordOrigin is stored as JSON, which may be nested 64 deep.
    private const int LongestChain = 32;

    public static ResponseOrigin Of(OaiResponse response, string? baseUrl, string prefix, DateTime now)
    {
        var isWebAddress = Uri.TryCreate(baseUrl, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";
        var date = Datestamps.Tidy(response.ResponseDate) ?? Datestamps.Seconds(now);
        return new ResponseOrigin(isWebAddress ? AddressSecrets.Removed(baseUrl!) : null, prefix, date);
    }

    /// <summary>A rejected record, read again in the envelope that was stored with it.</summary>
    public static Arrival Reopen(RejectionRow rejection, Intake intake)
    {
        byte[] page = [.. Encoding.UTF8.GetBytes(rejection.Envelope!), .. rejection.Received!, .. "</ListRecords></OAI-PMH>"u8];
        var response = ResponseReader.Read(page, intake.Settings)!;
        return Of(response, response.BaseUrl, rejection.Prefix, intake.Now).ArrivalOf(response.Records[0]);
    }

    public Arrival ArrivalOf(OaiRecord record) => new(record.Identifier)
    {
        Original = record.Metadata ?? [],
        Prefix = record.Prefix ?? Prefix,
        IsDeleted = record.IsDeleted,
        Fault = record.Fault,
        Repairs = record.Repairs,
        Envelope = new OaiEnvelope(this, record),
    };

    private RecordOrigin? ReadChain(byte[]? originDescription)
    {
        if (originDescription is null)
        {
            return null;
        }

        try
        {
            using var reader = SafeXml.Reader(originDescription);
            return ReadLink(XElement.Load(reader), LongestChain);
        }
        catch (XmlException)
        {
            // The record itself is sound, and its provenance starts here instead.
            return null;
        }
    }

    private RecordOrigin? ReadLink(XElement? link, int remaining)
    {
        if (link is null || remaining == 0)
        {
            return null;
        }

        XElement? Child(string name) => link.Elements().FirstOrDefault(child => child.Name.LocalName == name);
        string Text(string name) => Child(name)?.Value.Trim() ?? "";

        var harvested = Datestamps.Tidy(link.Attribute("harvestDate")?.Value.Trim()) ?? ResponseDate;
        var datestamp = Datestamps.Tidy(Text("datestamp")) ?? harvested;
        return new RecordOrigin(Text("baseURL"), Text("identifier"), datestamp, Text("metadataNamespace"), harvested)
        {
            Altered = link.Attribute("altered")?.Value.Trim() is "true" or "1",
            Upstream = ReadLink(Child("originDescription"), remaining - 1),
        };
    }

    private sealed class OaiEnvelope(ResponseOrigin response, OaiRecord record) : IEnvelope
    {
        public ReadOnlyMemory<byte> Received => record.Received;

        public string ToText() =>
            $"<OAI-PMH{record.Scope}><responseDate>{response.ResponseDate}</responseDate>"
            + $"<request>{SecurityElement.Escape(response.BaseUrl)}</request><ListRecords>";

        public RecordOrigin? Origin(string metadataNamespace)
        {
            if (response.BaseUrl is null)
            {
                return null;
            }

            var datestamp = Datestamps.Tidy(record.Datestamp) ?? response.ResponseDate;
            return new RecordOrigin(response.BaseUrl, record.Identifier, datestamp, metadataNamespace, response.ResponseDate)
            {
                Altered = record.Repairs != Repairs.None,
                Upstream = response.ReadChain(record.Provenance),
            };
        }
    }
}
