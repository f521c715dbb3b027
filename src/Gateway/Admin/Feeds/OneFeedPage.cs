using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page under /admin/feeds/{name}.</summary>
internal abstract class OneFeedPage : AdminPage
{
    public FeedRepository Repository { get; private set; } = null!;

    public Feed Feed => Repository.Feed;

    protected override async Task<IActionResult?> PrepareAsync()
    {
        var repositories = HttpContext.RequestServices.GetRequiredService<FeedRepositories>();
        if (await repositories.FindAsync($"{RouteData.Values["name"]}", Aborted) is not { } found)
        {
            return NotFound();
        }

        Repository = found;
        return null;
    }
}
