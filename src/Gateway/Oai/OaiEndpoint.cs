using Filmgate.Catalogue;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace Filmgate.Gateway;

/// <summary>
/// Answers one HTTP request. The whole answer is made before its first byte is sent, so a failure never cuts a page short.
/// </summary>
internal sealed class OaiEndpoint(
    Identity identity, Ledger ledger, ListMetadataFormatsVerb listFormats, ListSetsVerb listSets,
    GetRecordVerb getRecord, ListItemsVerb listItems)
{
    private const int MaxBodyBytes = 64 << 10;

    public async Task AnswerAsync(HttpContext http, OaiRepository repository)
    {
        try
        {
            await AnswerNowAsync(http, repository);
        }
        catch (StillJudgingException busy)
        {
            // The protocol's own flow control. The work goes on meanwhile.
            http.Response.Headers.RetryAfter = "5";
            await Results.Text(busy.Message, statusCode: StatusCodes.Status503ServiceUnavailable).ExecuteAsync(http);
        }
    }

    private async Task AnswerNowAsync(HttpContext http, OaiRepository repository)
    {
        var cancellation = http.RequestAborted;
        var request = new OaiRequest(await ArgumentsAsync(http));
        using var lease = XmlBuffer.Rent(out var xml);

        // First, because reading the ledger also brings in what another node's console has changed.
        var moment = await repository.MomentAsync(ledger, cancellation);
        var exchange = new OaiExchange(request, repository, identity, identity.SiteUrl(http.Request), xml) { Moment = moment };
        if (exchange.Errors.Count == 0)
        {
            Envelope.Open(exchange, echoesArguments: true);
            await (request.Verb switch
            {
                Verb.Identify => IdentifyVerb.AnswerAsync(exchange),
                Verb.ListMetadataFormats => listFormats.AnswerAsync(exchange, cancellation),
                Verb.ListSets => listSets.AnswerAsync(exchange, cancellation),
                Verb.GetRecord => getRecord.AnswerAsync(exchange, cancellation),
                _ => listItems.AnswerAsync(exchange, cancellation),
            });
        }

        if (exchange.Errors.Count > 0)
        {
            xml.SetLength(0);
            Envelope.Open(exchange, echoesArguments: !exchange.Errors.Exists(error => error.IsAboutTheRequest));
            Envelope.Errors(xml, exchange.Errors);
        }

        Envelope.Close(xml);
        await SendAsync(http, xml);
    }

    private static async Task SendAsync(HttpContext http, XmlBuffer xml)
    {
        var forPerson = BrowserView.IsWanted(http.Request);
        var body = forPerson ? BrowserView.Render(xml) : xml.GetBuffer().AsMemory(0, (int)xml.Length);
        http.Response.ContentType = forPerson ? "text/html; charset=utf-8" : "text/xml; charset=utf-8";
        http.Response.ContentLength = body.Length;
        http.Response.Headers.CacheControl = "no-cache";

        // A partner's record may hold XHTML, which a browser would run. Browsers load an XSLT stylesheet as a script.
        http.Response.Headers.ContentSecurityPolicy =
            "default-src 'none'; script-src 'self'; style-src 'self'; base-uri 'none'; frame-ancestors 'none'";

        // In one piece. Written to the stream, a page would be cut into hundreds of blocks.
        await http.Response.StartAsync(http.RequestAborted);
        body.CopyTo(http.Response.BodyWriter.GetMemory(body.Length));
        http.Response.BodyWriter.Advance(body.Length);
        await http.Response.BodyWriter.FlushAsync(http.RequestAborted);
    }

    /// <summary>From the query and the form, undecoded until here: ASP.NET Core's own collections ignore the case of names.</summary>
    private static async Task<List<KeyValuePair<string, string>>> ArgumentsAsync(HttpContext http)
    {
        var form = "";
        if (HttpMethods.IsPost(http.Request.Method))
        {
            http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MaxBodyBytes;
            using var reader = new StreamReader(http.Request.Body);
            form = (await reader.ReadToEndAsync(http.RequestAborted)).TrimEnd('\r', '\n');
        }

        var arguments = new List<KeyValuePair<string, string>>();
        foreach (var pair in new QueryStringEnumerable($"{http.Request.QueryString}&{form}"))
        {
            arguments.Add(new(pair.DecodeName().ToString(), pair.DecodeValue().ToString()));
        }

        return arguments;
    }
}
