using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Filmgate.Curation;
using Filmgate.Harvester;
using Filmgate.Search;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Gateway.Admin;

internal sealed class DashboardPage(
    SourceList sources, MatchReview review, CatalogueStore store, ConflictList conflicts, CrosswalkSet crosswalks, IndexFolder index,
    TimeProvider clock) : AdminPage
{
    public List<SourceInfo> Sources { get; private set; } = [];

    public int Unpublished { get; private set; }

    public int Doubtful { get; private set; }

    public int Conflicts { get; private set; }

    public Chart[] Charts { get; private set; } = [];

    public List<Remaking> Remade { get; private set; } = [];

    public IReadOnlyList<CrosswalkProblem> Problems => crosswalks.Problems;

    public async Task OnGetAsync()
    {
        await using var db = store.Staff();
        Sources = await sources.AllAsync(Aborted);
        Unpublished = await db.Set<RecordRow>().CountAsync(row => !row.IsDeleted && !row.IsPublic, Aborted);
        Doubtful = (await review.DoubtfulAsync(0, 1, Aborted)).Total;
        Conflicts = await conflicts.CountAsync(sourceId: null, Aborted);
        Remade = await Remaking.ReadAsync(store, index, Aborted);
        Charts = await Trends.ChartsAsync(db, Sources.Sum(source => (long)source.Records), clock.GetUtcNow().UtcDateTime, Aborted);
    }
}
