using System.Text.Json;

namespace Filmgate.Gateway;

/// <summary>What a write demands of the ETag of the row that it changes.</summary>
internal static class Preconditions
{
    public static bool Hold(HttpRequest request, JsonElement body, string? tag)
    {
        var headers = request.Headers;
        if (headers.IfMatch.Count > 0 && !EntityTags.Matches(headers, "If-Match", tag))
        {
            return false;
        }

        if (request.Method is "POST")
        {
            return true;
        }

        if (EntityTags.Matches(headers, "If-None-Match", tag))
        {
            return false;
        }

        // OData 4.01 makes a condition of the tag in the body, too.
        if (headers["OData-Version"] != "4.01" || body.ValueKind is not JsonValueKind.Object)
        {
            return true;
        }

        var hasTag = body.TryGetProperty("@etag", out var sent) || body.TryGetProperty("@odata.etag", out sent);
        return !hasTag || sent.ToString() == "*" || sent.ToString() == tag;
    }
}
