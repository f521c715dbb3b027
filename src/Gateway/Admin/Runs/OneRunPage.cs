using Filmgate.Catalogue;
using Filmgate.Curation;
using Filmgate.Harvester;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>A page under /admin/runs/{runId}.</summary>
internal abstract class OneRunPage : AdminPage
{
    [FromRoute]
    public long RunId { get; set; }

    public RunReport Run { get; private set; } = null!;

    public SourceRow Source { get; private set; } = null!;

    /// <summary>Whoever may make a run may take it back.</summary>
    public bool MayUndo { get; private set; }

    public string Name => $"{SourceHealth.KindOf(Run)} {RunId}";

    protected string Home => $"runs/{RunId}";

    protected static string UndoJobName(long? runId) => $"undo {runId}";

    protected override async Task<IActionResult?> PrepareAsync()
    {
        var services = HttpContext.RequestServices;
        if (await services.GetRequiredService<RunHistory>().FindAsync(RunId, Aborted) is not { } found)
        {
            return NotFound();
        }

        Source = found.Source;
        Run = found.Report;
        var origin = await services.GetRequiredService<RunUndo>().OriginOfAsync(RunId, Aborted);
        MayUndo = MayManage || (MayEdit && origin?.Kind is RunKind.Import or RunKind.BulkEdit);
        return null;
    }
}
