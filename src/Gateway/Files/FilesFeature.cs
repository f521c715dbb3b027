using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.Net.Http.Headers;

namespace Filmgate.Gateway;

/// <summary>Serves the pictures and documents that staff have uploaded.</summary>
internal static class FilesFeature
{
    /// <summary>Opened by itself, a file has an origin of its own and runs nothing. Browsers centre a picture with a style.</summary>
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";

    public static void MapFiles(this WebApplication app) => app.MapGet(FileLinks.Folder + "{name}", ServeAsync).ExcludeFromDescription();

    private static async Task<IResult> ServeAsync(string name, string? size, HttpContext http, StoredFiles files, RecordEditor editor)
    {
        var headers = http.Response.Headers;
        headers.CacheControl = "no-store";
        if (!FileLinks.IsAddress(FileLinks.Folder + name) || await files.FindAsync(name, http.RequestAborted) is not { } file)
        {
            return Results.NotFound();
        }

        var isPublic = await files.IsPublicAsync(file, http.RequestAborted);
        if (!isPublic && !http.User.IsInRole(Roles.Reader))
        {
            return Results.NotFound();
        }

        // No shared cache may keep it, and a browser asks again each time, so that withdrawing it takes effect at once.
        headers.CacheControl = "private, no-cache";
        headers.ContentSecurityPolicy = Policy;
        if (isPublic)
        {
            // IIIF viewers on other sites draw it on a canvas.
            headers.AccessControlAllowOrigin = "*";
        }
        else
        {
            headers["Cross-Origin-Resource-Policy"] = "same-origin";
        }

        var copy = file.CopyFor(FileLinks.SizeNamed(size));
        var tag = new EntityTagHeaderValue($"\"{file.SentAt.Ticks:x}-{file.LengthOf(copy):x}\"");
        var savedAs = FileLinks.IsPicture(name) ? null : await DownloadNameAsync(file, editor, http.RequestAborted);
        return Results.Stream(files.Open(file, copy), FileLinks.MediaTypeOf(name), savedAs, entityTag: tag, enableRangeProcessing: true);
    }

    /// <summary>Not every browser shows a PDF in a sandbox, so it is a download. The name that it was sent under is private.</summary>
    private static async Task<string> DownloadNameAsync(FileRow file, RecordEditor editor, CancellationToken cancellation)
    {
        const int Longest = 80;
        var record = await editor.LoadAsync(file.RecordId, cancellation);
        var link = record?.Document.Root.Statements.Find(said => said.Text == file.Address && FileLinks.IsOne(said));
        var words = TypedText.Slug(link is null ? "" : FileLinks.Qualifier(link, "caption") ?? "");
        return words.Length == 0 ? file.Name : $"{string.Concat(words.EnumerateRunes().Take(Longest))}.pdf";
    }
}
