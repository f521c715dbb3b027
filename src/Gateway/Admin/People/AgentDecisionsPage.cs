using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class AgentDecisionsPage(AgentReview review, AgentLists lists) : AdminPage
{
    public List<AgentDecision> Decisions { get; private set; } = [];

    public Dictionary<long, ListedAgent> Agents { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync()
    {
        var skip = Paging.Skip(Request);
        Decisions = await lists.DecisionsAsync(skip, Paging.Size + 1, Aborted);
        Paging = Paging.Trim(Decisions, _ => (long)skip + Paging.Size);
        Agents = await lists.NameAsync(Decisions.SelectMany(decision => new[] { decision.FirstId, decision.SecondId }), Aborted);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(long first, long second)
    {
        if (!await TryAsync(WholeForm, () => review.UndoAsync(first, second, Aborted)))
        {
            return await OnGetAsync();
        }

        return Done("agents/decisions", "The decision was undone. The two names are left to the rules again.");
    }
}
