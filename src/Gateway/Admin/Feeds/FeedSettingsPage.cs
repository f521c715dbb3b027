using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class FeedSettingsPage(FeedEditor editor) : OneFeedPage
{
    public FeedForm Form { get; private set; } = null!;

    private FeedDefinition Posted => FeedForm.Read(name => Request.Form[name]);

    public Task OnGetAsync() => ShowAsync(Feed.Definition);

    public Task OnPostSearchAsync() => ShowAsync(Posted);

    public async Task<IActionResult> OnPostAsync()
    {
        if (await TryAsync(WholeForm, () => editor.EditAsync(Feed.Name, _ => Posted, Aborted)))
        {
            return Done($"feeds/{Feed.Name}", "The feed is saved. Its next harvest brings what has joined it and what has left.");
        }

        await ShowAsync(Posted);
        return Page();
    }

    private async Task ShowAsync(FeedDefinition definition) =>
        Form = await new FeedForm(definition, HttpContext.RequestServices).SearchAsync(Aborted);
}
