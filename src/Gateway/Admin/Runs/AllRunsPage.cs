using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

/// <summary>The runs of all sources, removed ones too.</summary>
internal sealed class AllRunsPage(RunHistory history) : AdminPage
{
    public List<(string? Source, RunReport Report)> Runs { get; private set; } = [];

    public async Task OnGetAsync()
    {
        Runs = [.. await history.AllAsync(sourceId: null, Paging.Size + 1, Paging.From(Request), Aborted)];
        Paging = Paging.Trim(Runs, run => run.Report.Id);
    }
}
