using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>Links any two published works: staff find one, then the other, and see them side by side.</summary>
[Authorize(Roles.Editor)]
internal sealed class LinkPage(MergedWorks works, MatchReview review, WorkFinder finder) : AdminPage
{
    private MergedWork? firstGroup;

    [FromQuery]
    public long? Work { get; set; }

    [FromQuery]
    public long? Other { get; set; }

    [FromQuery]
    public string? Q { get; set; }

    public WorkMember? First { get; private set; }

    /// <summary>Null until both are chosen.</summary>
    public SideBySide? Comparison { get; private set; }

    public List<FoundWork> Found { get; private set; } = [];

    public async Task OnGetAsync()
    {
        if (Comparison is null && !string.IsNullOrWhiteSpace(Q))
        {
            Found = await finder.FindAsync(Q.Trim(), Request, except: firstGroup?.Id, Aborted);
        }
    }

    public async Task<IActionResult> OnPostAsync()
    {
        if (Work is not { } work || Other is not { } other)
        {
            return BadRequest();
        }

        var notice = "The records are now shown as one work.";
        return await ChangeAsync(() => review.DecideAsync(work, other, isSame: true, Actor, Aborted), $"matches/linked/{work}", notice);
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        if (Work is not { } work)
        {
            return null;
        }

        firstGroup = await works.FindAsync(work, Aborted);
        if (firstGroup is null)
        {
            return Refused("matches/link", NotPublished(work));
        }

        First = firstGroup.Members.Single(member => member.WorkId == work);
        return Other is { } other ? await CompareAsync(First, firstGroup, other) : null;
    }

    private static string NotPublished(long id) => $"There is no published work {id}. Only published works can be linked.";

    private async Task<IActionResult?> CompareAsync(WorkMember first, MergedWork group, long other)
    {
        var search = $"matches/link?work={first.WorkId}";
        if (group.Members.Any(member => member.WorkId == other))
        {
            return Refused(search, "Those are already one work. Choose another.");
        }

        if (await works.FindAsync(other, Aborted) is not { } otherGroup)
        {
            return Refused(search, NotPublished(other));
        }

        Comparison = SideBySide.Works(
            string.Join(", ", group.Sources), group.Document, string.Join(", ", otherGroup.Sources), otherGroup.Document);
        return null;
    }
}
