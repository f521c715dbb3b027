using Filmgate.Catalogue;

namespace Filmgate.Gateway;

/// <summary>
/// Gives the agents of merged works the authority identifiers that any source knows for their person. The grouping of people dates a
/// work anew whenever these change.
/// </summary>
internal static class AuthorityLinks
{
    public static async Task<IEnumerable<OaiItem>> AddAsync(
        CatalogueStore store, IEnumerable<OaiItem> items, CancellationToken cancellation)
    {
        await using var db = store.Public();
        var read = items.Select(item => (Item: item, Document: item.Xml is null ? null : CatalogueXml.ReadStored(item.Xml))).ToList();
        var agents = read.SelectMany(work => work.Document?.Root.Agents() ?? []);
        var people = await db.PeopleAsync(agents.Select(agent => agent.Id), cancellation);
        return read.Select(work =>
            work.Document?.Root.AddAuthorities(people) is true ? work.Item with { Xml = CatalogueXml.Write(work.Document) } : work.Item);
    }
}
