using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>The newest changes of a run that have not been taken back yet, and what their records come to without them.</summary>
internal sealed class UndoBatch(RunRow run, bool isLast)
{
    private readonly List<(SourceRow Source, RecordRestoration Restoration)> restorations = [];

    /// <summary>Tracked, so that how far it has been undone commits with the batch.</summary>
    public RunRow Run => run;

    public bool IsLast => isLast;

    public List<LaterEdit> LaterEdits { get; } = [];

    public List<(RecordRow Record, RecordLayers Present, RecordLayers Reversed)> Reversals { get; } = [];

    public static async Task<UndoBatch> LoadAsync(CatalogueContext db, long runId, int size, CancellationToken cancellation)
    {
        var run = await db.Set<RunRow>().AsTracking().SingleAsync(row => row.Id == runId, cancellation);
        var below = run.UndoneFrom ?? long.MaxValue;
        var own = await db.Set<ChangeRow>().Where(change => change.RunId == runId && change.Sequence < below)
            .OrderByDescending(change => change.Sequence)
            .Select(change => new { change.Sequence, change.RecordId })
            .Take(size)
            .ToListAsync(cancellation);
        var batch = new UndoBatch(run, isLast: own.Count < size);
        if (own.Count == 0)
        {
            return batch;
        }

        var from = own[^1].Sequence;
        var ids = own.Select(change => change.RecordId).Distinct().ToList();
        var records = await db.Set<RecordRow>().Include(row => row.Source).Include(row => row.Content).Where(row => ids.Contains(row.Id))
            .OrderBy(row => row.Id).ToListAsync(cancellation);
        var since = await db.Set<ChangeRow>().Where(change => ids.Contains(change.RecordId) && change.Sequence >= from)
            .OrderByDescending(change => change.Sequence).ToListAsync(cancellation);
        var changesOf = since.ToLookup(change => change.RecordId);
        var formerNames = await UndoneNames.LoadAsync(db, own.ConvertAll(change => change.Sequence), cancellation);
        records.ForEach(record => batch.Reverse(record, [.. changesOf[record.Id]], below, formerNames.GetValueOrDefault(record.Id)));
        run.UndoneFrom = from;
        return batch;
    }

    public async Task<List<RecordResult>> WriteAsync(LedgerTurn turn, CatalogueWriter writer, StaffRun undo, CancellationToken cancellation)
    {
        var results = new List<RecordResult>();
        foreach (var ofSource in restorations.GroupBy(pair => pair.Source.Id))
        {
            var batch = undo.Batch(ofSource.First().Source, [.. ofSource.Select(pair => pair.Restoration)]);
            results.AddRange(await writer.WriteAsync(turn, batch, cancellation));

            // The layers that have come back may have been made under other rules.
            var ruled = ofSource.Where(pair => pair.Source.Rules is not null || pair.Restoration.Layers.IsRuled)
                .Select(pair => new RecordRuling(pair.Restoration.Identifier));
            await writer.WriteAsync(turn, batch with { Changes = [.. ruled] }, cancellation);
        }

        return results;
    }

    private static string AuthorOf(ChangeRow change) => change switch
    {
        { RunId: null } => change.Actor ?? "a program",
        { Actor: null } => $"run {change.RunId}",
        _ => $"{change.Actor} in run {change.RunId}",
    };

    /// <param name="changes">The record's changes, newest first, down to the run's oldest in this batch.</param>
    /// <param name="formerName">The identifier that it gets back, if the run renamed it.</param>
    private void Reverse(RecordRow record, List<ChangeRow> changes, long below, string? formerName)
    {
        var present = StoredLayers.Read(record, record.Content);
        var reversed = present;
        var after = present;
        var hasLaterEdits = false;
        var oldest = changes.FindLastIndex(change => change.RunId == run.Id);
        foreach (var change in changes.Take(oldest + 1))
        {
            var before = StoredLayers.Before(change, after);
            if (change.RunId == run.Id && change.Sequence < below)
            {
                hasLaterEdits |= !reversed.IsSameApartFromRules(after);
                reversed = new Reversal(change.Sequence, before, after).ApplyTo(reversed);
            }

            after = before ?? after;
        }

        var restoration = new RecordRestoration(record.Identifier, reversed);
        if (formerName is not null)
        {
            restoration = restoration with { Identifier = formerName, FormerIdentifier = record.Identifier };
        }

        restorations.Add((record.Source, restoration));
        Reversals.Add((record, present, reversed));
        if (hasLaterEdits && !reversed.IsDeleted)
        {
            var authors = changes.Take(oldest).Where(change => change.RunId != run.Id && change.PreviousState is not null).Select(AuthorOf);
            var title = reversed.Document.Root.DisplayTitle();
            LaterEdits.Add(new LaterEdit(record.Id, record.Identifier, title, [.. authors.Distinct()], reversed.IsSameAs(present)));
        }
    }
}
