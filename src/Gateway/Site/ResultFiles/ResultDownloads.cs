using System.Threading.RateLimiting;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Core.Features;

namespace Filmgate.Gateway;

/// <summary>Sends all the hits of a search as CSV or XLSX. Anyone may ask, so the large ones take turns.</summary>
internal sealed class ResultDownloads(WorkSearch search, Identity identity, MediaAddresses media) : IDisposable
{
    /// <summary>Up to this many hits cost no more than a large page of /api/search.</summary>
    public const int MostWithoutTurn = 500;

    private const string CsvFormat = "csv";
    private const string XlsxFormat = "xlsx";

    // A reader that is slower than this is cut off, since it keeps others waiting.
    private static readonly MinDataRate SlowestReader = new(bytesPerSecond: 20_000, gracePeriod: TimeSpan.FromSeconds(30));

    public ConcurrencyLimiter Turns { get; } = new(new() { PermitLimit = 2, QueueLimit = 8 });

    /// <exception cref="FilmgateException">There are more hits than the format can hold.</exception>
    public async Task SendAsync(HttpContext http, string format, SearchRequest request)
    {
        if (format is not (CsvFormat or XlsxFormat))
        {
            await Refusals.SendAsync(http, StatusCodes.Status404NotFound, $"Results cannot be had as '{format}'. Use csv or xlsx.");
            return;
        }

        using var snapshot = await search.RetainAsync(http.RequestAborted);
        var hits = new AllHits(snapshot, request);
        if (format is XlsxFormat && hits.Count >= WorkbookWriter.MaxRows)
        {
            throw new FilmgateException($"A sheet cannot hold {Phrases.Number(hits.Count)} works. Narrow the search, or take it as CSV.");
        }

        if (HttpMethods.IsHead(http.Request.Method))
        {
            Announce(http.Response, format);
            return;
        }

        var sources = http.RequestServices.GetRequiredService<SourceTitles>();
        await sources.LoadAsync(http.RequestAborted);
        var sheet = new ResultSheet(identity.SiteUrl(http.Request), sources, media);
        var rows = sheet.Rows(hits.Read().TakeWhile(_ => !http.RequestAborted.IsCancellationRequested));
        if (hits.Count <= MostWithoutTurn)
        {
            await SendWholeAsync(http, format, rows);
            return;
        }

        await StreamInTurnAsync(http, format, rows);
    }

    public void Dispose() => Turns.Dispose();

    private static async Task SendWholeAsync(HttpContext http, string format, IEnumerable<string[]> rows)
    {
        using var file = new MemoryStream();
        Write(file, format, rows);
        Announce(http.Response, format);
        http.Response.ContentLength = file.Length;
        file.Position = 0;
        await file.CopyToAsync(http.Response.Body, http.RequestAborted);
    }

    private static void Announce(HttpResponse response, string format)
    {
        response.ContentType =
            format is CsvFormat ? "text/csv; charset=utf-8" : "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        response.Headers.ContentDisposition = $"attachment; filename=results.{format}";
    }

    private static void Write(Stream output, string format, IEnumerable<string[]> rows)
    {
        if (format is CsvFormat)
        {
            DelimitedWriter.Write(output, rows, ",");
            return;
        }

        WorkbookWriter.WriteAsItComes(output, [("Results", rows)]);
    }

    private async Task StreamInTurnAsync(HttpContext http, string format, IEnumerable<string[]> rows)
    {
        using var turn = await Turns.AcquireAsync(1, http.RequestAborted);
        if (!turn.IsAcquired)
        {
            http.Response.Headers.RetryAfter = "60";
            await Refusals.SendAsync(
                http,
                StatusCodes.Status429TooManyRequests,
                $"Too many large downloads are under way. Try again in a minute, or narrow the search to {MostWithoutTurn} works.");
            return;
        }

        // The writers are synchronous, and so hold a thread for each turn.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        http.Features.Get<IHttpMinResponseDataRateFeature>()?.MinDataRate = SlowestReader;
        Announce(http.Response, format);
        await using var output = new BufferedStream(http.Response.Body, 64 * 1024);
        Write(output, format, rows);
    }
}
