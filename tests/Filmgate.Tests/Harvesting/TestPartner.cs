using System.Collections.Concurrent;
using System.Globalization;
using System.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Tests.Harvesting;

/// <summary>A made-up record. The title is put into the page as it stands, so it can be any XML or none.</summary>
internal sealed record PartnerRecord(string Id, string Title, DateTime Stamp, string[] Sets, bool IsDeleted = false, string About = "")
{
    /// <summary>The prefixes in which it can be had.</summary>
    public string[] Formats { get; init; } = ["oai_dc"];

    /// <summary>Those of them in which it is a tombstone, though it lives on in the others.</summary>
    public string[] WithdrawnFrom { get; init; } = [];
}

/// <summary>A small OAI-PMH repository on loopback that behaves well until one of its switches is set.</summary>
internal sealed class TestPartner : IAsyncDisposable
{
    private const string OaiNamespace = "http://www.openarchives.org/OAI/2.0/";

    private static readonly Dictionary<string, string> Namespaces = new()
    {
        ["oai_dc"] = $"{OaiNamespace}oai_dc/",
        ["pbcore"] = "http://www.pbcore.org/PBCore/PBCoreNamespace.html",
        ["homemade"] = "urn:example:homemade",
    };

    private WebApplication app;
    private int listRequests;

    public string Url { get; private set; }

    public List<PartnerRecord> Records { get; } = [];

    public ConcurrentQueue<(Dictionary<string, string> Query, Dictionary<string, string> Headers)> Requests { get; } = [];

    public IEnumerable<Dictionary<string, string>> ListRequests =>
        Requests.Select(request => request.Query).Where(query => query.GetValueOrDefault("verb") is "ListRecords" or "ListIdentifiers");

    /// <summary>The partner's own clock, years from ours.</summary>
    public DateTime Now { get; set; } = new(2020, 6, 15, 12, 0, 0, DateTimeKind.Utc);

    public int PageSize { get; set; } = 4;

    /// <summary>How many records of each page come again on the next.</summary>
    public int Overlap { get; set; }

    public string Granularity { get; set; } = "YYYY-MM-DDThh:mm:ssZ";

    public bool RefusesSeconds { get; set; }

    public string DeletedRecord { get; set; } = "persistent";

    public string TokenPrefix { get; set; } = "";

    public int ErrorStatus { get; set; } = 200;

    public PartnerFaults Faults { get; set; } = new();

    /// <summary>Sets without records, which come before the others in a list of four to a page.</summary>
    public int EmptySets { get; set; }

    /// <summary>Changes the text of every response.</summary>
    public Func<string, string> Rewrite { get; set; } = text => text;

    public Func<string, byte[]> Encode { get; set; } = Encoding.UTF8.GetBytes;

    /// <summary>Sees each request first, with its number among list requests (else 0), and returns true where it has answered.</summary>
    public Func<HttpContext, int, Task<bool>> Intercept { get; set; } = (_, _) => Task.FromResult(false);

    public static async Task<TestPartner> StartAsync(int records = 10, X509Certificate2 certificate = null)
    {
        var partner = new TestPartner();
        partner.Records.AddRange(Enumerable.Range(1, records).Select(number =>
            new PartnerRecord(Id(number), $"Film {number}", partner.Now.AddDays(-30), number % 2 == 0 ? ["all", "even"] : ["all"])));
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        if (certificate is not null)
        {
            builder.WebHost.UseKestrelHttpsConfiguration().UseUrls("https://127.0.0.1:0")
                .ConfigureKestrel(server => server.ConfigureHttpsDefaults(https => https.ServerCertificate = certificate));
        }

        partner.app = builder.Build();
        partner.app.Run(partner.AnswerAsync);
        await partner.app.StartAsync();
        partner.Url = partner.app.Urls.Single() + "/oai";
        return partner;
    }

    public static string Id(int number) => $"oai:partner.example:{number}";

    public static string Error(string code) => $"<error code=\"{code}\">As the test has it.</error>";

    /// <summary>Changes a record and stamps it, an hour on.</summary>
    public void Change(int number, Func<PartnerRecord, PartnerRecord> change)
    {
        Now = Now.AddHours(1);
        Records[number - 1] = change(Records[number - 1]) with { Stamp = Now };
    }

    /// <summary>Has so many records in all, stamped at even steps up to a month ago.</summary>
    public void Stock(int count, TimeSpan step)
    {
        Records.Clear();
        Records.AddRange(Enumerable.Range(1, count).Select(number =>
            new PartnerRecord(Id(number), $"Film {number}", Now.AddDays(-30) - (step * (count - number)), ["all"])));
    }

    public int Asked(string verb) => Requests.Count(request => request.Query.GetValueOrDefault("verb") == verb);

    public void Retitle(int number, string title) => Records[number - 1] = Records[number - 1] with { Title = title };

    /// <summary>Answers the list requests that <paramref name="when"/> picks by their number, counted from now.</summary>
    public void OnListRequest(Func<int, bool> when, Func<HttpContext, Task> answer)
    {
        listRequests = 0;
        Intercept = async (context, number) =>
        {
            if (number == 0 || !when(number))
            {
                return false;
            }

            await answer(context);
            return true;
        };
    }

    public void Behave()
    {
        Intercept = (_, _) => Task.FromResult(false);
        Faults = new PartnerFaults();
    }

    public string Envelope(string content) =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + $"""<OAI-PMH xmlns="{OaiNamespace}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">"""
        + $"<responseDate>{Stamp(Now)}</responseDate><request>{Url}</request>{content}</OAI-PMH>";

    /// <summary>The well-behaved answer to a request.</summary>
    public string Answer(HttpContext context) => Envelope(Content(Query(context)));

    public static string Record(PartnerRecord record) => $"<record>{Header(record)}" + (record.IsDeleted ? "" :
        $"""<metadata><oai_dc:dc xmlns:oai_dc="{OaiNamespace}oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" """
        + $"""xsi:schemaLocation="{OaiNamespace}oai_dc/ {OaiNamespace}oai_dc.xsd">"""
        + $"<dc:title>{record.Title}</dc:title></oai_dc:dc></metadata>{record.About}") + "</record>";

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    private static Dictionary<string, string> Query(HttpContext context) =>
        context.Request.Query.Concat(context.Request.HasFormContentType ? context.Request.Form.AsEnumerable() : [])
        .ToDictionary(pair => pair.Key, pair => pair.Value.ToString());

    private async Task AnswerAsync(HttpContext context)
    {
        if (context.Request.HasFormContentType)
        {
            await context.Request.ReadFormAsync();
        }

        var query = Query(context);
        Requests.Enqueue((query, context.Request.Headers.ToDictionary(header => header.Key, header => header.Value.ToString())));
        var isList = query.GetValueOrDefault("verb") is "ListRecords" or "ListIdentifiers";
        if (await Intercept(context, isList ? Interlocked.Increment(ref listRequests) : 0) || await Faults.TurnsAwayAsync(context, this))
        {
            return;
        }

        var text = Answer(context);
        if (Faults.Spoils(query, text))
        {
            await Faults.ShowAsync(context, this, text);
            return;
        }

        context.Response.StatusCode = text.Contains("<error ", StringComparison.Ordinal) ? ErrorStatus : 200;
        context.Response.ContentType ??= "text/xml";
        await context.Response.Body.WriteAsync(Encode(Rewrite(text)));
    }

    private string Content(Dictionary<string, string> query) => query.GetValueOrDefault("verb") switch
    {
        "Identify" =>
            $"<Identify><repositoryName>Made-up archive</repositoryName><baseURL>{Url}</baseURL><protocolVersion>2.0</protocolVersion>"
            + "<earliestDatestamp>2015-01-01</earliestDatestamp>"
            + $"<deletedRecord>{DeletedRecord}</deletedRecord><granularity>{Granularity}</granularity></Identify>",
        "ListMetadataFormats" => $"<ListMetadataFormats>{string.Concat(Prefixes().Select(Format))}</ListMetadataFormats>",
        "ListSets" => Sets(int.Parse(query.GetValueOrDefault("resumptionToken", "0"), CultureInfo.InvariantCulture)),
        "GetRecord" => One(Records.Find(record => record.Id == query["identifier"]), query["metadataPrefix"]),
        "ListRecords" or "ListIdentifiers" => List(query),
        _ => Error("badVerb"),
    };

    private IEnumerable<string> Prefixes() => Records.SelectMany(record => record.Formats).Prepend("oai_dc").Distinct();

    private static string Format(string prefix) =>
        $"<metadataFormat><metadataPrefix>{prefix}</metadataPrefix><metadataNamespace>{Namespaces[prefix]}</metadataNamespace>"
        + "</metadataFormat>";

    private string Sets(int offset)
    {
        var isLast = offset >= EmptySets;
        var sets = isLast ? Records.SelectMany(record => record.Sets).Distinct() : Enumerable.Range(offset, 4).Select(at => $"empty{at}");
        return "<ListSets>" + string.Concat(sets.Select(set => $"<set><setSpec>{set}</setSpec><setName>The set {set}</setName></set>"))
            + (isLast ? "" : $"<resumptionToken>{offset + 4}</resumptionToken>") + "</ListSets>";
    }

    private string One(PartnerRecord record, string prefix) => record switch
    {
        null => Error("idDoesNotExist"),
        _ when !record.Formats.Contains(prefix) => Error("cannotDisseminateFormat"),
        _ => $"<GetRecord>{Entry(record, prefix, "GetRecord")}</GetRecord>",
    };

    private string List(Dictionary<string, string> query)
    {
        if (query.TryGetValue("resumptionToken", out var token))
        {
            if (query.Count > 2)
            {
                return Error("badArgument");
            }

            var place = token.StartsWith(TokenPrefix, StringComparison.Ordinal) ? PartnerList.Parse(token[TokenPrefix.Length..]) : null;
            return place is null ? Error("badResumptionToken") : Page(query["verb"], place);
        }

        var list = PartnerList.Of(query);
        if (!Prefixes().Contains(list.Prefix))
        {
            return Error("cannotDisseminateFormat");
        }

        var isTooFine = Math.Max(list.From.Length, list.Until.Length) > 10 && (RefusesSeconds || Granularity.Length == 10);
        var isMixed = list is { From.Length: > 0, Until.Length: > 0 } && list.From.Length != list.Until.Length;
        return isTooFine || isMixed ? Error("badArgument") : Page(query["verb"], list);
    }

    private string Page(string verb, PartnerList list)
    {
        var all = Records.FindAll(record => list.Has(record, Stamp(record.Stamp), Faults));
        var served = all.Take(Faults.Cap ?? all.Count).ToList();
        var entries = served.Skip(list.Offset).Take(PageSize)
            .Where(record => verb == "ListIdentifiers" || !Faults.Omitted.Contains(record.Id))
            .Select(record => Entry(record, list.Prefix, verb));
        var rest = list with { Offset = list.Offset + PageSize - Overlap };
        var next = list.Offset + PageSize < served.Count ? SecurityElement.Escape(TokenPrefix + rest.Token) : "";
        var resumption = $"<resumptionToken completeListSize=\"{all.Count}\">{next}</resumptionToken>";
        return all.Count == 0 ? Error("noRecordsMatch") : $"<{verb}>{string.Concat(entries)}{resumption}</{verb}>";
    }

    private string Entry(PartnerRecord record, string prefix, string verb)
    {
        record = record with { IsDeleted = record.IsDeleted || record.WithdrawnFrom.Contains(prefix) };
        var entry = verb == "ListIdentifiers" ? Header(record) : RecordIn(record, prefix);
        return Granularity.Length == 10 ? entry.Replace(Stamp(record.Stamp), Stamp(record.Stamp)[..10], StringComparison.Ordinal) : entry;
    }

    private static string RecordIn(PartnerRecord record, string prefix)
    {
        if (prefix == "oai_dc" || record.IsDeleted)
        {
            return Record(record);
        }

        return $"<record>{Header(record)}<metadata><pbcoreDescriptionDocument xmlns='{Namespaces[prefix]}'>"
            + $"<pbcoreTitle>{record.Title}</pbcoreTitle></pbcoreDescriptionDocument></metadata></record>";
    }

    private static string Header(PartnerRecord record) =>
        $"<header{(record.IsDeleted ? " status=\"deleted\"" : "")}>"
        + $"<identifier>{record.Id}</identifier><datestamp>{Stamp(record.Stamp)}</datestamp>"
        + string.Concat(record.Sets.Select(set => $"<setSpec>{set}</setSpec>")) + "</header>";

    private static string Stamp(DateTime date) => date.ToString("s", CultureInfo.InvariantCulture) + "Z";
}
