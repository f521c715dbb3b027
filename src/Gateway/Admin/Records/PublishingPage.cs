using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class PublishingPage : OneRecordPage
{
    /// <summary>Nobody publishes a version that they have not seen. Hiding one is safe whatever it says.</summary>
    public async Task<IActionResult> OnPostAsync(bool publish, long version)
    {
        try
        {
            await Editor.SetPublishedAsync(RecordId, publish ? version : null, publish, Actor, Aborted);
            return Done(Home, publish ? "The record is published." : "The record is no longer public.");
        }
        catch (FilmgateException refusal)
        {
            return Refused(Home, $"Nothing was changed. {refusal.Message}");
        }
    }
}
