using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Where staff choose the title and the year by which a merged work is listed.</summary>
[Authorize(Roles.Editor)]
internal sealed class LeadingPage(LeadingChoices choices) : AdminPage
{
    [FromRoute]
    public long Id { get; set; }

    public List<LeadingOptions> Options { get; private set; } = [];

    /// <summary>What the form has ticked when it opens. Empty stands for the archive's own.</summary>
    public static string Ticked(LeadingOptions options) => (options.Leader?.Choice ?? options.Lapsed)?.Value ?? "";

    /// <summary>What was left as it was is not written again, so it keeps the name of whoever chose it.</summary>
    public Task<IActionResult> OnPostAsync()
    {
        var values = new Dictionary<Field, string?>();
        foreach (var options in Options)
        {
            if (Request.Form[options.Noun] is [{ } value] && value != Ticked(options))
            {
                values[options.Field] = value.Length > 0 ? value : null;
            }
        }

        return ChangeAsync(() => choices.ChooseAsync(Id, values, Actor, Aborted), $"matches/linked/{Id}/leading", "The choice was saved.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        try
        {
            Options = await choices.OfAsync(Id, Aborted);
            return null;
        }
        catch (FilmgateException)
        {
            // That page says what there is to say of a record that is alone, or gone.
            return GoTo($"matches/linked/{Id}");
        }
    }
}
