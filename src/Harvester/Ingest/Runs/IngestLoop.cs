using System.Runtime.CompilerServices;

namespace Filmgate.Harvester;

/// <summary>One way for records to come in. Crosswalking, comparing, storing, counting and rejecting are done for it.</summary>
internal interface IArrivalProvider
{
    /// <summary>It is read ahead of storing. If it throws, the batches that it gave before are still stored.</summary>
    IAsyncEnumerable<ArrivalBatch> BatchesAsync(RunJournal run, CancellationToken cancellation);
}

/// <summary>Takes any provider's batches to the write path. One batch is crosswalked while the one before it is stored.</summary>
internal static class IngestLoop
{
    public static async Task RunAsync(Intake intake, RunJournal run, IArrivalProvider provider, CancellationToken cancellation)
    {
        await foreach (var (batch, room) in PlanAsync(intake, run, provider, cancellation).Prefetch(cancellation))
        {
            using (room)
            {
                // Waiting costs a tenth of the rate, and with no server there is no edit to make way for.
                if (!run.IsDry && intake.HasServer())
                {
                    await intake.Pace.WaitForMatchingAsync(cancellation);
                }

                await run.StoreAsync(batch, cancellation);
            }
        }
    }

    private static async IAsyncEnumerable<(PlannedBatch Batch, IDisposable Room)> PlanAsync(
        Intake intake, RunJournal run, IArrivalProvider provider, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var planner = new BatchPlanner(intake, run);
        await foreach (var batch in provider.BatchesAsync(run, cancellation))
        {
            var room = await intake.Pace.TakeRoomAsync(cancellation);
            yield return (await planner.PlanAsync(batch, cancellation), room);
        }
    }
}
