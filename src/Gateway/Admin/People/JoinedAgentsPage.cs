using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class JoinedAgentsPage(AgentLists lists) : AdminPage
{
    public List<List<ListedAgent>> Groups { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Groups = await lists.GroupsAsync(Paging.From(Request) ?? 0, Paging.Size + 1, Aborted);
        Paging = Paging.Trim(Groups, group => group[0].AgentId);
    }
}
