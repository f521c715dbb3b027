using System.Runtime.CompilerServices;
using Filmgate.Catalogue;

namespace Filmgate.Harvester;

/// <summary>The work of an import or a replay: naming, crosswalking and storing batches of arrivals, with the stages overlapped.</summary>
/// <param name="lease">Held where the source is a partner's.</param>
/// <param name="files">The full paths of the files that the arrivals are from.</param>
internal sealed class BatchRun(Intake intake, RunJournal journal, SourceLease? lease, IEnumerable<string> files)
{
    public Task<RunReport> RunAsync(
        IAsyncEnumerable<List<Arrival>> batches, CancellationToken cancellation) => journal.CompleteAsync(async () =>
    {
        var received = 0L;
        await foreach (var (batch, marks, count) in ReadAsync(batches.Ahead(cancellation), cancellation).Ahead(cancellation))
        {
            await journal.StoreAsync(batch, (received += count, null), turn => SaveAsync(turn, marks, cancellation), cancellation);
        }

        return false;
    });

    private async Task SaveAsync(LedgerTurn turn, List<MarkChange> marks, CancellationToken cancellation)
    {
        await (lease?.SaveAsync(turn.Db, _ => { }) ?? Task.CompletedTask);
        await RecordNames.SaveAsync(turn, marks, cancellation);
    }

    private async IAsyncEnumerable<(ReadBatch, List<MarkChange>, int)> ReadAsync(
        IAsyncEnumerable<List<Arrival>> batches, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var arrivalReader = new ArrivalReader(intake.Crosswalks, lease?.Partner);
        var names = new RecordNames(intake, arrivalReader, journal, files);
        var reader = new BatchReader(arrivalReader, intake.Store, intake.Writer, journal);
        await foreach (var batch in batches.Append([]).WithCancellation(cancellation))
        {
            var (arrivals, marks) = await names.NameAsync(batch, isLast: batch.Count == 0, cancellation);
            if (arrivals.Count > 0)
            {
                yield return (await reader.ReadAsync(arrivals, cancellation), marks, arrivals.Count);
            }
        }
    }
}
