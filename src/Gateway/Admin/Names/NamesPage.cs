using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed record NameRow(long Id, string Name, string? Type, string Source, int Uses);

/// <summary>The agents or the collections, by name.</summary>
internal sealed class NamesPage(CatalogueStore store) : AdminPage
{
    [FromQuery]
    public string? Q { get; set; }

    [FromQuery(Name = "from-whom")]
    public string? FromWhom { get; set; }

    public EntityKind Kind => Request.Path.StartsWithSegments("/admin/agents") ? EntityKind.Agent : EntityKind.Collection;

    public List<NameRow> Rows { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        var skip = Paging.Skip(Request);
        var rows = Kind is EntityKind.Agent
            ? Wanted<AgentRow>(db).Containing(row => row.Name, Q ?? "").OrderBy(row => row.Name).ThenBy(row => row.Id)
                .Select(row => new NameRow(row.Id, row.Name, row.Type, row.Source!.Name, row.Contributions.Count))
            : Wanted<CollectionRow>(db).Containing(row => row.Title, Q ?? "").OrderBy(row => row.Title).ThenBy(row => row.Id)
                .Select(row => new NameRow(row.Id, row.Title, row.Type, row.Source!.Name, row.Members.Count));
        Rows = await rows.Skip(skip).Take(Paging.Size + 1).ToListAsync(Aborted);
        Paging = Paging.Trim(Rows, _ => (long)skip + Paging.Size);
    }

    private IQueryable<T> Wanted<T>(CatalogueContext db)
        where T : EntityRow => FromWhom == "all"
            ? db.Set<T>()
            : db.Set<T>().Where(row => !db.Set<PartnerRow>().Any(partner => partner.SourceId == row.SourceId));
}
