using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal static class DownloadEndpoints
{
    public static void MapDownloads(this WebApplication app) =>
        app.MapMethods("/works/{id:long}/download/{format}", ["GET", "HEAD"], DownloadAsync);

    private static async Task<IResult> DownloadAsync(
        long id, string format, HttpContext http, Downloads downloads, MergedWorks works, CatalogueStore store, Identity identity)
    {
        var isRecord = downloads.All.Any(known => known.Key == format);
        var citation = isRecord ? null : CitationFile.All.FirstOrDefault(file => file.Key == format);
        if (!isRecord && citation is null)
        {
            return Results.NotFound();
        }

        if (await works.FindAsync(id, http.RequestAborted) is not { } work)
        {
            return Results.StatusCode(await MissingWork.StatusAsync(store, id, http.RequestAborted));
        }

        if (citation is not null)
        {
            await CreditedOnce.ApplyAsync(work.Document.Root, store, http.RequestAborted);
            return await CiteAsync(work, citation, identity, http);
        }

        await using var db = store.Public();
        var root = work.Document.Root;
        root.AddAuthorities(await db.PeopleAsync(root.Agents().Select(agent => agent.Id), http.RequestAborted));
        var download = downloads.For(work.Members).First(known => known.Key == format);
        var name = $"work-{work.Id}-{download.Key}.{download.Extension}";
        try
        {
            return Results.File(download.Write(work, identity.SiteUrl(http.Request)), download.ContentType, name);
        }
        catch (UnmetNeedsException)
        {
            return Results.NotFound();
        }
    }

    private static async Task<IResult> CiteAsync(MergedWork work, CitationFile file, Identity identity, HttpContext http)
    {
        var titles = http.RequestServices.GetRequiredService<SourceTitles>();
        await titles.LoadAsync(http.RequestAborted);
        var text = file.Write(new CitedWork(work, titles, identity.Name, identity.SiteUrl(http.Request)));
        return Results.File(Encoding.UTF8.GetBytes(text), file.ContentType, $"work-{work.Id}.{file.Extension}");
    }
}
