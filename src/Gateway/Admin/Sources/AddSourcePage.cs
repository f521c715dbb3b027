using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class AddSourcePage(PartnerProbe probe, SourceEditor editor, SourceList sources, CrosswalkSet crosswalks) : AdminPage
{
    [BindProperty]
    public PartnerForm Form { get; set; } = new();

    [BindProperty]
    public string? Name { get; set; }

    public PartnerOffer? Offer { get; private set; }

    public Preview? Preview { get; private set; }

    public string NameOf(OfferedFormat format) =>
        crosswalks.Find(format.ReadAs ?? "") is { } known ? $"{known.Name} ({format.Prefix})" : format.Prefix;

    public async Task OnPostProbeAsync()
    {
        Form.ValidateConnection(ModelState, old: null);
        if (ModelState.IsValid && await ProbeAsync())
        {
            Name = new string([.. Offer!.Title.Take(SourceRow.MaxNameLength)]).Trim();
        }
    }

    public async Task OnPostPreviewAsync()
    {
        Form.Validate(ModelState, old: null);
        if (await ProbeAsync() && ModelState.IsValid)
        {
            await TryAsync(WholeForm, async () => Preview = await probe.PreviewAsync(null, Form.Change(null), Aborted));
        }
    }

    public async Task<IActionResult> OnPostAddAsync()
    {
        var name = Name?.Trim() ?? "";
        Form.Validate(ModelState, old: null);
        Require(name.Length > 0, nameof(Name), "Give the partner a short name.");
        var others = await sources.AllAsync(Aborted);
        var isTaken = others.Exists(source => source.Name == name && source.Url is not null);
        Require(!isTaken, nameof(Name), $"There is already a partner named {name}.");
        SourceInfo? added = null;
        if (await ProbeAsync() && ModelState.IsValid)
        {
            await TryAsync(nameof(Name), async () => added = await editor.AddAsync(name, Form.Change(null), Aborted));
        }

        return added is null ? Page() : Done($"sources/{added.Id}", $"{added.Name} was added. Choose “Harvest now” to fetch its records.");
    }

    private Task<bool> ProbeAsync() =>
        TryAsync("Form.Url", async () => Offer = await probe.OfferAsync(Form.Change(null).NewAddress(), Aborted));
}
