using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page that only a harvested source has.</summary>
internal abstract class PartnerPage : OneSourcePage
{
    protected override async Task<IActionResult?> PrepareAsync() => await base.PrepareAsync() ?? (Source.Url is null ? NotFound() : null);
}
