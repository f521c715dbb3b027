using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace Filmgate.Catalogue;

/// <summary>
/// Makes derived data again when its rules have changed, one derivation after another in the order of their registration. Each batch
/// commits with its place under the ledger's lock, so a kill loses nothing and any number of processes can share the work.
/// </summary>
public sealed class Derivations(CatalogueStore store, Ledger ledger, IEnumerable<IDerivation> derivations, ILogger<Derivations> log)
{
    internal const int BatchSize = 500;

    // Lets the writers of other processes have the lock. It is real time and not the catalogue's clock, because it waits for them.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);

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
        while (await StepAsync(cancellation))
        {
            await Task.Delay(Pause, cancellation);
        }
    }

    /// <summary>Stores which derivations are to be made again, and makes nothing yet.</summary>
    public Task NoteVersionsAsync(CancellationToken cancellation) => NoteAndReadRowsAsync(cancellation);

    /// <summary>Makes one batch again; false if there was none.</summary>
    internal async Task<bool> StepAsync(CancellationToken cancellation)
    {
        var rows = await NoteAndReadRowsAsync(cancellation);
        if (FirstUnfinished(rows) is null)
        {
            return false;
        }

        await ledger.WriteAsync(turn => RemakeBatchAsync(turn, cancellation), cancellation);
        return true;
    }

    private static Task<Dictionary<string, DerivationRow>> TrackRowsAsync(CatalogueContext db, CancellationToken cancellation) =>
        db.Set<DerivationRow>().AsTracking().ToDictionaryAsync(row => row.Name, cancellation);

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

    private IDerivation? FirstUnfinished(Dictionary<string, DerivationRow> rows) => derivations.FirstOrDefault(derivation =>
        rows.TryGetValue(derivation.Name, out var row) && row.ResumeAfter is not null && row.Version == derivation.Version);

    private async Task RemakeBatchAsync(LedgerTurn turn, CancellationToken cancellation)
    {
        var rows = await TrackRowsAsync(turn.Db, cancellation);
        if (FirstUnfinished(rows) is not { } derivation)
        {
            return;
        }

        var row = rows[derivation.Name];
        var after = row.ResumeAfter!.Value;
        if (after == 0)
        {
            log.LogInformation("Making the {Name} again by their present rules.", row.Name);
        }

        var ids = await turn.Db.Set<RecordRow>().Select(record => record.Id).Where(id => id > after).Order().Take(BatchSize)
            .ToListAsync(cancellation);
        row.ResumeAfter = ids.Count == BatchSize ? ids[^1] : null;
        if (ids.Count > 0)
        {
            await derivation.RemakeAsync(turn, ids, cancellation);
        }
    }
}
