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
        this.intake = intake;
        this.file = file;
        Partner = partner;
        owner = partner.LeaseOwner!.Value;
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
        DateTime? firstSeenUntil = null;
        bool ShowsLife(Guid holder, DateTime? until)
        {
            firstSeenUntil ??= until;
            return LeaseFile.IsAlive(holder) == true || until != firstSeenUntil;
        }

        while (true)
        {
            var partner = await ReadAsync(intake, source.Id, cancellation)
                ?? throw new FilmgateException($"The source {source.Name} has been removed.");
            if (await TryTakeAsync(intake, partner, cancellation) is { } lease)
            {
                return lease;
            }

            if (partner.LeaseOwner is { } holder && ShowsLife(holder, partner.LeaseUntil))
            {
                throw new FilmgateException(
                    $"The source {source.Name} is already being harvested. "
                    + $"Wait for that run to end, or stop it with: filmgate source cancel {source.Name}");
            }

            await Task.Delay(Beat / 4, intake.Clock, cancellation);
        }
    }

    /// <summary>Null for a source that only takes imports, which needs no lease.</summary>
    public static async Task<SourceLease?> TakeIfPartnerAsync(Intake intake, SourceRow source, CancellationToken cancellation) =>
        await ReadAsync(intake, source.Id, cancellation) is null ? null : await TakeAsync(intake, source, cancellation);

    /// <summary>Null where it is held, or has changed hands since <paramref name="seen"/> was read.</summary>
    public static async Task<SourceLease?> TryTakeAsync(Intake intake, PartnerRow seen, CancellationToken cancellation)
    {
        if (IsHeld(seen, intake.Now))
        {
            return null;
        }

        var owner = Guid.NewGuid();
        var file = LeaseFile.Lock(owner);
        PartnerRow? taken = null;
        try
        {
            taken = await SignAsync(intake, seen, owner, cancellation);
        }
        finally
        {
            if (taken is null)
            {
                file?.Dispose();
                LeaseFile.Delete(owner);
            }
        }

        if (taken is null)
        {
            return null;
        }

        LeaseFile.Delete(seen.LeaseOwner ?? Guid.Empty);
        return new SourceLease(intake, taken, file, cancellation);
    }

    /// <summary>Renews the lease and saves the checkpoint, if there is one, within the transaction of <paramref name="db"/>.</summary>
    /// <exception cref="FilmgateException">The lease has been lost.</exception>
    public Task RenewAsync(CatalogueContext db, string? checkpoint = null) =>
        SaveAsync(db, set => set.SetProperty(row => row.Checkpoint, row => checkpoint ?? row.Checkpoint));

    /// <summary>Renews the lease and changes the partner's row.</summary>
    /// <exception cref="FilmgateException">The lease has been lost.</exception>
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

    /// <summary>Puts the owner's name in the partner's row. Null where someone else was quicker.</summary>
    private static async Task<PartnerRow?> SignAsync(Intake intake, PartnerRow seen, Guid owner, CancellationToken cancellation)
    {
        var until = intake.Now + Term;
        await using var db = intake.Store.Staff();
        await db.Set<PartnerRow>().Where(row => row.SourceId == seen.SourceId && row.LeaseOwner == seen.LeaseOwner).ExecuteUpdateAsync(
            set => set.SetProperty(row => row.LeaseOwner, owner)
                .SetProperty(row => row.LeaseUntil, until)
                .SetProperty(row => row.CancelRequested, false),
            cancellation);
        var partner = await ReadAsync(intake, seen.SourceId, cancellation);
        return partner?.LeaseOwner == owner ? partner : null;
    }

    private async Task SaveAsync(CatalogueContext db, Action<UpdateSettersBuilder<PartnerRow>> change)
    {
        var until = intake.Now + Term;
        var changed = await Mine(db).ExecuteUpdateAsync(set => change(set.SetProperty(row => row.LeaseUntil, until)));
        if (changed == 0)
        {
            throw new FilmgateException(Lost);
        }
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
                    await RenewAsync(db);
                }
            }
            catch (Exception failure) when (failure is FilmgateException or DbException || failure.InnerException is DbException)
            {
                // The next beat tries again, and the run's own next write reports what is wrong.
            }
        }
    }
}
