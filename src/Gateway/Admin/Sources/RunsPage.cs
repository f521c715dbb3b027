using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

internal sealed class RunsPage(RunHistory history) : OneSourcePage
{
    public List<RunReport> Runs { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Runs = await history.RunsAsync(SourceId, Paging.Size + 1, Paging.From(Request), Aborted);
        Paging = Paging.Trim(Runs, run => run.Id);
    }
}
