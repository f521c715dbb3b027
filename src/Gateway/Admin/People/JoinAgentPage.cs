using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

/// <summary>Finds any other name to compare an agent with, and takes an agent out of its group.</summary>
[Authorize(Roles.Editor)]
internal sealed class JoinAgentPage(CatalogueStore store, AgentLists lists, AgentReview review) : AdminPage
{
    private const int MostByLikeness = 10;

    [FromRoute]
    public long Id { get; set; }

    [FromQuery]
    public string? Q { get; set; }

    public string Name { get; private set; } = "";

    public List<ListedAgent> Found { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Public();
        var text = string.IsNullOrWhiteSpace(Q) ? Name : Q;
        var alike = await lists.CalledAsync(text, MostByLikeness, Aborted);
        _ = long.TryParse(text, out var typedId);
        var byId = await db.Set<AgentRow>().Where(row => row.Id == typedId).Select(row => row.Id).ToListAsync(Aborted);
        var containing = await db.Set<AgentRow>().Containing(row => row.Name, text).OrderBy(row => row.Name).ThenBy(row => row.Id)
            .Take(Paging.Size).Select(row => row.Id).ToListAsync(Aborted);
        var joined = await db.AgentGroupAsync(Id, Aborted);
        var ids = byId.Concat(alike.Select(agent => agent.AgentId)).Concat(containing).Except(joined).ToList();
        var named = await lists.NameAsync(ids, Aborted);
        Found = ids.ConvertAll(id => named[id]);
    }

    public Task<IActionResult> OnPostSplitAsync() =>
        ChangeAsync(() => review.SplitAsync(Id, Actor, Aborted), $"agents/{Id}", $"{Name} now stands alone.");

    public Task<IActionResult> OnPostUnsplitAsync() =>
        ChangeAsync(() => review.UndoSplitAsync(Id, Aborted), $"agents/{Id}", $"{Name} is left to the rules again.");

    protected override async Task<IActionResult?> PrepareAsync()
    {
        await using var db = store.Staff();
        Name = (await db.Set<AgentRow>().Where(row => row.Id == Id).Select(row => row.Name).SingleOrDefaultAsync(Aborted))!;
        return Name is null ? NotFound() : null;
    }
}
