using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class DecisionsPage(MatchReview review, EntityFinder finder) : AdminPage
{
    public List<MatchDecision> Decisions { get; private set; } = [];

    public Dictionary<long, FoundEntity> Works { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync()
    {
        var skip = Paging.Skip(Request);
        Decisions = await review.DecisionsAsync(skip, Paging.Size + 1, Aborted);
        Paging = Paging.Trim(Decisions, _ => (long)skip + Paging.Size);
        Works = await finder.LocateAsync(Decisions.SelectMany(decision => new[] { decision.FirstId, decision.SecondId }), Aborted);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(long first, long second)
    {
        if (!await TryAsync(WholeForm, () => review.UndoAsync(first, second, Aborted)))
        {
            return await OnGetAsync();
        }

        return Done("matches/decisions", "The decision was undone. The two records are left to the rules again.");
    }
}
