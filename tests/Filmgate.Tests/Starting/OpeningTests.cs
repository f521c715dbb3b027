using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

public class OpeningTests : HarvestRig
{
    [Fact]
    public async Task A_current_catalogue_opens_while_another_process_holds_the_lock_for_migrations()
    {
        var store = await Gateway.OpenStoreAsync();
        await using var db = store.Staff();
        await using var held = await store.Engine.LockForMigrationAsync(db, default);

        var again = await CatalogueStore.OpenAsync(store.Settings, TimeProvider.System, default).WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(store.CatalogueId, again.CatalogueId);
        Assert.Equal(store.CreatedAt, again.CreatedAt);
        Assert.Equal(db.Database.GetMigrations(), QuickOpening.KnownMigrations(store.Settings.Kind).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task Rows_that_are_read_without_EF_are_those_that_it_reads()
    {
        Gateway.Environment["FILMGATE_SECRET_KEY"] = "a key that is long enough for any rule about keys";
        await AddAsync("--schedule", "0 3 29 2 *", "--header", "X-Key: hush");
        await HarvestAsync("complete added=10");
        var store = await Gateway.OpenStoreAsync();
        await using var db = store.Staff();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set
            .SetProperty(row => row.LeaseOwner, Guid.NewGuid())
            .SetProperty(row => row.Requested, HarvestMode.Sweep)
            .SetProperty(row => row.Rewrite, true));
        using var plain = store.Plain();

        var partner = plain.Rows<PartnerRow>("""SELECT * FROM "Partners" """).Single();
        var run = plain.Rows<RunRow>("""SELECT * FROM "Runs" """).Single();

        Assert.Equivalent(await db.Set<PartnerRow>().SingleAsync(), partner, strict: true);
        Assert.Equal(await db.Set<RunRow>().SingleAsync(), run);
        Assert.Contains("hush", partner.Headers);
        Assert.Equal(DateTimeKind.Utc, run.StartedAt.Kind);
    }

    [Fact]
    public async Task The_watch_rests_until_the_ledger_a_partner_or_another_mark_changes()
    {
        await AddAsync();
        var store = await Gateway.OpenStoreAsync();
        var watch = new CatalogueWatch(store);
        using var looks = new SemaphoreSlim(0);
        using var stop = new CancellationTokenSource();
        var outside = "as it was";
        var first = watch.NextChange;
        var running = watch.RunAsync([LookOutside], stop.Token);
        await first;

        using var ledger = new Ledger(store, TimeProvider.System);
        await using var db = store.Staff();
        var partners = db.Set<PartnerRow>();
        Assert.False(await NoticesAsync(() => partners.CountAsync()));
        Assert.True(await NoticesAsync(() => ledger.WriteAsync(_ => Task.CompletedTask, default)));
        Assert.True(await NoticesAsync(() => partners.ExecuteUpdateAsync(set => set.SetProperty(row => row.Requested, HarvestMode.Full))));
        Assert.True(await NoticesAsync(() => Task.FromResult(outside = "changed")));
        await stop.CancelAsync();
        await running;

        object LookOutside()
        {
            looks.Release();
            return outside;
        }

        // One look may be under way, the second sees the deed, and the third shows that the second has told what it saw.
        async Task<bool> NoticesAsync(Func<Task> deed)
        {
            var change = watch.NextChange;
            await deed();
            var enough = looks.CurrentCount + 3;
            await Eventually.TrueAsync("it has looked", () => Task.FromResult(looks.CurrentCount >= enough));
            return change.IsCompleted;
        }
    }
}
