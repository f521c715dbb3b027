using Filmgate.Search;

namespace Filmgate.Gateway;

internal sealed class SubjectIndexPage(WorkSearch search) : IndexPage(search)
{
    public override string Title => Say.Text("Subjects");

    public override string Explanation => Say.Text("What the works are about, in the archives' own words, with the number of works.");

    public override string Start => "~/subjects";

    public override string HrefOf(DirectoryEntry entry) => Addresses.Search("subject", entry.Name);

    protected override AlphabeticalList ListIn(Snapshot snapshot) => AlphabeticalList.OfSubjects(snapshot);

    protected override Task<DirectoryPage> ListAsync(Snapshot snapshot, string firstKey) =>
        Task.FromResult(snapshot.ListSubjects(firstKey, PageSize));
}
