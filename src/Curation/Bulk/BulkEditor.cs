using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Curation;

/// <summary>Makes one change to many records, as one run. It holds their ids, and a batch of them at a time.</summary>
internal sealed class BulkEditor(CatalogueStore store, Ledger ledger, RecordEditor editor, CrosswalkSet crosswalks)
{
    private const int RecordsAtOnce = 250;

    /// <summary>Works out what the change would do. It writes nothing, and holds up no writer.</summary>
    /// <param name="progress">Hears how many records it has been through, and of how many.</param>
    /// <exception cref="FieldException">The request is incomplete.</exception>
    public async Task<BulkPlan> PreviewAsync(
        RecordSelection selection, BulkRequest request, Action<long, long?>? progress, CancellationToken cancellation)
    {
        BulkCheck.Ensure(request);
        var plan = await SelectAsync(selection, request, cancellation);
        var change = new BulkChange(request, crosswalks.Values);
        var done = 0;
        foreach (var ids in plan.RecordIds.InPieces(RecordsAtOnce))
        {
            await editor.RehearseAsync(edit => PreviewAsync(edit, ids, change, plan), cancellation);
            done += ids.Count;
            progress?.Invoke(done, plan.RecordIds.Count);
        }

        return plan;
    }

    /// <summary>A record that cannot take the change is noted as rejected, and the others go on.</summary>
    /// <param name="progress">Called after each batch.</param>
    /// <exception cref="FilmgateException">The preview found nothing to change.</exception>
    public Task<RunRow> RunAsync(BulkPlan plan, string actor, Action<RunRow>? progress, CancellationToken cancellation)
    {
        var change = new BulkChange(plan.Request, crosswalks.Values);
        return StaffRun.RunAsync(
            ledger,
            RunOf(plan, actor),
            async run =>
            {
                foreach (var ids in plan.RecordIds.InPieces(RecordsAtOnce))
                {
                    await run.WriteAsync((turn, row) => WriteAsync(editor.Within(turn, row, cancellation), row, ids), cancellation);
                    progress?.Invoke(run.Row);
                }
            },
            cancellation);

        async Task<IReadOnlyList<RecordResult>> WriteAsync(Edit edit, RunRow run, List<long> ids)
        {
            var changes = new List<(SourceRow, RecordChange)>();
            foreach (var record in await StoredRecord.LoadAsync(edit.Db, ids, cancellation))
            {
                try
                {
                    var write = await change.ApplyAsync(edit, record);
                    EnsureSeen(plan, record, write);
                    changes.Add((record.Source, write ?? new RecordSeen(record.Identifier)));
                }
                catch (FilmgateException refusal)
                {
                    Reject(edit.Turn, run, record, refusal.Message);
                }
            }

            return await edit.WriteAsync(changes);
        }
    }

    /// <summary>The records that a run could not change, oldest first, each with the id of its rejection.</summary>
    public async Task<List<(long Key, RefusedRecord Record)>> RefusedAsync(
        long runId, long after, int count, CancellationToken cancellation)
    {
        await using var db = store.Staff();
        var rejections = await db.Set<RejectionRow>().Where(row => row.RunId == runId && row.Id > after).OrderBy(row => row.Id).Take(count)
            .ToListAsync(cancellation);
        var sourceIds = rejections.Select(row => row.SourceId).Distinct().ToList();
        var identifiers = rejections.ConvertAll(row => row.Identifier);
        var ids = await db.Set<RecordRow>().Where(row => sourceIds.Contains(row.SourceId) && identifiers.Contains(row.Identifier))
            .Select(row => row.Id).ToListAsync(cancellation);
        var records = await StoredRecord.LoadAsync(db, ids, cancellation);
        return rejections.ConvertAll(row =>
        {
            var record = records.Find(record => record.Source.Id == row.SourceId && record.Identifier == row.Identifier);
            return (row.Id, new RefusedRecord(record?.Id, record?.Document.Root.DisplayTitle() ?? row.Identifier, row.Reason));
        });
    }

    private static async Task PreviewAsync(Edit edit, List<long> ids, BulkChange change, BulkPlan plan)
    {
        foreach (var record in await StoredRecord.LoadAsync(edit.Db, ids, edit.Cancellation))
        {
            try
            {
                if (await change.ApplyAsync(edit, record) is not null)
                {
                    plan.NoteChange(record);
                }
            }
            catch (FilmgateException refusal)
            {
                plan.NoteRefusal(record, refusal.Message);
            }
        }
    }

    /// <summary>A run has one source, so it is filed under that of most of its records, and names the others.</summary>
    private static RunRow RunOf(BulkPlan plan, string actor)
    {
        var sources = plan.BySource.OrderByDescending(pair => pair.Value).Select(pair => pair.Key).ToList();
        if (sources.Count == 0)
        {
            throw new FilmgateException("None of these records would change.");
        }

        var others = sources.Count == 1 ? "" : $" (also in {string.Join(", ", sources.Skip(1).Select(source => source.Name))})";
        return new RunRow
        {
            SourceId = sources[0].Id,
            Kind = RunKind.BulkEdit,
            Actor = actor,
            Description = plan.Request.Description + others,
            Expected = plan.RecordIds.Count,
        };
    }

    /// <summary>Nobody publishes or overwrites a version that they have not seen. Hiding one is safe whatever it says.</summary>
    private static void EnsureSeen(BulkPlan plan, StoredRecord record, RecordChange? write)
    {
        if (write is not null && record.Version > plan.Sequence && plan.Request.Action is not BulkAction.Unpublish)
        {
            throw new FilmgateException("It was changed by someone else after the preview. Make the same change again to include it.");
        }
    }

    private static void Reject(LedgerTurn turn, RunRow run, StoredRecord record, string reason)
    {
        run.Rejected++;
        run.Received++;
        turn.Db.Add(new RejectionRow
        {
            Id = turn.NextId(),
            SourceId = record.Source.Id,
            RunId = run.Id,
            Identifier = record.Identifier,
            Reason = reason,
        });
    }

    private async Task<BulkPlan> SelectAsync(RecordSelection selection, BulkRequest request, CancellationToken cancellation)
    {
        var moment = await ledger.ReadAsync(cancellation);
        await using var db = store.Staff();
        var ids = await selection.In(db).OrderBy(row => row.Id).Select(row => row.Id).ToListAsync(cancellation);
        return new BulkPlan(request, ids, moment.LastSequence);
    }
}
