using System.CommandLine;
using Filmgate.Catalogue;

namespace Filmgate.Gateway;

internal static class CheckCommand
{
    public static Command Create(Cli cli)
    {
        var repair = new Option<bool>("--repair") { Description = "Make wrong rows and a damaged index again from the records." };
        const string Purpose = "Look for damage in the database, the records, their rows and the search index. A server may be running.";
        return cli.Does(
            new Command("check", Purpose) { repair },
            async (run, cancellation) =>
            {
                var report = await CatalogueCheck.OfDatabaseAsync(run.Settings, cancellation);

                // A damaged database is not opened for use, since that may write to it.
                if (report.IsSound)
                {
                    report = await CheckContentAsync(run, run.Arguments.GetValue(repair), cancellation);
                }

                var status = report.IsSound ? "sound" : "damaged";
                run.Report(new { Status = status, report.Records, Found = report.Count, report.Problems, report.Notes }, Lines(report));
                return report.IsSound ? Exit.Done : Exit.Failed;
            });
    }

    private static async Task<CheckReport> CheckContentAsync(Invocation run, bool repairs, CancellationToken cancellation)
    {
        var services = await run.OpenUpToDateAsync(cancellation);
        var check = ActivatorUtilities.CreateInstance<CatalogueCheck>(services);
        var report = new CheckReport();
        var wrong = await check.RunAsync(report, _ => { }, cancellation);
        if (!repairs || (wrong.Count == 0 && !report.Has(CheckedPart.Index)))
        {
            return report;
        }

        await check.RepairAsync(report, wrong, cancellation);
        var afterwards = new CheckReport { Notes = { $"Problems before the repair: {report.Count}." } };
        await check.RunAsync(afterwards, _ => { }, cancellation);
        return afterwards;
    }

    private static IEnumerable<string> Lines(CheckReport report) =>
    [
        .. report.Problems.Select(problem => problem.Message),
        .. report.Notes,
        CatalogueCheck.AdviceOn(report) is { } advice
            ? $"The catalogue is damaged. Problems: {report.Count}. {advice}"
            : $"The catalogue is sound. Records: {report.Records}.",
    ];
}
