using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Filmgate.Benchmarks;

/// <summary>A partner that holds every page ready in memory: the fastest that a provider can be.</summary>
internal sealed class ReadyPages : IAsyncDisposable
{
    public const int UsualPageSize = 500;

    private const string Stamp = "2020-01-01T00:00:00Z";

    private readonly WebApplication app;
    private readonly List<byte[]> pages;
    private TaskCompletionSource firstPage = NewSignal();
    private TaskCompletionSource lastPage = NewSignal();

    private ReadyPages(string prefix, int count, List<byte[]> pages)
    {
        Prefix = prefix;
        Count = count;
        this.pages = pages;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.Run(AnswerAsync);
    }

    public string Prefix { get; }

    public int Count { get; }

    public string Url => $"{app.Urls.Single()}/oai";

    public long Bytes => pages.Sum(page => (long)page.Length);

    /// <summary>How long each page of records takes.</summary>
    public TimeSpan Delay { get; set; }

    /// <summary>Since the last call of <see cref="Watch"/>.</summary>
    public Task FirstPageSent => firstPage.Task;

    public Task LastPageSent => lastPage.Task;

    /// <summary>Serves clean records.</summary>
    public static Task<ReadyPages> StartAsync(MadeUpWorks works, string prefix, int count, int first = 0) =>
        StartAsync(prefix, count, number => PartnerXml.Of(works[number], number, prefix), first);

    /// <param name="metadata">Gives the XML of the work with a number.</param>
    /// <param name="first">The number of the first work.</param>
    public static Task<ReadyPages> StartAsync(
        string prefix, int count, Func<int, string> metadata, int first = 0, int pageSize = UsualPageSize)
    {
        var chunks = Enumerable.Range(first, count).Chunk(pageSize).ToList();
        return ListenAsync(prefix, count, [.. chunks.AsParallel().AsOrdered().Select((numbers, page) => Envelope(
            $"""
            <ListRecords>{string.Concat(numbers.Select(number => Record(number, metadata(number))))}
            <resumptionToken completeListSize="{count}">{(page + 1 < chunks.Count ? page + 1 : null)}</resumptionToken></ListRecords>
            """))]);
    }

    /// <summary>Serves the very pages that another provider has served.</summary>
    public static async Task<ReadyPages> CopyAsync(string url, string prefix)
    {
        var pages = new List<byte[]>();
        var count = await OaiList.WalkAsync(url, "ListRecords", $"metadataPrefix={prefix}", (address, page) => pages.Add(
            page.LastIndexOf("<resumptionToken"u8) is >= 0 and var end && page.IndexOf("\"></resumptionToken>"u8) < 0
                ? [.. page[..end], .. Ending(pages.Count + 1)]
                : page.ToArray()));
        return await ListenAsync(prefix, count, pages);
    }

    /// <summary>Forgets which pages have been sent.</summary>
    public void Watch()
    {
        firstPage = NewSignal();
        lastPage = NewSignal();
    }

    public ValueTask DisposeAsync()
    {
        pages.Clear();
        return app.DisposeAsync();
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    private static async Task<ReadyPages> ListenAsync(string prefix, int count, List<byte[]> pages)
    {
        var partner = new ReadyPages(prefix, count, pages);
        await partner.app.StartAsync();
        return partner;
    }

    private static byte[] Ending(int next) => Encoding.UTF8.GetBytes($"<resumptionToken>{next}</resumptionToken></ListRecords></OAI-PMH>");

    private static string Record(int number, string metadata) =>
        $"<record><header><identifier>oai:partner.example:{number}</identifier><datestamp>{Stamp}</datestamp></header>"
        + $"<metadata>{metadata}</metadata></record>\n";

    private static byte[] Envelope(string answer) => Encoding.UTF8.GetBytes(
        $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>{DateTime.UtcNow:s}Z</responseDate>
        <request>http://127.0.0.1/oai</request>{answer}</OAI-PMH>
        """);

    private async Task<byte[]> PageAsync(string? token)
    {
        var number = int.Parse(token ?? "0", CultureInfo.InvariantCulture);
        await Task.Delay(Delay);
        firstPage.TrySetResult();
        if (number == pages.Count - 1)
        {
            lastPage.TrySetResult();
        }

        return pages[number];
    }

    private async Task AnswerAsync(HttpContext http)
    {
        var body = http.Request.Query["verb"].ToString() switch
        {
            "ListRecords" => await PageAsync(http.Request.Query["resumptionToken"].FirstOrDefault()),
            "ListSets" => Envelope("""<error code="noSetHierarchy"/>"""),
            "ListMetadataFormats" => Envelope(
                $"""
                <ListMetadataFormats><metadataFormat><metadataPrefix>{Prefix}</metadataPrefix>
                <schema>{PartnerXml.Schemas[Prefix].Url}</schema>
                <metadataNamespace>{PartnerXml.Schemas[Prefix].Namespace}</metadataNamespace></metadataFormat></ListMetadataFormats>
                """),
            _ => Envelope(
                $"""
                <Identify><repositoryName>Made-up films</repositoryName><baseURL>{Url}</baseURL><protocolVersion>2.0</protocolVersion>
                <adminEmail>films@partner.example</adminEmail><earliestDatestamp>{Stamp}</earliestDatestamp>
                <deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>
                """),
        };
        http.Response.ContentType = "text/xml; charset=utf-8";
        http.Response.ContentLength = body.Length;
        await http.Response.Body.WriteAsync(body);
    }
}
