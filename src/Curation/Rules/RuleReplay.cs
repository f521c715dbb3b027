using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>The steps of a run that changes a source's rules. No crosswalk is run and no partner is asked.</summary>
internal static class RuleReplay
{
    private const int RecordsAtOnce = 250;

    /// <summary>Stores the rules, and notes the change in the run so that it can be undone.</summary>
    /// <param name="change">Gets the present rules and gives the new ones, both as they are stored.</param>
    public static Task SetAsync(StaffRun run, Func<string, string> change, CancellationToken cancellation) => run.WriteAsync(
        async (turn, row) =>
        {
            var source = await turn.Db.Set<SourceRow>().AsTracking().SingleAsync(source => source.Id == row.SourceId, cancellation);
            row.RulesBefore = source.Rules ?? "";
            row.RulesAfter = change(row.RulesBefore);
            source.Rules = row.RulesAfter.Length == 0 ? null : row.RulesAfter;
            return [];
        },
        cancellation);

    /// <summary>Puts each record of the run's source through the present rules. Those that come out as they are stay untouched.</summary>
    /// <param name="countsAll">Otherwise only the records that change are counted.</param>
    public static async Task ApplyAsync(
        CatalogueStore store, CatalogueWriter writer, StaffRun run, bool countsAll, Action<RunRow>? progress,
        CancellationToken cancellation)
    {
        var records = RecordPages.WalkAsync(
            store, run.Row.SourceId, rows => Ruled(rows).Select(row => new { row.Id }), row => row.Id, cancellation);
        await foreach (var some in records.Select(row => row.Id).Chunk(RecordsAtOnce).WithCancellation(cancellation))
        {
            await run.WriteAsync(
                async (turn, row) =>
                {
                    var results = await WriteAsync(turn, writer, run, row, [.. some], cancellation);
                    return [.. results.Where(result => countsAll || result.Outcome is not RecordOutcome.Unchanged)];
                },
                cancellation);
            progress?.Invoke(run.Row);
        }
    }

    /// <summary>The records that rules can change.</summary>
    public static IQueryable<RecordRow> Ruled(IQueryable<RecordRow> rows) =>
        rows.Where(row => !row.IsMadeHere && (!row.IsDeleted || row.IsLeftOut || row.IsDeletedByStaff));

    private static async Task<IReadOnlyList<RecordResult>> WriteAsync(
        LedgerTurn turn, CatalogueWriter writer, StaffRun run, RunRow counts, List<long> ids, CancellationToken cancellation)
    {
        // Names are read within the turn, since a harvest may rename records meanwhile.
        var identifiers = await turn.Db.Set<RecordRow>().Where(row => ids.Contains(row.Id)).OrderBy(row => row.Id)
            .Select(row => row.Identifier).ToListAsync(cancellation);
        var source = await turn.Db.Set<SourceRow>().SingleAsync(row => row.Id == counts.SourceId, cancellation);
        var batch = run.Batch(source, identifiers.ConvertAll(identifier => new RecordRuling(identifier))) with
        {
            Observer = effect => counts.Conflicts += Math.Min(effect.Conflicts.Count, 1),
        };
        return await writer.WriteAsync(turn, batch, cancellation);
    }
}
