using System.Globalization;
using System.Xml.Linq;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;

namespace Filmgate.Gateway;

/// <summary>A made-up institution: one file of records in one format, offered over OAI-PMH for the demo to harvest.</summary>
internal sealed class SamplePartner
{
    private const int PageSize = 10;
    private const string Datestamp = "2024-01-01";

    private static readonly XNamespace Oai = "http://www.openarchives.org/OAI/2.0/";

    private readonly List<XElement> records;
    private readonly Crosswalk format;

    public SamplePartner(string path, CrosswalkSet crosswalks)
    {
        using var file = File.OpenRead(path);
        var pieces = crosswalks.Split(file).ToList();
        Name = Path.GetFileNameWithoutExtension(path);
        format = pieces.FirstOrDefault()?.Crosswalk
            ?? throw new FilmgateException($"{path} holds no records. Delete it, and the demo writes it afresh.");
        records = pieces.ConvertAll(piece => XElement.Load(SafeXml.Reader(piece.Xml)));
    }

    public string Name { get; }

    public IResult Answer(HttpRequest request, TimeProvider clock)
    {
        var url = $"{request.Scheme}://{request.Host}{request.Path}";
        var query = request.Query;
        var verb = query["verb"].ToString();
        var content = verb switch
        {
            "Identify" => Identify(url),
            "ListMetadataFormats" => [Format(url)],
            "ListSets" => [Error("noSetHierarchy")],
            "GetRecord" => [Find(query["identifier"])],
            "ListRecords" => Page(query, Record),
            "ListIdentifiers" => Page(query, Header),
            _ => [Error("badVerb")],
        };
        var response = Element(
            "OAI-PMH",
            Element("responseDate", clock.GetUtcNow().ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture)),
            Element("request", url),
            content is [{ Name.LocalName: "error" } error] ? error : Element(verb, [.. content]));
        var xml = SampleHost.WithAddress(response.ToString(SaveOptions.DisableFormatting), $"{request.Scheme}://{request.Host}");
        return Results.Text(xml, "text/xml; charset=utf-8");
    }

    private static XElement Element(string name, params object?[] content) => new(Oai + name, content);

    private static XElement Error(string code) => Element("error", new XAttribute("code", code));

    private XElement[] Identify(string url) =>
    [
        Element("repositoryName", CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Name.Replace('-', ' '))),
        Element("baseURL", url),
        Element("protocolVersion", "2.0"),
        Element("adminEmail", $"admin@{Name}.invalid"),
        Element("earliestDatestamp", Datestamp),
        Element("deletedRecord", "no"),
        Element("granularity", "YYYY-MM-DD"),
    ];

    private XElement Format(string url) => Element(
        "metadataFormat",
        Element("metadataPrefix", format.Prefix),
        Element("schema", format.SchemaUrl(url)),
        Element("metadataNamespace", format.Namespace));

    private XElement Find(string? identifier) =>
        Enumerable.Range(0, records.Count).Where(index => IdentifierAt(index) == identifier).Select(Record).FirstOrDefault()
        ?? Error("idDoesNotExist");

    private XElement[] Page(IQueryCollection query, Func<int, XElement> entry)
    {
        var start = 0;
        if (query.TryGetValue("resumptionToken", out var token))
        {
            if (!int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out start) || start >= records.Count)
            {
                return [Error("badResumptionToken")];
            }
        }
        else if (query["metadataPrefix"] != format.Prefix)
        {
            return [Error("cannotDisseminateFormat")];
        }
        else if (string.CompareOrdinal(query["from"], Datestamp) > 0
            || (query.TryGetValue("until", out var until) && string.CompareOrdinal(until, Datestamp) < 0))
        {
            return [Error("noRecordsMatch")];
        }

        var end = Math.Min(start + PageSize, records.Count);
        var next = Element("resumptionToken", new XAttribute("completeListSize", records.Count), end < records.Count ? end : null);
        return [.. Enumerable.Range(start, end - start).Select(entry), next];
    }

    private string IdentifierAt(int index) => $"oai:{Name}.invalid:{index + 1}";

    private XElement Header(int index) => Element("header", Element("identifier", IdentifierAt(index)), Element("datestamp", Datestamp));

    private XElement Record(int index) => Element("record", Header(index), Element("metadata", new XElement(records[index])));
}
