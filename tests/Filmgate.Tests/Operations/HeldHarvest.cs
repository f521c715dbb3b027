using Filmgate.Catalogue;
using Filmgate.Tests.Harvesting;
using Microsoft.EntityFrameworkCore;

namespace Filmgate.Tests;

/// <summary>A harvest that the servers owe, of a partner that holds back its second half until the test lets it go on.</summary>
internal sealed class HeldHarvest(TestPartner partner, CatalogueStore store) : IAsyncDisposable
{
    public const int Records = 200;

    private const int PageSize = 20;

    private readonly TaskCompletionSource released = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public TestPartner Partner => partner;

    public static async Task<HeldHarvest> AddToAsync(TestGateway gateway)
    {
        var harvest = new HeldHarvest(await TestPartner.StartAsync(Records), await gateway.OpenStoreAsync());
        harvest.Partner.PageSize = PageSize;
        await gateway.JsonAsync("source", "add", "p", harvest.Partner.Url);
        harvest.Partner.Intercept = async (http, number) =>
        {
            await (number > Records / PageSize / 2 ? harvest.released.Task.WaitAsync(http.RequestAborted) : Task.CompletedTask);
            return false;
        };
        return harvest;
    }

    /// <summary>Asks for it, and waits until the first half is stored.</summary>
    public async Task BeginAsync()
    {
        await RequestAsync();
        await using var db = store.Staff();
        await Eventually.TrueAsync("half is stored", async () => await db.Set<RecordRow>().CountAsync() == Records / 2);
    }

    public async Task RequestAsync()
    {
        await using var db = store.Staff();
        await db.Set<PartnerRow>().ExecuteUpdateAsync(set => set.SetProperty(row => row.Requested, HarvestMode.Incremental));
    }

    public void Release() => released.SetResult();

    public async Task<bool> HasEndedAsync()
    {
        await using var db = store.Staff();
        return await db.Set<PartnerRow>().AllAsync(row => row.Requested == null && row.LeaseOwner == null);
    }

    /// <summary>Waits for the end. One run was cut short and one finished, and each record was written exactly once.</summary>
    public async Task AssertFinishedAsync()
    {
        await Eventually.TrueAsync("the harvest has ended", HasEndedAsync);
        await using var db = store.Staff();
        var runs = await db.Set<RunRow>().OrderBy(run => run.Id).ToListAsync();
        Assert.Equal((RunStatus.Failed, RunStatus.Complete, Records), (runs[0].Status, runs[^1].Status, runs.Sum(run => run.Added)));
        Assert.Single(runs, run => run.Status is RunStatus.Complete);
        var stored = await db.Set<RecordRow>().OrderBy(row => row.Id).Select(row => row.Identifier).ToListAsync();
        Assert.Equal(partner.Records.Select(record => record.Id), stored);
        Assert.Equal(Records, await db.Set<ChangeRow>().CountAsync());
    }

    public ValueTask DisposeAsync() => partner.DisposeAsync();
}
