using System.Runtime.CompilerServices;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>A source's stored originals, and then its waiting rejections.</summary>
internal sealed class ReplayProvider(Intake intake, bool onlyRejected) : IArrivalProvider
{
    public IAsyncEnumerable<ArrivalBatch> BatchesAsync(RunJournal run, CancellationToken cancellation)
    {
        var batches = WaitingAsync(run.Waiting!.Ids(), cancellation);
        if (!onlyRejected)
        {
            batches = Stored(run.Source, cancellation).Concat(batches);
        }

        // A record of a file may have been rejected before it was given a name.
        var arrivals = new FileArrivals(intake, run, new Doubts(DoubtfulChoice.Ask, replaces: false), paths: []);
        return arrivals.IdentifyAsync(batches.Prefetch(cancellation), cancellation);
    }

    /// <summary>Records made here have no hash, and neither have the later parts of a record, which are read with its first.</summary>
    private IAsyncEnumerable<List<Arrival>> Stored(SourceRow source, CancellationToken cancellation) =>
        new StaffRecords(intake.Store).WithLeftOutAsync(source.Id, cancellation)
            .Where(record => record.ContentHash != 0 && IsReadable(record.Prefix))
            .Select(record => Revisions.Replaying(ArrivalOf(record.Prefix, record.Content.Original), record))
            .Chunk(500)
            .Select(chunk => chunk.ToList());

    private Arrival ArrivalOf(string prefix, byte[] original)
    {
        if (prefix is SheetReader.Prefix)
        {
            return SheetArrivals.Replay(intake.Profiles, original);
        }

        return new Arrival("") { Original = original, Prefix = prefix };
    }

    // An original that was recovered from the change log has no prefix, and is told by its root element.
    private bool IsReadable(string prefix) => prefix is SheetReader.Prefix or "" || intake.Crosswalks.Find(prefix) is { CanRead: true };

    private async IAsyncEnumerable<List<Arrival>> WaitingAsync(List<long> waiting, [EnumeratorCancellation] CancellationToken cancellation)
    {
        foreach (var ids in waiting.InPieces(100))
        {
            await using var db = intake.Store.Staff();
            var rows = await db.Set<RejectionRow>().Where(row => ids.Contains(row.Id) && row.Received != null).OrderBy(row => row.Id)
                .ToListAsync(cancellation);
            yield return [.. rows.Where(row => row.Envelope is not null || IsReadable(row.Prefix)).Select(ArrivalOf)];
        }
    }

    private Arrival ArrivalOf(RejectionRow rejection)
    {
        if (rejection.Envelope is not null)
        {
            return Placed(ResponseOrigin.Reopen(rejection, intake), rejection.Identifier, ", record ");
        }

        var arrival = ArrivalOf(rejection.Prefix, rejection.Received!);
        var isRow = rejection.Prefix is SheetReader.Prefix;
        if (!isRow)
        {
            arrival = arrival with { Fault = RecordLimits.Exceeded(arrival.Original, intake.Settings) };
        }

        var placed = Placed(arrival, rejection.Identifier, isRow ? ", row " : ", record ");
        return placed.Place.Length > 0 ? placed : arrival with { Identifier = rejection.Identifier };
    }

    /// <summary>An imported record that had no identifier yet is known by its file and its place there.</summary>
    private static Arrival Placed(Arrival arrival, string name, string separator)
    {
        var comma = name.LastIndexOf(separator, StringComparison.Ordinal);
        return comma < 0 ? arrival : arrival with { File = name[..comma], Place = name[(comma + 2)..] };
    }
}
