using Filmgate.Catalogue;
using Filmgate.Harvester;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>One upload: its check, which is a dry run, and then its import.</summary>
[Authorize(Roles.Editor)]
internal sealed class UploadPage(Uploads uploads, UploadImports imports, Importer importer, IndexFollower index, Jobs jobs) : AdminPage
{
    [FromRoute]
    public Guid Id { get; set; }

    /// <summary>Null once its import has begun.</summary>
    public Upload? Upload { get; private set; }

    public Job Job { get; private set; } = null!;

    public bool IsCommitted { get; private set; }

    public ImportOutcome? Outcome => Job.IsRunning ? null : Job.Result as ImportOutcome;

    public string Title
    {
        get
        {
            var names = string.Join(", ", Upload?.Names ?? []);
            return this switch
            {
                { IsCommitted: false } => $"Check of {names}",
                { Job.IsRunning: true } => "Importing",
                { Outcome: { Report.Error: null } } => "Imported",
                _ => "The import stopped",
            };
        }
    }

    public IActionResult OnGetCsv() => Csv.File(
        "problems",
        ["File", "Sheet", "Row", "Column", "Heading", "Severity", "Problem"],
        (Outcome?.Problems ?? []).Select(problem => new[]
        {
            problem.File, problem.Sheet ?? "", $"{problem.Row}", problem.Letter ?? "", problem.Column ?? "",
            problem.Severity, problem.Message,
        }));

    public async Task<IActionResult> OnPostCommitAsync()
    {
        if (!IsCommitted)
        {
            await imports.StartAsync(
                Id, (job, stopping) => index.WhileWritingAsync(() => ImportAsync(job, dryRun: false, stopping), stopping));
        }

        return GoTo($"import/{Id}");
    }

    /// <summary>The file is checked again, so that what the choice does is seen before it is done.</summary>
    public async Task<IActionResult> OnPostChooseAsync(bool replace, DoubtfulChoice doubtful)
    {
        if (!IsCommitted)
        {
            jobs.Forget(Upload!.CheckJob());
            await uploads.UpdateAsync(Upload with { Replaces = replace, Doubtful = doubtful }, Aborted);
        }

        return GoTo($"import/{Id}");
    }

    public async Task<IActionResult> OnPostDiscardAsync()
    {
        if (IsCommitted)
        {
            return GoTo($"import/{Id}");
        }

        await uploads.RemoveAsync(Id);
        jobs.Forget(Upload!.CheckJob());
        return Done("import", "The file was discarded. Nothing was saved.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Upload = await uploads.FindAsync(Id, Actor, Aborted);
        if (Upload is null && await imports.FindAsync(Id, Aborted) is { } import)
        {
            Job = import;
            IsCommitted = true;
            return null;
        }

        if (Upload is null)
        {
            return Refused("import", "That file is no longer waiting. It was imported or discarded, or is more than a day old.");
        }

        // A check changes nothing, so each node that is asked for one makes its own. A button's request goes on to another page.
        if (!HttpMethods.IsPost(Request.Method))
        {
            Job = jobs.Find(Upload.CheckJob())
                ?? await jobs.RunAsync(Upload.CheckJob(), async (job, stopping) => await ImportAsync(job, dryRun: true, stopping));
        }

        return null;
    }

    private async Task<ImportOutcome> ImportAsync(Job job, bool dryRun, CancellationToken stopping)
    {
        var upload = Upload!;
        var request = new ImportRequest(uploads.PathsOf(upload))
        {
            Source = upload.Source,
            Profile = upload.Profile,
            Mapping = upload.Mapping,
            Replaces = upload.Replaces,
            Doubtful = upload.Doubtful,
            DryRun = dryRun,
        };
        var watcher = new RunWatcher
        {
            Actor = upload.Owner,
            Progress = run => job.Progress = run.Added + run.Updated + run.Unchanged + run.Rejected,
        };
        try
        {
            var report = await importer.ImportAsync(request, watcher, stopping);
            return ImportOutcome.Of(report, message => uploads.WithoutFolder(upload, message));
        }
        catch (FilmgateException refusal)
        {
            throw new FilmgateException(uploads.WithoutFolder(upload, refusal.Message), refusal);
        }
    }
}
