using Filmgate.Catalogue;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;

namespace Filmgate.Gateway.Admin;

[Authorize(Roles.Admin)]
internal sealed class BackupsPage(
    ScheduledBackups scheduled, CatalogueCheck check, Settings settings, Jobs jobs, TimeProvider clock, ILogger<BackupsPage> log)
    : AdminPage
{
    private const string CheckJob = "check";
    private const string Zip = "application/zip";

    public BackupPlan Plan => field ??= scheduled.Plan();

    public string? Failure => scheduled.Failure;

    public Job? Check => field ??= jobs.Find(CheckJob)?.Snapshot();

    public IActionResult OnGetKept(string? name)
    {
        if (Plan.Kept().Find(backup => backup.File.Name == name) is not { } kept)
        {
            return NotFound();
        }

        log.LogInformation("{User} downloads the backup {Name}.", Actor, name);
        return PhysicalFile(kept.File.FullName, Zip, kept.File.Name);
    }

    /// <summary>It goes straight to the browser, so it needs no room on the server's disk.</summary>
    public async Task<IActionResult> OnPostDownloadAsync()
    {
        log.LogInformation("{User} downloads a new backup.", Actor);

        // A zip file is written synchronously.
        HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        Response.ContentType = Zip;
        Response.Headers.ContentDisposition = $"attachment; filename=\"{Plan.FileName(clock.UtcSecond())}\"";
        await new BackupMaker(settings, clock).WriteAsync(Response.Body, Aborted);
        return new EmptyResult();
    }

    public async Task<IActionResult> OnPostCheckAsync()
    {
        await jobs.RunAsync(CheckJob, CheckAsync);
        return GoTo("backups");
    }

    private async Task<object> CheckAsync(Job job, CancellationToken stopping)
    {
        var report = await CatalogueCheck.OfDatabaseAsync(settings, stopping);
        if (report.IsSound)
        {
            await check.RunAsync(report, records => job.Advance(records, total: null), stopping);
        }

        return report;
    }
}
