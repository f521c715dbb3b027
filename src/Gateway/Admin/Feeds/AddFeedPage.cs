using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class AddFeedPage(FeedEditor editor) : AdminPage
{
    [BindProperty]
    public string? Name { get; set; }

    public FeedForm Form { get; private set; } = null!;

    private FeedDefinition Posted => FeedForm.Read(name => Request.Form[name]);

    public Task OnGetAsync() => ShowAsync(FeedForm.Read(name => Request.Query[name]));

    public Task OnPostSearchAsync() => ShowAsync(Posted);

    public async Task<IActionResult> OnPostAsync()
    {
        var name = Name?.Trim() ?? "";
        if (await TryAsync(WholeForm, () => editor.AddAsync(name, Posted, Aborted)))
        {
            return Done($"feeds/{name}", "The feed is made. Give its address to the aggregator.");
        }

        await ShowAsync(Posted);
        return Page();
    }

    private async Task ShowAsync(FeedDefinition definition) =>
        Form = await new FeedForm(definition, HttpContext.RequestServices).SearchAsync(Aborted);
}
