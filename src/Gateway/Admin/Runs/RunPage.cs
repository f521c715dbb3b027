using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Harvester;

namespace Filmgate.Gateway.Admin;

internal sealed class RunPage(BulkEditor bulk, RunHistory history, SourceList sources, Jobs jobs) : OneRunPage
{
    /// <summary>The records that a bulk edit could not change.</summary>
    public List<RefusedRecord> Refusals { get; private set; } = [];

    /// <summary>What any other run could not read.</summary>
    public List<Rejection> Rejections { get; private set; } = [];

    /// <summary>For an undo that this server made. It names more records than the run's warnings do.</summary>
    public UndoResult? Undone { get; private set; }

    /// <summary>A source that was removed has no pages.</summary>
    public bool HasSourcePage { get; private set; }

    public async Task OnGetAsync()
    {
        HasSourcePage = await sources.IsInUseAsync(Source.Id, Aborted);
        if (jobs.Find(UndoJobName(Run.UndoOf))?.Result is UndoResult result && result.Run.Id == RunId)
        {
            Undone = result;
        }

        var after = Paging.From(Request) ?? 0;
        if (Run.Kind is RunKind.BulkEdit)
        {
            var refused = await bulk.RefusedAsync(RunId, after, Paging.Size + 1, Aborted);
            Paging = Paging.Trim(refused, each => each.Key);
            Refusals = refused.ConvertAll(each => each.Record);
            return;
        }

        Rejections = await history.RejectionsAsync(Source.Id, RunId, Paging.Size + 1, after, Aborted);
        Paging = Paging.Trim(Rejections, rejection => rejection.Id);
    }
}
