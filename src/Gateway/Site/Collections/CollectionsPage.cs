using Filmgate.Catalogue;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway;

/// <summary>All collections, by title.</summary>
internal sealed class CollectionsPage(CatalogueStore store, PublicEntities entities, WorkSearch search) : SitePage
{
    public Pager Pager { get; private set; } = null!;

    public List<(PlacedEntity Collection, string Source)> Collections { get; private set; } = [];

    /// <summary>By id; none while the index is being built.</summary>
    public Dictionary<long, CollectionCover> Covers { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await using var db = store.Public();
        Pager = Pager.Read(Request, 48, await db.ListedCollections().CountAsync(Cancellation));
        var rows = await db.ListedCollections().OrderBy(row => row.Title).ThenBy(row => row.Id).Skip(Pager.Skip).Take(Pager.Size)
            .Select(row => new { row.Id, Source = row.Source!.Name }).ToListAsync(Cancellation);
        var found = await entities.FindAsync(rows.ConvertAll(row => row.Id), Cancellation);
        Collections = [.. rows.Where(row => found.ContainsKey(row.Id)).Select(row => (found[row.Id], row.Source))];
        Address = Pager.Of("~/collections");
        try
        {
            using var snapshot = await search.RetainAsync(Cancellation);
            Covers = snapshot.CoversOf(found.Keys);
        }
        catch (IndexNotReadyException)
        {
            // The list does without stills and counts.
        }
    }
}
