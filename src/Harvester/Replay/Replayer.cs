using System.Runtime.CompilerServices;
using System.Text;
using Filmgate.Catalogue;
using Filmgate.Crosswalks;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Harvester;

/// <summary>Reads a source's stored originals and its waiting rejections through today's crosswalks. No partner is asked.</summary>
public sealed class Replayer(Intake intake, SourceList sources)
{
    /// <param name="name">Null for every source, each in a run of its own. One that fails does not stop the others.</param>
    /// <param name="onlyRejected">Leave the stored records alone.</param>
    /// <exception cref="FilmgateException">The named source does not exist, or is being harvested.</exception>
    public async Task<RunReport> ReplayAsync(string? name, bool onlyRejected, RunWatcher watcher, CancellationToken cancellation)
    {
        if (name is not null)
        {
            return await ReplayOneAsync(name, onlyRejected, watcher, cancellation);
        }

        var total = new RunReport(RunStatus.Complete) { Kind = RunKind.Replay, StartedAt = intake.Clock.UtcSecond() };
        foreach (var source in await sources.AllAsync(cancellation))
        {
            try
            {
                total = total.Plus(await ReplayOneAsync(source.Name, onlyRejected, watcher, cancellation));
            }
            catch (FilmgateException failure)
            {
                total = total.Plus(new RunReport(RunStatus.Failed) { Error = failure.Message });
            }
        }

        return total;
    }

    private async Task<RunReport> ReplayOneAsync(string name, bool onlyRejected, RunWatcher watcher, CancellationToken cancellation)
    {
        var (source, partner) = await sources.RowsAsync(name, cancellation);
        await using var lease = partner is null ? null : await SourceLease.TakeAsync(intake, source, cancellation);
        cancellation = lease?.Cancellation ?? cancellation;
        var journal = await RunJournal.StartAsync(intake, lease?.Partner.Source ?? source, RunKind.Replay, lease, watcher, cancellation);
        var waiting = WaitingAsync(journal.Waiting!.Ids(), cancellation);
        return await new BatchRun(intake, journal, lease, [])
            .RunAsync(onlyRejected ? waiting : Stored(source, cancellation).Concat(waiting), cancellation);
    }

    /// <summary>Records edited here have no hash, and neither have the later parts of a record, which are read with its first.</summary>
    private IAsyncEnumerable<List<Arrival>> Stored(SourceRow source, CancellationToken cancellation) =>
        new StaffRecords(intake.Store).AllAsync(source.Id, cancellation)
            .Where(record => record.ContentHash != 0 && IsReadable(record.Prefix))
            .Select(record => ToRead(record.Prefix, record.Content.Original) with { Identifier = record.Identifier, Stored = record })
            .Chunk(500).Select(chunk => chunk.ToList());

    private Arrival ToRead(string prefix, byte[] original) => prefix is SheetReader.Prefix
        ? SheetArrivals.Replay(intake.Profiles, original)
        : new Arrival("") { Original = original, Prefix = prefix };

    private bool IsReadable(string prefix) => prefix is SheetReader.Prefix || intake.Crosswalks.Find(prefix) is { CanRead: true };

    private async IAsyncEnumerable<List<Arrival>> WaitingAsync(List<long> waiting, [EnumeratorCancellation] CancellationToken cancellation)
    {
        foreach (var ids in waiting.InPieces(100))
        {
            await using var db = intake.Store.Staff();
            var rows = await db.Set<RejectionRow>().Where(row => ids.Contains(row.Id) && row.Received != null).OrderBy(row => row.Id)
                .ToListAsync(cancellation);
            yield return [.. rows.Where(row => row.Envelope is not null || IsReadable(row.Prefix)).Select(Revive)];
        }
    }

    private Arrival Revive(RejectionRow rejection)
    {
        var isRow = rejection is { Prefix: SheetReader.Prefix, Envelope: null };
        var arrival = rejection.Envelope is null ? ToRead(rejection.Prefix, rejection.Received!) : FromEnvelope(rejection);
        if (rejection.Envelope is null && !isRow)
        {
            arrival = arrival with { Fault = RecordLimits.Exceeded(arrival.Original, intake.Settings) };
        }

        // An imported record that had no identifier yet is known by its file and its place there.
        var name = rejection.Identifier;
        var comma = name.LastIndexOf(isRow ? ", row " : ", record ", StringComparison.Ordinal);
        return comma >= 0 ? arrival with { File = name[..comma], Place = name[(comma + 2)..] }
            : rejection.Envelope is null ? arrival with { Identifier = name }
            : arrival;
    }

    private Arrival FromEnvelope(RejectionRow rejection)
    {
        byte[] page = [.. Encoding.UTF8.GetBytes(rejection.Envelope!), .. rejection.Received!, .. "</ListRecords></OAI-PMH>"u8];
        var response = ResponseReader.Read(page, intake.Settings)!;
        return Arrival.Of(response.Records[0], Delivery.Of(response, response.BaseUrl, rejection.Prefix, intake.Now));
    }
}
