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
            ? (await AgentsAsync(db)).Containing(row => row.Name, Q ?? "").OrderBy(row => row.Name).ThenBy(row => row.Id)
                .Select(row => new NameRow(row.Id, row.Name, row.Type, row.Source!.Name, row.Contributions.Count))
            : Wanted<CollectionRow>(db).Containing(row => row.Title, Q ?? "").OrderBy(row => row.Title).ThenBy(row => row.Id)
                .Select(row => new NameRow(row.Id, row.Title, row.Type, row.Source!.Name, row.Members.Count));
        Rows = await rows.Skip(skip).Take(Paging.Size + 1).ToListAsync(Aborted);
        Paging = Paging.Trim(Rows, _ => (long)skip + Paging.Size);
    }

    /// <summary>Many are read in the order of names until a page is full. A few would be long in coming that way, and are sorted.</summary>
    private async Task<IQueryable<AgentRow>> AgentsAsync(CatalogueContext db)
    {
        var own = db.Set<SourceRow>().Select(source => source.Id).Where(id => !db.Set<PartnerRow>().Any(partner => partner.SourceId == id));
        var records = await db.Set<TallyRow>().Where(row => own.Contains(row.SourceId)).SumAsync(row => row.Records, Aborted);
        if (FromWhom == "all" || records > Tallies.Many)
        {
            return Wanted<AgentRow>(db);
        }

        return db.AgentsOf(await own.ToListAsync(Aborted));
    }

    private IQueryable<T> Wanted<T>(CatalogueContext db)
        where T : EntityRow => FromWhom == "all"
            ? db.Set<T>()
            : db.Set<T>().Where(row => !db.Set<PartnerRow>().Any(partner => partner.SourceId == row.SourceId));
}
