using System.Data.Common;
using Filmgate.Catalogue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;

namespace Filmgate.Harvester;

/// <summary>
/// The right to work on one partner's source, across processes and nodes. Each write checks it, so one who has lost it stores nothing more.
/// </summary>
internal sealed class SourceLease : IAsyncDisposable
{
    public const string Lost = "This run was silent for so long that another has taken over the source.";

    private static readonly TimeSpan Term = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(1);

    private readonly Intake intake;
    private readonly Guid owner;
    private readonly FileStream? file;
    private readonly CancellationTokenSource work;
    private readonly CancellationTokenSource released = new();
    private readonly Task heartbeat;

    private SourceLease(Intake intake, PartnerRow partner, FileStream? file, CancellationToken cancellation)
    {
        (this.intake, this.file, Partner, owner) = (intake, file, partner, partner.LeaseOwner!.Value);
        work = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        heartbeat = Task.Run(BeatAsync, CancellationToken.None);
    }

    /// <summary>The partner as it stood once the lease was taken.</summary>
    public PartnerRow Partner { get; }

    /// <summary>Cancelled with the caller's token, when someone asks for that through the database, and when the lease is lost.</summary>
    public CancellationToken Cancellation => work.Token;

    public bool IsLost { get; private set; }

    public static bool IsHeld(PartnerRow partner, DateTime now) =>
        partner.LeaseOwner is { } holder && (LeaseFile.IsAlive(holder) ?? partner.LeaseUntil > now);

    /// <summary>Takes the lease. A holder on another machine is given the rest of its term to show that it is alive.</summary>
    /// <exception cref="FilmgateException">Someone is at work on the source.</exception>
    public static async Task<SourceLease> TakeAsync(Intake intake, SourceRow source, CancellationToken cancellation)
    {
        DateTime? until = null;
        while (true)
        {
            var partner = await ReadAsync(intake, source.Id, cancellation)
                ?? throw new FilmgateException($"The source {source.Name} has been removed.");
            if (await TryTakeAsync(intake, partner, cancellation) is { } lease)
            {
                return lease;
            }

            if (partner.LeaseOwner is { } holder
                && (LeaseFile.IsAlive(holder) == true || partner.LeaseUntil != (until ??= partner.LeaseUntil)))
            {
                throw new FilmgateException(
                    $"The source {source.Name} is already being harvested. "
                    + $"Wait for that run to end, or stop it with: filmgate source cancel {source.Name}");
            }

            await Task.Delay(Beat / 4, intake.Clock, cancellation);
        }
    }

    /// <summary>Null where it is held, or has changed hands since <paramref name="seen"/> was read.</summary>
    public static async Task<SourceLease?> TryTakeAsync(Intake intake, PartnerRow seen, CancellationToken cancellation)
    {
        if (IsHeld(seen, intake.Now))
        {
            return null;
        }

        var (owner, until) = (Guid.NewGuid(), intake.Now + Term);
        var file = LeaseFile.Lock(owner);
        SourceLease? lease = null;
        try
        {
            await using var db = intake.Store.Staff();
            var unchanged = db.Set<PartnerRow>().Where(row => row.SourceId == seen.SourceId && row.LeaseOwner == seen.LeaseOwner);
            var taken = await unchanged.ExecuteUpdateAsync(
                set => set.SetProperty(row => row.LeaseOwner, owner).SetProperty(row => row.LeaseUntil, until)
                    .SetProperty(row => row.CancelRequested, false),
                cancellation);
            return lease = taken == 1 && await ReadAsync(intake, seen.SourceId, cancellation) is { } partner && partner.LeaseOwner == owner
                ? new SourceLease(intake, partner, file, cancellation)
                : null;
        }
        finally
        {
            if (lease is null)
            {
                file?.Dispose();
            }

            LeaseFile.Delete(lease is null ? owner : seen.LeaseOwner ?? Guid.Empty);
        }
    }

    /// <summary>Changes the partner's row and renews the lease, within the transaction of <paramref name="db"/> if it has one.</summary>
    /// <exception cref="FilmgateException">The lease has been lost.</exception>
    public async Task SaveAsync(CatalogueContext db, Action<UpdateSettersBuilder<PartnerRow>> change)
    {
        var until = intake.Now + Term;
        if (await Mine(db).ExecuteUpdateAsync(set => change(set.SetProperty(row => row.LeaseUntil, until))) == 0)
        {
            throw new FilmgateException(Lost);
        }
    }

    /// <inheritdoc cref="SaveAsync(CatalogueContext, Action{UpdateSettersBuilder{PartnerRow}})"/>
    public async Task SaveAsync(Action<UpdateSettersBuilder<PartnerRow>> change)
    {
        await using var db = intake.Store.Staff();
        await SaveAsync(db, change);
    }

    public async ValueTask DisposeAsync()
    {
        await released.CancelAsync();
        await heartbeat.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        using (file)
        using (work)
        using (released)
        {
            // If the database has gone, the unlocked file stays to show that the owner has too.
            await using var db = intake.Store.Staff();
            await Mine(db).ExecuteUpdateAsync(
                set => set.SetProperty(row => row.LeaseOwner, (Guid?)null).SetProperty(row => row.CancelRequested, false));
        }

        LeaseFile.Delete(owner);
    }

    private static async Task<PartnerRow?> ReadAsync(Intake intake, int sourceId, CancellationToken cancellation)
    {
        await using var db = intake.Store.Staff();
        return await db.Set<PartnerRow>().Include(row => row.Source).SingleOrDefaultAsync(row => row.SourceId == sourceId, cancellation);
    }

    private IQueryable<PartnerRow> Mine(CatalogueContext db) =>
        db.Set<PartnerRow>().Where(row => row.SourceId == Partner.SourceId && row.LeaseOwner == owner);

    private async Task BeatAsync()
    {
        while (true)
        {
            await Task.Delay(Beat, intake.Clock, released.Token);
            try
            {
                await using var db = intake.Store.Staff();
                var mine = await Mine(db).SingleOrDefaultAsync(released.Token);
                if (mine is null or { CancelRequested: true })
                {
                    IsLost = mine is null;
                    await work.CancelAsync();
                }
                else if (mine.LeaseUntil < intake.Now + (Term * 0.8))
                {
                    await SaveAsync(db, _ => { });
                }
            }
            catch (Exception failure) when (failure is FilmgateException or DbException || failure.InnerException is DbException)
            {
                // The next beat tries again, and the run's own next write reports what is wrong.
            }
        }
    }
}
