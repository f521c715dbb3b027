using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class RemoveFeedPage(FeedEditor editor) : OneFeedPage
{
    public Task<IActionResult> OnPostAsync() =>
        ChangeAsync(() => editor.RemoveAsync(Feed.Name, Aborted), "feeds", $"The feed {Feed.Name} was removed.");
}
