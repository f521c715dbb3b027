using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class FeedPage(FeedList feeds, Identity identity) : OneFeedPage
{
    public string Address => identity.SiteUrl(Request) + Feed.Path;

    public List<Crosswalk> Formats => feeds.FormatsOf(Feed);

    public List<string> Warnings { get; private set; } = [];

    public List<(long Id, Entity Work, DateTime Datestamp)> Members { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Warnings = await feeds.WarningsAsync(Feed, Aborted);
        Members = await Repository.LiveAsync(prefix: "", Paging.From(Request) ?? 0, Aborted).Take(Paging.Size + 1)
            .Select(item => (item.Id, CatalogueXml.ReadStored(item.Xml!).Root, item.Datestamp)).ToListAsync(Aborted);
        Paging = Paging.Trim(Members, member => member.Id);
    }

    public async Task<IActionResult> OnGetZipAsync(string? format)
    {
        if (Formats.Find(offered => format is null || offered.Prefix == format) is not { } chosen)
        {
            return NotFound();
        }

        if (Feed.IsFilling)
        {
            return Refused($"feeds/{Feed.Name}", "The feed is still being filled, so the zip would not be whole. Try again shortly.");
        }

        var zip = new FeedZip(Repository, chosen, identity.SiteUrl(Request));
        Response.ContentType = "application/zip";
        Response.Headers.ContentDisposition = $"attachment; filename=\"{zip.FileName}\"";
        await zip.WriteAsync(Response.Body, Aborted);
        return new EmptyResult();
    }
}
