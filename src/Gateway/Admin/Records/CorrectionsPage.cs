using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace Filmgate.Gateway.Admin;

/// <summary>Takes the buttons beside corrections and conflicts, on pages that readers may see too.</summary>
[Authorize(Roles.Editor)]
internal sealed class CorrectionsPage(Corrections corrections) : OneRecordPage
{
    /// <summary>Nobody decides about a version that they have not seen.</summary>
    [FromForm]
    public long Version { get; set; }

    [FromForm]
    public long Entity { get; set; }

    [FromForm]
    public string? What { get; set; }

    /// <summary>See <see cref="DivergenceTable.ListQuery"/>.</summary>
    [FromForm]
    public string? List { get; set; }

    private Slot Slot => new(Entity, What ?? "");

    private string Back => List is ['?', ..] ? $"conflicts{QueryString.Create(QueryHelpers.ParseQuery(List))}" : Home;

    public IActionResult OnGet() => GoTo(Home);

    public Task<IActionResult> OnPostDropAsync() => SettleAsync(
        () => corrections.DropAllAsync(RecordId, Version, Actor, Aborted),
        "The record says what its source says again.",
        remains: row => !row.IsAboutWithdrawal(Record.Document));

    public Task<IActionResult> OnPostTakeAsync() => SettleAsync(
        () => corrections.TakeSourceValueAsync(RecordId, Version, Slot, Actor, Aborted),
        "The source's value was taken.",
        remains: row => row.Slot == Slot);

    public Task<IActionResult> OnPostKeepAsync() => SettleAsync(
        () => corrections.KeepOwnValueAsync(RecordId, Version, Slot, Actor, Aborted), "Our value is kept.", remains: _ => false);

    /// <param name="remains">Tells the corrections that should be gone afterwards.</param>
    private async Task<IActionResult> SettleAsync(Func<Task> settle, string notice, Predicate<Divergence> remains)
    {
        try
        {
            await settle();
        }
        catch (EditConflictException)
        {
            return Refused(Back, $"Nothing was changed: “{Words.Cut(Title, 100)}” has changed since you opened the page. Look again.");
        }
        catch (FilmgateException refusal)
        {
            return Refused(Back, $"Nothing was changed. {refusal.Message}");
        }

        var settled = (await Editor.LoadAsync(RecordId, Aborted))!;
        if (Divergences.Of(settled.Layers).Find(remains) is not { } left)
        {
            return Done(Back, notice);
        }

        return Refused(
            Back,
            $"The {left.What} of the {Words.Cut(left.Where, 100)} stays as staff have it. A person or collection is named and hidden for "
                + "all records at once: edit it under People and organisations, or Collections.");
    }
}
