using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page about one agent or collection.</summary>
internal abstract class OneNamePage : AdminPage
{
    [FromRoute]
    public long Id { get; set; }

    public SharedDraft Draft { get; private set; } = null!;

    public MenuEntry List => Menu.ListOf(Draft.Entity.Kind);

    public string HomeUrl => Url.Content($"~/admin{List.Path}/{Id}");

    public string Name => Draft.Entity.DisplayTitle();

    protected SharedEditor Editor => HttpContext.RequestServices.GetRequiredService<SharedEditor>();

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Draft = (await Editor.LoadAsync(Id, Aborted))!;
        return Draft is null ? NotFound() : null;
    }
}
