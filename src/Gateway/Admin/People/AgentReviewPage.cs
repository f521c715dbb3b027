using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>The doubtful pairs of names, one at a time, or any two that the address names.</summary>
[Authorize(Roles.Editor)]
internal sealed class AgentReviewPage(AgentReview review, AgentLists lists, AgentSketches sketches) : AdminPage
{
    [BindProperty(SupportsGet = true)]
    public int Skip { get; set; }

    [BindProperty(SupportsGet = true)]
    public long? First { get; set; }

    [BindProperty(SupportsGet = true)]
    public long? Second { get; set; }

    /// <summary>The pair that was decided a moment ago, which can be taken back from here.</summary>
    [FromQuery]
    public long? LastFirst { get; set; }

    [FromQuery]
    public long? LastSecond { get; set; }

    /// <summary>How many pairs wait; 0 where the pair was chosen by hand.</summary>
    public int Total { get; private set; }

    public IReadOnlyList<string> Reasons { get; private set; } = [];

    public SideBySide? Comparison { get; private set; }

    public async Task<IActionResult> OnGetAsync()
    {
        Skip = Math.Max(0, Skip);
        if (First is null || Second is null)
        {
            if (await lists.DoubtfulAsync(Skip, 1, Aborted) is not [var pair])
            {
                return Skip > 0 ? GoTo("agents/review") : Page();
            }

            Total = Math.Max(Skip + 1, await lists.CountDoubtfulAsync(Aborted));
            First = pair.FirstId;
            Second = pair.SecondId;
            Reasons = pair.Reasons;
        }

        var left = await sketches.ReadAsync(First.Value, Aborted);
        var right = await sketches.ReadAsync(Second.Value, Aborted);
        if (left is null || right is null)
        {
            return NotFound();
        }

        Comparison = AgentSketches.Compare(left, right);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(bool same, bool chosen)
    {
        if (!await TryAsync(WholeForm, () => review.DecideAsync(First ?? 0, Second ?? 0, same, Actor, Aborted)))
        {
            return await OnGetAsync();
        }

        var next = chosen ? $"agents/{First}" : $"agents/review?skip={Skip}&lastFirst={First}&lastSecond={Second}";
        return Done(next, same ? "The two names are now shown as one." : "The two names stay apart.");
    }

    public async Task<IActionResult> OnPostUndoAsync()
    {
        if (!await TryAsync(WholeForm, () => review.UndoAsync(First ?? 0, Second ?? 0, Aborted)))
        {
            return await OnGetAsync();
        }

        return Done($"agents/review?skip={Skip}", "The decision was undone.");
    }
}
