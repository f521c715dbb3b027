using Microsoft.EntityFrameworkCore;

namespace Filmgate.Catalogue;

/// <summary>
/// The one write path. Original bytes, document, rows, change log and the caller's checkpoint commit together or not at all.
/// </summary>
public sealed class CatalogueWriter(CatalogueStore store, Ledger ledger, IEnumerable<IRecordSetRule> setRules)
{
    private readonly IRecordSetRule[] rules = [new CollectionSets(), .. setRules];

    /// <summary>Makes sense of <see cref="SourceRow.Rules"/>, which takes the parsers of values.</summary>
    internal Func<string, SourceRuling>? ReadRules { get; init; }

    /// <returns>What became of each change, in the batch's order.</returns>
    public Task<IReadOnlyList<RecordResult>> WriteAsync(RecordBatch batch, CancellationToken cancellation) =>
        ledger.WriteAsync(turn => WriteAsync(turn, batch, cancellation), cancellation);

    /// <param name="alsoInTransaction">Runs after the records are written and before they are committed; if it throws, nothing is.</param>
    public Task<IReadOnlyList<RecordResult>> WriteAsync(
        RecordBatch batch, Func<LedgerTurn, IReadOnlyList<RecordResult>, Task> alsoInTransaction, CancellationToken cancellation) =>
        ledger.WriteAsync(
            async turn =>
            {
                var results = await WriteAsync(turn, batch, cancellation);
                await alsoInTransaction(turn, results);
                return results;
            },
            cancellation);

    /// <summary>Writes within a turn that the caller holds, so that several batches can commit as one.</summary>
    public async Task<IReadOnlyList<RecordResult>> WriteAsync(LedgerTurn turn, RecordBatch batch, CancellationToken cancellation)
    {
        var results = new List<RecordResult>(batch.Changes.Count);
        foreach (var changes in WithoutRepeats(batch.Changes))
        {
            results.AddRange(await new BatchWrite(turn, batch with { Changes = changes }, rules, ReadRules).RunAsync(cancellation));
        }

        return results;
    }

    /// <summary>Tells the batch's observer what writing it would do. It writes nothing, and holds up no writer.</summary>
    internal async Task<IReadOnlyList<RecordResult>> PreviewAsync(RecordBatch batch, CancellationToken cancellation)
    {
        var results = new List<RecordResult>(batch.Changes.Count);
        foreach (var changes in WithoutRepeats(batch.Changes))
        {
            await using var db = store.Staff();
            using var snapshot = await store.BeginQueryAsync(db, cancellation);
            var counters = await db.Set<LedgerRow>().SingleAsync(cancellation);
            var turn = new LedgerTurn(db, store.Engine, counters, counters.LastWrittenAt);
            results.AddRange(await new BatchWrite(turn, batch with { Changes = changes }, rules, ReadRules).DecideAsync(cancellation));
        }

        return results;
    }

    /// <summary>
    /// What is stored under these identifiers. A record whose hash is the same need not be read again: send <see cref="RecordSeen"/>.
    /// </summary>
    public async Task<Dictionary<string, RecordState>> StatesAsync(
        int sourceId, IEnumerable<string> identifiers, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var states = new Dictionary<string, RecordState>();
        foreach (var some in identifiers.InPieces())
        {
            var rows = db.Set<RecordRow>()
                .Where(row => row.SourceId == sourceId && some.Contains(row.Identifier))
                .Select(row => new
                {
                    row.Identifier,
                    State = new RecordState(row.Id, row.ContentHash, row.IsDeleted && !row.IsLeftOut, row.LastSeenRun),
                });
            foreach (var row in await rows.ToListAsync(cancellation))
            {
                states[row.Identifier] = row.State;
            }
        }

        return states;
    }

    /// <summary>The source of this name, made if there is none.</summary>
    public async Task<SourceRow> EnsureSourceAsync(string name, CancellationToken cancellation)
    {
        if (name.Length is 0 or > SourceRow.MaxNameLength || name.Trim().Length != name.Length || name.Any(char.IsControl))
        {
            throw new FilmgateException(
                $"A source's name must be one line of 1 to {SourceRow.MaxNameLength} characters, with no spaces around it.");
        }

        await using var db = store.Staff();
        return await FindAsync(db) ?? await ledger.WriteAsync(FindOrAddAsync, cancellation);

        async Task<SourceRow> FindOrAddAsync(LedgerTurn turn) =>
            await FindAsync(turn.Db) ?? turn.Db.Add(new SourceRow { Name = name }).Entity;

        Task<SourceRow?> FindAsync(CatalogueContext context) =>
            context.Set<SourceRow>().SingleOrDefaultAsync(row => row.Name == name, cancellation);
    }

    /// <summary>Cuts the changes into pieces in which no record comes twice, so that a later change sees an earlier one.</summary>
    private static IEnumerable<List<RecordChange>> WithoutRepeats(IReadOnlyList<RecordChange> changes)
    {
        var piece = new List<RecordChange>();
        var identifiers = new HashSet<string>();
        foreach (var change in changes)
        {
            var former = change.FormerIdentifier ?? change.Identifier;
            if (piece.Count == Pieces.Largest || identifiers.Contains(change.Identifier) || identifiers.Contains(former))
            {
                yield return piece;
                piece = [];
                identifiers.Clear();
            }

            piece.Add(change);
            identifiers.Add(change.Identifier);
            identifiers.Add(former);
        }

        if (piece.Count > 0)
        {
            yield return piece;
        }
    }
}
