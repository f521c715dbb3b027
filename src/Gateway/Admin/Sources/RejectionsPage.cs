using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

internal sealed class RejectionsPage(RunHistory history) : OneSourcePage
{
    public List<Rejection> Rejections { get; private set; } = [];

    public async Task OnGetAsync(long? run)
    {
        Rejections = await history.RejectionsAsync(SourceId, run, Paging.Size + 1, Paging.From(Request) ?? 0, Aborted);
        Paging = Paging.Trim(Rejections, rejection => rejection.Id);
    }
}
