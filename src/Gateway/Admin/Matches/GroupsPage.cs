using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Editor)]
internal sealed class GroupsPage(MatchReview review, EntityFinder finder) : AdminPage
{
    public List<List<MatchedRecord>> Groups { get; private set; } = [];

    public Dictionary<long, FoundEntity> Works { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Groups = await review.GroupsAsync(Paging.From(Request) ?? 0, Paging.Size + 1, Aborted);
        Paging = Paging.Trim(Groups, group => group[0].WorkId);
        Works = await finder.LocateAsync(Groups.Select(group => group[0].WorkId), Aborted);
    }
}
