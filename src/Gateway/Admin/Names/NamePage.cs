using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed class NamePage(CatalogueStore store, AgentLists lists) : OneNamePage
{
    public List<WorkRow> Works { get; private set; } = [];

    /// <summary>Null for a collection.</summary>
    public AgentGroupView? Group { get; private set; }

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        if (Draft.Entity.Kind is EntityKind.Agent)
        {
            Group = await AgentGroupView.ReadAsync(db, lists, Id, MayEdit, Aborted);
        }

        var after = Paging.From(Request) ?? 0;
        var records = Mentions.RecordsOf(db, Id);
        Works = await db.Set<WorkRow>().Where(work => work.Id > after && records.Contains(work.Id)).OrderBy(work => work.Id)
            .Take(Paging.Size + 1).ToListAsync(Aborted);
        Paging = Paging.Trim(Works, work => work.Id);
    }
}
