using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed class NamePage(CatalogueStore store) : OneNamePage
{
    public List<WorkRow> Works { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        var after = Paging.From(Request) ?? 0;
        var records = Mentions.RecordsOf(db, Id);
        Works = await db.Set<WorkRow>().Where(work => work.Id > after && records.Contains(work.Id)).OrderBy(work => work.Id)
            .Take(Paging.Size + 1).ToListAsync(Aborted);
        Paging = Paging.Trim(Works, work => work.Id);
    }
}
