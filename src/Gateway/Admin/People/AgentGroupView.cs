using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway.Admin;

/// <summary>The names that an agent is joined with, for its page in the console.</summary>
/// <param name="Size">How many public agents the group has; 0 if this one is not public.</param>
/// <param name="Others">The first of the other members, each with why it is joined to this one, if it is so directly.</param>
/// <param name="IsKeptApart">Whether staff have said that it differs from another.</param>
internal sealed record AgentGroupView(long AgentId, int Size, List<(ListedAgent Agent, string? Why)> Others, bool IsKeptApart, bool MayEdit)
{
    public static async Task<AgentGroupView> ReadAsync(
        CatalogueContext db, AgentLists lists, long agentId, bool mayEdit, CancellationToken cancellation)
    {
        var members = await db.AgentGroupAsync(agentId, cancellation);
        var shown = members.Where(id => id != agentId).Take(Paging.Size).ToList();
        var named = await lists.NameAsync(shown, cancellation);
        var links = await lists.LinksAsync(agentId, cancellation) ?? [];
        var reasons = links.ToDictionary(
            link => link.FirstId == agentId ? link.SecondId : link.FirstId, link => string.Join(". ", link.Reasons));
        var decisions = await db.AgentDecisionsOnAsync([agentId], cancellation);
        var others = shown.ConvertAll(id => (named[id], reasons.GetValueOrDefault(id)));
        return new AgentGroupView(agentId, members.Count, others, decisions.Exists(decision => !decision.IsSame), mayEdit);
    }
}
