using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

internal sealed class PeopleIndexPage(WorkSearch search, CatalogueStore store) : IndexPage(search)
{
    public override string Title => Say.Text("People and organisations");

    public override string Explanation => Say.Text("Everyone who is credited, by surname, with the number of their works.");

    public override string Start => "~/agents";

    public override string HrefOf(DirectoryEntry entry) => $"~/agents/{entry.AgentId}";

    protected override AlphabeticalList ListIn(Snapshot snapshot) => AlphabeticalList.OfAgents(snapshot);

    protected override async Task<DirectoryPage> ListAsync(Snapshot snapshot, string firstKey)
    {
        await using var db = store.Public();
        return await snapshot.ListPeopleAsync(db, firstKey, PageSize, Cancellation);
    }
}
