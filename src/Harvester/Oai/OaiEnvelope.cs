using System.Security;
using System.Xml;
using System.Xml.Linq;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The response that some records came in, from which their provenance is told.</summary>
/// <param name="BaseUrl">Null for a saved response that does not say.</param>
internal sealed record Delivery(string? BaseUrl, string Prefix, string ResponseDate)
{
    // RecordOrigin is stored as JSON, which may be nested 64 deep.
    private const int LongestChain = 32;

    public static Delivery Of(OaiResponse response, string? baseUrl, string prefix, DateTime now) =>
        new(IsUri(baseUrl) ? baseUrl : null, prefix, Datestamps.Tidy(response.ResponseDate) ?? Datestamps.Seconds(now));

    public RecordOrigin? OriginOf(OaiRecord record, string metadataNamespace) => BaseUrl is null ? null
        : new(BaseUrl, record.Identifier, Datestamps.Tidy(record.Datestamp) ?? ResponseDate, metadataNamespace, ResponseDate)
        {
            Altered = record.Repairs != Repairs.None,
            Upstream = record.Provenance is null ? null : ReadChain(record.Provenance),
        };

    /// <summary>The start of a response in which the record's bytes read as they did in this one.</summary>
    public string EnvelopeOf(OaiRecord record) =>
        $"<OAI-PMH{record.Scope}><responseDate>{ResponseDate}</responseDate>"
        + $"<request>{SecurityElement.Escape(BaseUrl)}</request><ListRecords>";

    private static bool IsUri(string? text) => Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";

    private RecordOrigin? ReadChain(byte[] originDescription)
    {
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
        XElement? Child(string name) => link?.Elements().FirstOrDefault(child => child.Name.LocalName == name);
        string Text(string name) => Child(name)?.Value.Trim() ?? "";

        if (link is null || remaining == 0)
        {
            return null;
        }

        var harvested = Datestamps.Tidy(link.Attribute("harvestDate")?.Value.Trim()) ?? ResponseDate;
        return new(
            Text("baseURL"), Text("identifier"), Datestamps.Tidy(Text("datestamp")) ?? harvested, Text("metadataNamespace"), harvested)
        {
            Altered = link.Attribute("altered")?.Value.Trim() is "true" or "1",
            Upstream = ReadLink(Child("originDescription"), remaining - 1),
        };
    }
}
