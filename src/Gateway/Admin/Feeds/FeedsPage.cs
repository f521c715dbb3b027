using Filmgate.Catalogue;
using Filmgate.Curation;

namespace Filmgate.Gateway.Admin;

internal sealed class FeedsPage(FeedList feeds) : AdminPage
{
    public List<Feed> Feeds { get; private set; } = [];

    public async Task OnGetAsync() => Feeds = await feeds.AllAsync(Aborted);
}
