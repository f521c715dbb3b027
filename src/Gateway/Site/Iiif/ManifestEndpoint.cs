using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class ManifestEndpoint
{
    // A viewer that asks for IIIF's media type by name makes its browser ask for leave first.
    public static void MapManifests(this WebApplication app) => app.MapGet("/works/{id:long}/manifest.json", AnswerAsync)
        .RequireCors(policy => policy.AllowAnyOrigin().AllowAnyHeader().WithMethods(HttpMethods.Get, HttpMethods.Head));

    private static async Task<IResult> AnswerAsync(
        long id, HttpContext http, MergedWorks works, CatalogueStore store, Identity identity, SourceTitles sources, Downloads downloads)
    {
        // Also where no origin was named, so that a cache may hand the answer to any viewer.
        http.Response.Headers.AccessControlAllowOrigin = "*";
        if (await works.FindAsync(id, http.RequestAborted) is not { } work)
        {
            return Results.StatusCode(await MissingWork.StatusAsync(store, id, http.RequestAborted));
        }

        var stage = Stage.Of(work, http);
        if (stage.Manifest is null)
        {
            return Results.NotFound();
        }

        await sources.LoadAsync(http.RequestAborted);
        var siteUrl = identity.SiteUrl(http.Request);
        var manifest = new IiifManifest(stage, PageMedia.Of(http), siteUrl)
        {
            SiteName = identity.Name,
            Sources = [.. work.Sources.Select(source => (source, sources[source]))],
            Records = downloads.Of(work, siteUrl),
        };
        return Results.Json(manifest.Write(), contentType: PageMedia.ManifestType);
    }
}
