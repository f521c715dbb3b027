using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class KeysPage(ApiKeys keys) : AdminPage
{
    public List<ApiKeyRow> All { get; private set; } = [];

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Role { get; set; }

    /// <summary>Shown in the answer to the POST itself, so that it never travels in a cookie.</summary>
    public string? NewKey { get; private set; }

    public async Task OnPostAddAsync()
    {
        if (await TryAsync(WholeForm, async () => NewKey = await keys.AddAsync(Name ?? "", Roles.Parse(Role), Aborted)))
        {
            Name = null;
            All = await keys.ListAsync(Aborted);
        }
    }

    public Task<IActionResult> OnPostRevokeAsync(string? key) =>
        ChangeAsync(() => keys.RemoveAsync(key ?? "", Aborted), "keys", $"The key {key} no longer works.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        All = await keys.ListAsync(Aborted);
        return null;
    }
}
