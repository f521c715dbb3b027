using Filmgate.Catalogue;
using Filmgate.Harvester;
using Filmgate.Search;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

/// <summary>One upload: its check, which is a dry run, and then its import.</summary>
[Authorize(Roles.Editor)]
internal sealed class UploadPage(Uploads uploads, Importer importer, IndexFollower index, Jobs jobs) : AdminPage
{
    [FromRoute]
    public Guid Id { get; set; }

    /// <summary>Null once it has been imported.</summary>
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
                { Job.IsRunning: true } => $"Importing {names}",
                { Outcome: { Report.Error: null } } => "Imported",
                _ => "The import stopped",
            };
        }
    }

    private string CheckName => CheckJob(Id);

    private string ImportName => ImportJob(Id);

    public static string CheckJob(Guid id) => $"check {id}";

    public static string ImportJob(Guid id) => $"import {id}";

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
            await jobs.RunAsync(ImportName, async (job, stopping) =>
            {
                try
                {
                    return await index.WhileWritingAsync(() => ImportAsync(job, dryRun: false, stopping), stopping);
                }
                finally
                {
                    uploads.Remove(Id);
                }
            });
        }

        return GoTo($"import/{Id}");
    }

    /// <summary>The file is checked again, so that what the choice does is seen before it is done.</summary>
    public async Task<IActionResult> OnPostChooseAsync(bool replace, DoubtfulChoice doubtful)
    {
        if (!IsCommitted && !Job.IsRunning)
        {
            await uploads.UpdateAsync(Upload! with { Replaces = replace, Doubtful = doubtful }, Aborted);
            jobs.Forget(CheckName);
        }

        return GoTo($"import/{Id}");
    }

    public IActionResult OnPostDiscard()
    {
        if (IsCommitted)
        {
            return GoTo($"import/{Id}");
        }

        uploads.Remove(Id);
        jobs.Forget(CheckName);
        return Done("import", "The file was discarded. Nothing was saved.");
    }

    protected override async Task<IActionResult?> PrepareAsync()
    {
        Upload = uploads.Find(Id);
        if (jobs.Find(ImportName) is { } import)
        {
            Job = import;
            IsCommitted = true;
            return null;
        }

        if (Upload?.Owner != Actor)
        {
            return Refused("import", "That file is no longer waiting. It was imported or discarded, or is more than a day old.");
        }

        Job = jobs.Find(CheckName)
            ?? await jobs.RunAsync(CheckName, async (job, stopping) => await ImportAsync(job, dryRun: true, stopping));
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
