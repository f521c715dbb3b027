using Filmgate.Catalogue;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

internal sealed class EditFilePage : OneFilePage
{
    public IActionResult OnGet()
    {
        if (Chosen.Link is null || Record.IsDeleted)
        {
            return GoTo(List);
        }

        var stored = Chosen.Description;
        Kind = stored.Kind;
        Caption = stored.Caption;
        Credit = stored.Credit;
        Rights = stored.Rights;
        IsPrivate = stored.IsPrivate;
        return Page();
    }

    /// <summary>A form from before a colleague made the file private must not publish it again.</summary>
    public Task<IActionResult> OnPostAsync(long version) =>
        ChangeAsync(() => Files.DescribeAsync(RecordId, version, Name, Typed, Actor, Aborted), List, "The description was saved.");

    public Task<IActionResult> OnPostLeadAsync() =>
        FromListAsync(Files.LeadAsync(RecordId, Name, Actor, Aborted), "That picture now stands for the work.");

    public Task<IActionResult> OnPostStopLeadingAsync() =>
        FromListAsync(Files.StopLeadingAsync(RecordId, Name, Actor, Aborted), "The record's first picture stands for the work again.");

    public Task<IActionResult> OnPostRemoveAsync() =>
        FromListAsync(Files.RemoveAsync(RecordId, Name, Actor, Aborted), "The file was removed. You can put it back or erase it below.");

    public Task<IActionResult> OnPostPutBackAsync() =>
        FromListAsync(Files.PutBackAsync(RecordId, Name, Actor, Aborted), "The file was put back, as it was last described.");

    private async Task<IActionResult> FromListAsync(Task change, string notice)
    {
        try
        {
            await change;
            return Done(List, notice);
        }
        catch (FilmgateException refusal)
        {
            return Refused(List, $"Nothing was changed. {refusal.Message}");
        }
    }
}
