using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class GroupPage(MergedWorks works, MatchReview review) : AdminPage
{
    [FromRoute]
    public long Id { get; set; }

    [FromQuery]
    public long? Split { get; set; }

    public MergedWork Work { get; private set; } = null!;

    public WorkMember? Leaving => Work.Members.FirstOrDefault(member => member.WorkId == Split);

    public async Task<IActionResult> OnPostAsync()
    {
        if (Leaving is not { } leaving)
        {
            return Page();
        }

        var notice = $"The record from {leaving.Source} now stands alone.";
        return await ChangeAsync(() => review.SplitAsync(leaving.WorkId, Actor, Aborted), "matches/decisions", notice);
    }

    public async Task<IActionResult> OnPostUndoAsync(long first, long second)
    {
        await review.UndoAsync(first, second, Aborted);
        return Done($"records/{Id}", "The link was undone. The two records are left to the rules again.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Work = (await works.FindAsync(Id, Aborted))!;
        return Work switch
        {
            null => NotFound(),
            { Members.Count: 1 } => Done($"records/{Id}", "This record is not linked to any other."),
            _ => null,
        };
    }
}
