using Filmgate.Catalogue;
using Filmgate.Search;

namespace Filmgate.Gateway;

/// <summary>Checks the documents, the rows and the index of a catalogue whose database can be read, and remakes what is derived.</summary>
internal sealed class CatalogueCheck(
    CatalogueStore store, Ledger ledger, IEnumerable<IRecordSetRule> sets, IndexFolder index, IndexFollower follower)
{
    /// <summary>The first step, which needs no open catalogue.</summary>
    /// <exception cref="FilmgateException">There is none.</exception>
    public static async Task<CheckReport> OfDatabaseAsync(Settings settings, CancellationToken cancellation)
    {
        var report = new CheckReport();
        if (!await DatabaseCheck.RunAsync(settings.Database, report, cancellation))
        {
            throw BackupMaker.NoCatalogue(settings);
        }

        return report;
    }

    /// <summary>What to do about what was found; null if nothing was.</summary>
    public static string? AdviceOn(CheckReport report)
    {
        if (report.Has(CheckedPart.Database) || report.Has(CheckedPart.Documents))
        {
            return StoreFault.DamageAdvice;
        }

        if (report.Has(CheckedPart.Files))
        {
            return "Upload each of those files to its record again, or restore a backup. filmgate check --repair mends anything else.";
        }

        return report.IsSound ? null : "Nothing is lost: this can be made again from the records, with filmgate check --repair.";
    }

    /// <returns>The ids of the records whose rows are wrong.</returns>
    public async Task<List<long>> RunAsync(CheckReport report, Action<long> progress, CancellationToken cancellation)
    {
        var wrong = new List<long>();
        await RecordCheck.RunAsync(store, report, PageDone, cancellation);
        await IndexCheck.RunAsync(index, store, report, cancellation);
        return wrong;

        void PageDone(IReadOnlyCollection<long> ids)
        {
            wrong.AddRange(ids);
            progress(report.Records);
        }
    }

    /// <summary>Documents and originals are left as they are.</summary>
    public async Task RepairAsync(CheckReport report, List<long> recordIds, CancellationToken cancellation)
    {
        foreach (var some in recordIds.InPieces(Derivations.BatchSize))
        {
            await ledger.WriteAsync(turn => new RecordRemake(turn, sets).RowsAsync(some, cancellation), cancellation);
        }

        if (report.Has(CheckedPart.Index))
        {
            await follower.RebuildAsync(cancellation);
        }
    }
}
