using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Filmgate.Catalogue;

/// <summary>
/// Makes derived data again when its rules have changed. One walk through the records serves as many derivations as it can, in the order
/// of their registration. Each batch commits with its place under the ledger's lock, so a kill loses nothing and any number of processes
/// can share the work.
/// </summary>
public sealed class Derivations(CatalogueStore store, Ledger ledger, IEnumerable<IDerivation> derivations, ILogger<Derivations> log)
{
    internal const int BatchSize = 500;

    // Lets the writers of other processes have the lock. It is real time and not the catalogue's clock, because it waits for them.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);
    private static readonly TimeSpan BetweenPauses = TimeSpan.FromMilliseconds(250);

    private readonly ProgressLog progress = new(log);

    /// <summary>By name, the version that this process had when it last looked.</summary>
    private readonly ConcurrentDictionary<string, string> versionsInUse = [];

    private enum Need
    {
        Nothing,
        Restart,
        MarkAsMixed,
    }

    /// <summary>Returns once everything is made by the rules of this process, or by those that another has brought since.</summary>
    public async Task CatchUpAsync(CancellationToken cancellation)
    {
        var working = Stopwatch.StartNew();
        while (await StepAsync(cancellation))
        {
            if (working.Elapsed > BetweenPauses)
            {
                await Task.Delay(Pause, cancellation);
                working.Restart();
            }
        }
    }

    /// <summary>Stores which derivations are to be made again, and makes nothing yet.</summary>
    public Task NoteVersionsAsync(CancellationToken cancellation) => NoteAndReadRowsAsync(cancellation);

    /// <summary>Makes one batch again; false if there was none.</summary>
    internal async Task<bool> StepAsync(CancellationToken cancellation)
    {
        var rows = await NoteAndReadRowsAsync(cancellation);
        if (NextWalk(rows).Count == 0)
        {
            return false;
        }

        await ledger.WriteAsync(turn => RemakeBatchAsync(turn, cancellation), cancellation);
        return true;
    }

    private static Task<Dictionary<string, DerivationRow>> TrackRowsAsync(CatalogueContext db, CancellationToken cancellation) =>
        db.Set<DerivationRow>().AsTracking().ToDictionaryAsync(row => row.Name, cancellation);

    private static async Task RemakeAsync(LedgerTurn turn, List<IDerivation> due, List<long> ids, CancellationToken cancellation)
    {
        foreach (var derivation in due.Where(later => !due.Exists(earlier => earlier.Includes(later))))
        {
            await derivation.RemakeAsync(turn, ids, cancellation);

            // The next one reads what this one has made.
            await turn.Db.SaveChangesAsync(cancellation);
            turn.Db.ChangeTracker.Clear();
        }
    }

    private async Task<Dictionary<string, DerivationRow>> NoteAndReadRowsAsync(CancellationToken cancellation)
    {
        // Rules come from the console too. They are read after the rows, or another node's newer ones would look like a disagreement.
        var rows = await ReadRowsAsync(cancellation);
        await store.ConsoleFiles.RefreshAsync(cancellation);
        var versions = derivations.ToDictionary(derivation => derivation.Name, derivation => derivation.Version);
        if (versions.Any(version => NeedOf(rows.GetValueOrDefault(version.Key), version.Value) is not Need.Nothing))
        {
            await ledger.WriteAsync(turn => WriteVersionsAsync(turn.Db, versions, cancellation), cancellation);
            rows = await ReadRowsAsync(cancellation);
        }

        foreach (var (name, version) in versions)
        {
            versionsInUse[name] = version;
        }

        return rows;
    }

    private async Task<Dictionary<string, DerivationRow>> ReadRowsAsync(CancellationToken cancellation)
    {
        await using var db = store.Public();
        return await db.Set<DerivationRow>().ToDictionaryAsync(row => row.Name, cancellation);
    }

    // A process insists on its rules only when it starts or they change. Two nodes that differ would else undo each other for ever.
    private Need NeedOf(DerivationRow? row, string version)
    {
        if (row is null)
        {
            return Need.Restart;
        }

        if (!versionsInUse.TryGetValue(row.Name, out var earlier))
        {
            return row.Version == version && !row.IsMixed ? Need.Nothing : Need.Restart;
        }

        if (earlier != version)
        {
            return Need.Restart;
        }

        return row.Version == version || row.IsMixed ? Need.Nothing : Need.MarkAsMixed;
    }

    private async Task WriteVersionsAsync(CatalogueContext db, Dictionary<string, string> versions, CancellationToken cancellation)
    {
        var rows = await TrackRowsAsync(db, cancellation);
        var hasRecords = await db.Set<RecordRow>().AnyAsync(cancellation);
        foreach (var derivation in derivations)
        {
            if (!rows.TryGetValue(derivation.Name, out var row))
            {
                row = new DerivationRow { Name = derivation.Name, Version = derivation.AssumedVersion ?? "" };
                db.Add(row);
            }

            switch (NeedOf(row, versions[row.Name]))
            {
                case Need.Restart:
                    row.Version = versions[row.Name];
                    row.ResumeAfter = hasRecords ? 0 : null;
                    row.IsMixed = false;
                    break;
                case Need.MarkAsMixed:
                    row.IsMixed = true;
                    log.LogWarning(
                        "Another process has other rules for the {Name}. If this lasts, give all the same version and crosswalks folder.",
                        row.Name);
                    break;
            }
        }
    }

    /// <summary>The unfinished derivations, up to one that must wait for those before it.</summary>
    private List<IDerivation> NextWalk(Dictionary<string, DerivationRow> rows)
    {
        var unfinished = derivations.Where(derivation =>
            rows.TryGetValue(derivation.Name, out var row) && row.ResumeAfter is not null && row.Version == derivation.Version);
        return [.. unfinished.TakeWhile((derivation, place) => place == 0 || !derivation.WaitsForEarlier)];
    }

    private async Task RemakeBatchAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var rows = await TrackRowsAsync(turn.Db, cancellation);
        var byPlace = NextWalk(rows).GroupBy(derivation => rows[derivation.Name].ResumeAfter!.Value).OrderBy(group => group.Key).ToList();
        if (byPlace is not [var hindmost, ..])
        {
            return;
        }

        // Those that are behind go alone until they meet the next.
        var after = hindmost.Key;
        var meeting = byPlace.ElementAtOrDefault(1)?.Key;
        var last = meeting ?? long.MaxValue;
        var recordIds = turn.Db.Set<RecordRow>().Select(record => record.Id);
        var ids = await recordIds.Where(id => id > after && id <= last).Order().Take(BatchSize).ToListAsync(cancellation);
        var reached = ids.Count == BatchSize ? ids[^1] : meeting;
        foreach (var derivation in hindmost)
        {
            rows[derivation.Name].ResumeAfter = reached;
            if (after == 0)
            {
                log.LogInformation("Making the {Name} again by their present rules.", derivation.Name);
            }
        }

        if (ids.Count > 0)
        {
            await RemakeAsync(turn, [.. hindmost], ids, cancellation);
        }

        if (reached is null)
        {
            progress.End();
            return;
        }

        var names = string.Join(", ", hindmost.Select(derivation => derivation.Name));
        progress.Note($"Making the {names}", reached.Value, await recordIds.MaxAsync(cancellation));
    }
}
