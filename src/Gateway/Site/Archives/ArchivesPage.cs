namespace Filmgate.Gateway;

internal sealed class ArchivesPage(ArchiveDirectory directory, Settings settings) : SitePage
{
    public Pager Pager { get; private set; } = null!;

    public List<ListedArchive> Archives { get; private set; } = [];

    public string? DescriptionOf(Archive archive) => Say.Setting(ArchiveDetails.Of(archive, settings).Description);

    public async Task OnGetAsync()
    {
        var all = await directory.AllAsync(Cancellation);
        Pager = Pager.Read(Request, 48, all.Count);
        Archives = [.. all.Skip(Pager.Skip).Take(Pager.Size)];
        Address = Pager.Of("~/archives");
        Summary = Say.Text("Who holds the works in this catalogue, and how to ask for a viewing.");
    }
}
