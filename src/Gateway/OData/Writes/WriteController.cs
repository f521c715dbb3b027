using System.Text;
using System.Text.Json;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OData;
using Microsoft.OData.UriParser;

namespace Filmgate.Gateway;

/// <summary>Answers every POST, PATCH, PUT and DELETE of the OData service.</summary>
[Authorize(Roles.Editor)]
internal sealed class WriteController(RecordEditor editor, WriteAnswers answers) : ControllerBase
{
    private const int MaxBodyBytes = 8 << 20;

    [AcceptVerbs("POST", "PATCH", "PUT", "DELETE", Route = "odata/{first}/{**rest}", Order = 1)]
    [RequestSizeLimit(MaxBodyBytes)]
    public async Task<IActionResult> WriteAsync()
    {
        try
        {
            var path = ODataRequests.Parse(Request);
            var needsBody = !HttpMethods.IsDelete(Request.Method) && path.FirstSegment is EntitySetSegment;
            var json = needsBody ? await ReadBodyAsync() : default;
            var written = await editor.EditAsync(
                User.Actor(), edit => new WriteRequest(Request, path, json, edit).RunAsync(), HttpContext.RequestAborted);
            return await answers.ForAsync(Request, written, json);
        }
        catch (Exception e) when (StatusOf(e) is { } status)
        {
            return ODataResults.Error(status, e.Message, (e as FieldException)?.Field);
        }
    }

    private static int? StatusOf(Exception e) => e switch
    {
        BadHttpRequestException refused => refused.StatusCode,
        ODataUnrecognizedPathException or MissingEntityException => StatusCodes.Status404NotFound,
        EntityInUseException => StatusCodes.Status409Conflict,
        ODataException or FilmgateException => StatusCodes.Status400BadRequest,
        _ => null,
    };

    /// <summary>Read before the transaction begins, so that a slow client holds up no other writer.</summary>
    private async Task<JsonElement> ReadBodyAsync()
    {
        if (Request.ContentType is not null && !Request.HasJsonContentType())
        {
            throw new BadHttpRequestException(
                "Send the body as JSON, with \"Content-Type: application/json\".", StatusCodes.Status415UnsupportedMediaType);
        }

        try
        {
            var encoding = Request.GetTypedHeaders().ContentType?.Encoding;
            if (encoding is null or UTF8Encoding)
            {
                encoding = new UTF8Encoding(false, throwOnInvalidBytes: true);
            }

            using var reader = new StreamReader(Request.Body, encoding);
            var text = await reader.ReadToEndAsync(HttpContext.RequestAborted);
            return JsonElement.Parse(text, new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (JsonException e)
        {
            throw new FilmgateException($"The body is not valid JSON: {e.Message}", e);
        }
        catch (Exception e) when (e is DecoderFallbackException or InvalidOperationException)
        {
            throw new FilmgateException($"The body is not valid JSON in UTF-8: {e.Message}", e);
        }
    }
}
